import { closeSync, constants, openSync, readSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { ConfigFileError } from './config-file-error.js';
import { decode } from './decode.js';
import type { Variables } from './expand.js';
import { readJson } from './formats/json.js';
import { type ConfigFile, describe, parse } from './parse.js';
import { NeedsWorker, Reading } from './reading.js';
import { parseInWorker } from './worker.js';

export interface ReadOptions {
  /** A larger file is refused. At most one byte more is ever read, whatever size the file claims. */
  readonly maxBytes: number;
  /** What fills `${NAME}` in text values. Without it they stay as typed. */
  readonly variables?: Variables | undefined;
  /** Ends a read that waits for a pipe or a worker thread. */
  readonly signal?: AbortSignal | undefined;
  /** Gets the work of a worker thread, which may be slow but is never stuck. */
  readonly onParse?: ((work: Promise<unknown>) => void) | undefined;
}

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'The file does not exist.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'This process has no permission to read the file.',
};
const PIPE_POLL = 10;
const MOST_POLLS_FOR_WRITER = 200;

/**
 * Reads a file in the format that its name tells, and returns `undefined` if it holds nothing. A large file is parsed
 * in a worker thread, if there is one.
 */
export async function readConfigFile(path: string | URL, options: ReadOptions): Promise<ConfigFile | undefined> {
  const file = nameOf(path);
  const { variables, signal } = options;
  const text = withLineFeeds(await readTextFile(file, options));
  try {
    return describe(file, text, parse(file, new Reading(text, variables, true)));
  } catch (error) {
    if (!(error instanceof NeedsWorker)) throw error;
  }
  const work = parseInWorker({ file, text, variables }, signal);
  options.onParse?.(work);
  return describe(file, text, (await work) ?? parse(file, new Reading(text, variables, false)));
}

/** The synchronous form of {@link readConfigFile}. */
export function readConfigFileSync(path: string | URL, { maxBytes, variables }: ReadOptions): ConfigFile | undefined {
  const file = nameOf(path);
  let bytes: Uint8Array;
  try {
    bytes = readAtMostSync(file, maxBytes + 1);
  } catch (cause) {
    throw unreadable(file, cause);
  }
  checkSize(file, bytes.length, maxBytes);
  const text = withLineFeeds(decode(file, bytes));
  return describe(file, text, parse(file, new Reading(text, variables, false)));
}

/** Applies the limits of a file to JSON from elsewhere, which `JSON.parse` read as `value`. Returns the warnings. */
export function checkJson(name: string, text: string, value: unknown, { maxBytes }: ReadOptions): readonly string[] {
  checkSize(name, Buffer.byteLength(text), maxBytes);
  const outcome = parse(name, new Reading(text, undefined, false), (_, reading) => readJson(reading, 'json', value));
  return describe(name, text, outcome)?.warnings ?? [];
}

/** The text of a file, without its byte-order mark. */
export async function readTextFile(file: string, { maxBytes, signal }: ReadOptions): Promise<string> {
  const bytes = await readAtMost(file, maxBytes + 1, signal).catch((cause: unknown) => {
    throw unreadable(file, cause);
  });
  checkSize(file, bytes.length, maxBytes);
  return decode(file, bytes);
}

const nameOf = (path: string | URL): string => (path instanceof URL ? fileURLToPath(path) : path);

const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Never blocks on a pipe: Node cannot cancel such a call, and the process could not exit. */
async function readAtMost(file: string, limit: number, signal: AbortSignal | undefined): Promise<Uint8Array> {
  const handle = await open(file, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = await handle.stat();
    const bytes = Buffer.allocUnsafe(stats.isFile() && stats.size ? Math.min(stats.size, limit) : limit);
    let length = 0;
    for (let polls = 0; length < bytes.length;) {
      const result = await handle
        .read(bytes, length, bytes.length - length, null)
        .catch((error: NodeJS.ErrnoException) => {
          if (error.code !== 'EAGAIN') throw error;
        });
      length += result?.bytesRead ?? 0;
      if (result?.bytesRead) continue;
      // A pipe seems to be at its end until a writer has opened it.
      if (result && (length || !stats.isFIFO())) break;
      if (result && ++polls > MOST_POLLS_FOR_WRITER) throw new Error('it is a named pipe that nothing writes to');
      await sleep(PIPE_POLL, undefined, { signal });
    }
    return bytes.subarray(0, length);
  } finally {
    await handle.close();
  }
}

function readAtMostSync(file: string, limit: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(limit);
  const fd = openSync(file, 'r');
  try {
    let length = 0;
    while (length < limit) {
      const count = readSync(fd, bytes, length, limit - length, null);
      if (count === 0) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(fd);
  }
}

function checkSize(file: string, size: number, maxBytes: number): void {
  if (size <= maxBytes) return;
  throw new ConfigFileError(file, `The file is larger than the limit of ${maxBytes.toLocaleString('en')} bytes.`);
}

function unreadable(file: string, cause: unknown): ConfigFileError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new ConfigFileError(file, READ_PROBLEMS[code] ?? `The file cannot be read (${message}).`, { cause });
}
