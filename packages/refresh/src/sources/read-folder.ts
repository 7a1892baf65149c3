import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { readTextFile } from '@needle/config-file';
import { refuse } from '../model/errors.js';
import { keysIn, type Setting } from './flat-settings.js';
import { MAX_BYTES, type WatchTimes } from './path-options.js';
import { asRefusal } from './read-file.js';
import { versionOfFile, watchPath } from './watch-path.js';

const MOST_TRIES = 10;

const FOLDER_PROBLEMS: Record<string, string> = {
  ENOENT: 'The folder does not exist.',
  ENOTDIR: 'This is a file, not a folder.',
  EACCES: 'This process has no permission to read the folder.',
};

/** The name and real path of each file that gives a key. */
async function filesIn(folder: string): Promise<[name: string, path: string][]> {
  // Kubernetes swaps this link first, and only then adds and removes the links beside it.
  const snapshot = await realpath(join(folder, '..data')).catch(() => undefined);
  const files: [string, string][] = [];
  for (const name of (await readdir(snapshot ?? folder)).sort()) {
    // Editors and file managers leave such files behind, but Kubernetes has keys such as `.dockerconfigjson`.
    if (!snapshot && /^\.|~$/.test(name)) continue;
    const path = join(snapshot ?? folder, name);
    // A broken link is kept, so that reading it says what is wrong.
    if ((await stat(path).catch(() => undefined))?.isFile() ?? true) files.push([name, path]);
  }
  return files;
}

const versionOfFolder = (folder: string): Promise<string> =>
  filesIn(folder).then(
    async (files) => (await Promise.all(files.map(async ([, path]) => path + (await versionOfFile(path))))).join(),
    (error: NodeJS.ErrnoException) => String(error.code),
  );

async function readOnce(folder: string, isOptional: boolean): Promise<Setting[]> {
  const files = await filesIn(folder).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    if (isOptional && code === 'ENOENT') return [];
    return refuse(`${folder}: ${FOLDER_PROBLEMS[code] ?? `The folder cannot be read (${message}).`}`);
  });
  const settings: Setting[] = [];
  let size = 0;
  for (const [name, path] of files) {
    const text = await readTextFile(path, { maxBytes: MAX_BYTES }).catch(asRefusal);
    size += Buffer.byteLength(text);
    if (size > MAX_BYTES) refuse(`${folder}: The files hold more than ${MAX_BYTES.toLocaleString('en')} bytes in all.`);
    settings.push({ keys: keysIn(name), value: text.replace(/\r?\n$|\r$/, ''), place: join(folder, name) });
  }
  return settings;
}

/** Reads the folder as it was at one moment, so that a new user name never meets an old password. */
export async function readFolder(folder: string, isOptional: boolean): Promise<Setting[]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const version = await versionOfFolder(folder);
    const reading = readOnce(folder, isOptional);
    await Promise.allSettled([reading]);
    if (version === (await versionOfFolder(folder))) return reading;
  }
  return refuse(`${folder}: The folder changed each time that it was read.`);
}

/** One line with space or blank lines around it. A text of several lines, such as a certificate, may well have those. */
const isPadded = ({ value }: Setting): boolean => value !== value.trim() && !/[\r\n]/.test(value.trim());

/** Space around a secret is kept, as it may belong to it, but more often it is a slip that nobody can see. */
export function warnOfPadding(settings: readonly Setting[], earlier: readonly Setting[]): void {
  const known = new Set(earlier.filter(isPadded).map(({ place }) => place));
  for (const { place } of settings.filter(isPadded)) {
    if (known.has(place)) continue;
    process.emitWarning(`${place}: Space or a blank line around the value is read as part of it.`, 'NeedleWarning');
  }
}

export const watchFolder = (
  folder: string,
  times: WatchTimes,
  notify: (error?: unknown) => void,
): Promise<() => void> => watchPath(folder, times, notify, versionOfFolder);
