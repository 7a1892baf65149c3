import { cpSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './commands.js';
import { publicPackages, repository } from './packages.js';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'needle-shipping-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** An empty folder outside the checkout, which is removed when the process ends. */
export const emptyFolder = () => mkdtempSync(join(root, 'folder-'));

/** A user's project with nothing installed yet. */
export function newProject() {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "name": "application", "private": true }');
  return project;
}

/** A new git repository whose one commit is the working tree, uncommitted changes included. */
export function copyOfRepository() {
  const copy = emptyFolder();
  const files = run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && existsSync(join(repository, each)))) {
    cpSync(join(repository, file), join(copy, file));
  }
  const identity = ['-c', 'user.name=check', '-c', 'user.email=check@example.com', '-c', 'commit.gpgSign=false'];
  run(copy, 'git', 'init', '--initial-branch=main');
  run(copy, 'git', 'add', '--all');
  run(copy, 'git', ...identity, 'commit', '--message=Copy');
  return copy;
}

let packed;

/** The folder of the tarballs. The first call packs them all, as they were last built. */
function vendor() {
  if (!packed) {
    const folder = emptyFolder();
    run(import.meta.dirname, process.execPath, 'pack.js', folder);
    packed = folder;
  }
  return packed;
}

/** The path of a package's tarball. */
export function tarballOf(name) {
  const { manifest, isOptional } = publicPackages().find((each) => each.name === name);
  return join(vendor(), isOptional ? 'optional' : '', `needle-${name}-${manifest.version}.tgz`);
}

/** What `vendor/needle-*.tgz` matches, as in the README. */
export const allTarballs = () =>
  readdirSync(vendor()).flatMap((file) => (/^needle-.*\.tgz$/.test(file) ? join(vendor(), file) : []));
