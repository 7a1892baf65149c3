import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { readPage } from '../docs/page.js';

/** Imports the block `ts file=NAME` of a page in `docs`, so that a test runs the very code that users copy. */
export function importRecipe(page, name) {
  const { blocks } = readPage(join(import.meta.dirname, '../../docs', page));
  const { code } = blocks.find(({ flags }) => flags.includes(`file=${name}`));
  // In this folder, its imports find the packages of this one.
  const folder = join(import.meta.dirname, 'node_modules/.recipes');
  const path = join(folder, `${name}.mjs`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, transformSync(code, { loader: 'ts' }).code);
  renameSync(`${path}.${process.pid}`, path);
  return import(pathToFileURL(path));
}
