import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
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

/** Creates the folder of `path`, and returns `path`. */
export function withParent(path) {
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Calls `work` with a temporary project, in which the packages that a sample may import resolve. */
export async function inProject(work) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'needle-docs-')));
  try {
    writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
    for (const [name, folder] of importablePackages()) {
      symlinkSync(folder, withParent(join(root, 'node_modules', name)), 'junction');
    }
    return await work(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** Writes each sample into a `folder` of its own below `root`. */
export function layOut(samples, root) {
  return samples.map((sample, index) => {
    const folder = join(root, `sample-${index}`);
    for (const [name, text] of sample.files) writeFileSync(withParent(join(folder, name)), text);
    return { ...sample, folder };
  });
}
