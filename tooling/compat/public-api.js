import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publicPackages } from '../shipping/packages.js';

async function describeEntry(folder, { specifier, file }) {
  const path = join(folder, 'dist', file);
  const exported = await import(pathToFileURL(path));
  const functions = Object.keys(exported).filter((name) => typeof exported[name] === 'function');
  return { specifier, types: path.replace(/js$/, 'd.ts'), functions };
}

/** Every built entry point: its `specifier`, the file of its `types`, and the names of its `functions` and classes. */
export const entryPoints = await Promise.all(
  publicPackages().flatMap(({ folder, entries }) => entries.map((entry) => describeEntry(folder, entry))),
);
