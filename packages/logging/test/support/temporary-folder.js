import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test of the calling suite an empty folder. */
export function useTemporaryFolder() {
  let root;
  beforeEach(() => (root = mkdtempSync(join(tmpdir(), 'needle-logging-'))));
  afterEach(() => rmSync(root, { recursive: true }));

  const folder = {
    path: (...names) => join(root, ...names),
    names: () => readdirSync(root).sort(),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    contents: () => Object.fromEntries(folder.names().map((name) => [name, folder.read(name)])),
    /** The lines of all files, in the order of the files' names. */
    lines: () => folder.names().flatMap((name) => folder.read(name).split('\n').slice(0, -1)),
  };
  return folder;
}
