import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { readTextFile } from '@needle/config-file';
import { refuse, unavailable } from '@needle/internal';
import { keysIn, type Setting } from './flat-settings.js';
import { MAX_BYTES, type WatchTimes } from './path-options.js';
import { asRefusal } from './read-file.js';
import { type Listener, versionOfFile, watchPath } from './watch-path.js';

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

async function readOnce(folder: string, isOptional: boolean, hadValues: Set<string>): Promise<Setting[]> {
  const files = await filesIn(folder).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    if (isOptional && code === 'ENOENT') return [];
    throw unavailable(`${folder}: ${FOLDER_PROBLEMS[code] ?? `The folder cannot be read (${message}).`}`);
  });
  const settings: Setting[] = [];
  let size = 0;
  for (const [name, path] of files) {
    const text = await readTextFile(path, { maxBytes: MAX_BYTES }).catch(asRefusal);
    // A shell empties a file before it writes. A file that Kubernetes has mounted is whole, and has another path.
    if (!text && hadValues.has(path)) refuse(`${path}: the file is empty. For an empty value, write a line end.`);
    size += Buffer.byteLength(text);
    if (size > MAX_BYTES) refuse(`${folder}: The files hold more than ${MAX_BYTES.toLocaleString('en')} bytes in all.`);
    settings.push({ keys: keysIn(name), value: text.replace(/\r?\n$|\r$/, ''), place: join(folder, name) });
  }
  return settings;
}

/** Reads the folder as it was at one moment, so that a new user name never meets an old password. */
export async function readFolder(folder: string, isOptional: boolean, earlier: Setting[]): Promise<Setting[]> {
  const hadValues = new Set(earlier.filter(({ value }) => value).map(({ place }) => place));
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const version = await versionOfFolder(folder);
    const reading = readOnce(folder, isOptional, hadValues);
    await Promise.allSettled([reading]);
    if (version === (await versionOfFolder(folder))) return reading;
  }
  throw unavailable(`${folder}: The folder changed each time that it was read.`);
}

export const watchFolder = (folder: string, times: WatchTimes, listener: Listener): Promise<() => void> =>
  watchPath(folder, times, listener, versionOfFolder);
