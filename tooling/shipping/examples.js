import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npmInstall } from './commands.js';
import { manifestOf, repository } from './packages.js';
import { emptyFolder, tarballOf } from './scratch.js';

/** Copies an example out of the checkout, and installs it with the packed tarballs as its `@needle` packages. */
export function installExample(name) {
  const project = emptyFolder();
  const filter = (path) => !['node_modules', 'dist', '.next'].includes(basename(path));
  cpSync(join(repository, 'examples', name), project, { recursive: true, filter });
  const manifest = manifestOf(project);
  for (const dependency of Object.keys(manifest.dependencies)) {
    if (dependency.startsWith('@needle/'))
      manifest.dependencies[dependency] = `file:${tarballOf(basename(dependency))}`;
  }
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  npmInstall(project);
  return project;
}

/** Replaces a text in a file of a project, as a user's edit would. */
export function edit(project, file, before, after) {
  const text = readFileSync(join(project, file), 'utf8');
  if (!text.includes(before)) throw new Error(`${file} does not contain ${before}`);
  writeFileSync(join(project, file), text.replace(before, after));
}

/** Calls `check` until it stops throwing, for at most two minutes. */
export async function eventually(check) {
  for (const end = Date.now() + 120_000; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
