import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { moduleResolve } from 'import-meta-resolve';
import { reasonOf, refuse } from '../refuse.js';

/** A file or a folder, as a path or a `file:` URL. */
export type Origin = string | { readonly href: string };

/** What a module exports. */
export type Exports = Record<string, unknown>;

const CONDITIONS = new Set(['node', 'import', 'module-sync']);

/** The real folder behind an origin. Under pnpm, a package sees its dependencies only from there. */
function folderOf(from: Origin): string {
  const text = typeof from === 'string' ? from : from?.href;
  if (typeof text !== 'string') refuse('The option "from" must be a path or a file URL, such as import.meta.url.');
  const path = text.startsWith('file:') ? fileURLToPath(text) : resolve(text);
  if (!existsSync(path)) refuse(`The option "from" is "${path}", which does not exist.`);
  return statSync(path).isDirectory() ? realpathSync(path) : join(realpathSync(path), '..');
}

/** CommonJS's rules also find a file without its extension, a folder, and a package that only has a `require` export. */
function asRequired(specifier: string, base: URL): URL | undefined {
  try {
    return pathToFileURL(createRequire(base).resolve(specifier));
  } catch {
    return undefined;
  }
}

function locate(specifier: string, folder: string): URL {
  const base = pathToFileURL(folder + sep);
  // A path that names no file is left to the loader, which may know better: tsx finds `a.ts` for `a.js`.
  if (/^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier)) {
    return asRequired(specifier, base) ?? pathToFileURL(resolve(folder, specifier));
  }
  try {
    return moduleResolve(specifier, base, CONDITIONS);
  } catch (cause) {
    const advice = 'Install it there, or pass { from: import.meta.url } in a module that can import it.';
    return (
      asRequired(specifier, base) ??
      refuse(`Cannot find "${specifier}" from ${folder}. ${advice} (${reasonOf(cause)})`, { cause })
    );
  }
}

/** Imports a module as a file at `from` would. A plain `import()` would search from this package. */
export async function importFrom(specifier: string, from: Origin = process.cwd()): Promise<Exports> {
  const url = locate(specifier, folderOf(from));
  try {
    return (await import(url.href)) as Exports;
  } catch (cause) {
    const isAbsent = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_MODULE_NOT_FOUND';
    if (isAbsent && url.protocol === 'file:' && reasonOf(cause).includes(`'${fileURLToPath(url)}'`)) {
      refuse(`Cannot find "${specifier}": there is no ${fileURLToPath(url)}.`, { cause });
    }
    refuse(`Could not load "${specifier}". ${reasonOf(cause)}`, { cause });
  }
}
