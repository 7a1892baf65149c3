import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder for one forum's files, which is removed when the process exits. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'needle-forum-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
