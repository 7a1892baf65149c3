import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Creates a forum's folder if need be, and adds the configuration files that it lacks. */
export function prepareFolder(folder: string): string {
  cpSync(join(import.meta.dirname, '../config'), folder, { recursive: true, force: false });
  return folder;
}

const temporaryFolders: string[] = [];

/** A prepared folder that is removed when the process exits. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'needle-forum-'));
  if (temporaryFolders.push(folder) === 1) {
    process.once('exit', () => temporaryFolders.forEach((each) => rmSync(each, { recursive: true, force: true })));
  }
  return prepareFolder(folder);
}
