import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const repository = join(import.meta.dirname, '../..');

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Packages that bring in Vite or React. Users ask for them by name: installing "all" of Needle must not add either. */
const OPTIONAL = ['dev', 'react'];

/** The packages that users install. An entry point has the `specifier` that imports it and its `file` in `dist`. */
export function publicPackages(root = repository) {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => {
      const folder = join(root, 'packages', name);
      const manifest = manifestOf(folder);
      const entries = Object.entries(manifest.exports)
        .filter(([, target]) => target.default)
        .map(([path, target]) => ({
          specifier: manifest.name + path.slice(1),
          file: target.default.slice('./dist/'.length),
        }));
      return { name, folder, manifest, entries, isOptional: OPTIONAL.includes(name) };
    })
    .filter(({ manifest }) => !manifest.private);
}
