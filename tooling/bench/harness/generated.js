import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Inside this package, so that imports resolve. Git ignores it, and the files stay there to be read and profiled.
const folder = fileURLToPath(new URL('../dist', import.meta.url));

/** Writes a generated file and returns its path. */
export function writeGenerated(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
