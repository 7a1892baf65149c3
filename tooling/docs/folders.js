import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const repository = join(import.meta.dirname, '../..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function importablePackages() {
  const own = ['packages', 'examples']
    .flatMap((group) => readdirSync(join(repository, group)).map((name) => join(repository, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => [manifestOf(folder).name, folder]);
  const peers = Object.keys(manifestOf(import.meta.dirname).devDependencies);
  return [...own, ...peers.map((name) => [name, join(import.meta.dirname, 'node_modules', name)])];
}

function withParent(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Writes each sample into a `folder` of its own below `root`, where the packages that it may import resolve. */
export function layOut(samples, root) {
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  for (const [name, folder] of importablePackages()) {
    symlinkSync(folder, withParent(join(root, 'node_modules', name)), 'junction');
  }
  return samples.map((sample, index) => {
    const folder = join(root, `sample-${index}`);
    for (const [name, text] of sample.files) writeFileSync(withParent(join(folder, name)), text);
    return { ...sample, folder };
  });
}
