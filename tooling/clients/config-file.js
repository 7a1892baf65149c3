import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileSource } from '@needle/refresh/node';

/** A configuration file in a temporary folder, with the source that follows it. */
export function createConfigFile(first) {
  const folder = mkdtempSync(join(tmpdir(), 'needle-clients-'));
  const path = join(folder, 'app.json');

  function write(settings) {
    writeFileSync(`${path}.new`, JSON.stringify(settings));
    renameSync(`${path}.new`, path);
  }

  write(first);
  return { path, source: fileSource(path), write, remove: () => rmSync(folder, { recursive: true }) };
}
