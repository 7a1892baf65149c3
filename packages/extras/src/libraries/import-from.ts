import { reasonOf, refuse } from '../refuse.js';
import { nodeModule } from './node-module.js';

/** A file or a folder, as a path or a `file:` URL. */
export type Origin = string | { readonly href: string };

/** What a module exports. */
export type Exports = Record<string, unknown>;

const CONDITIONS = new Set(['node', 'import', 'module-sync']);

const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException | undefined)?.code);

/** The real folder behind an origin. Under pnpm, a package sees its dependencies only from there. */
function folderOf(from: Origin): string {
  const { existsSync, realpathSync, statSync } = nodeModule('node:fs');
  const { join, resolve } = nodeModule('node:path');
  const text = typeof from === 'string' ? from : from?.href;
  if (typeof text !== 'string') refuse('The option "from" must be a path or a file URL, such as import.meta.url.');
  const path = text.startsWith('file:') ? nodeModule('node:url').fileURLToPath(text) : resolve(text);
  if (!existsSync(path)) refuse(`The option "from" is "${path}", which does not exist.`);
  return statSync(path).isDirectory() ? realpathSync(path) : join(realpathSync(path), '..');
}

/** CommonJS's rules also find a file without its extension, a folder, and a package that only has a `require` export. */
function asRequired(specifier: string, base: URL): URL | undefined {
  try {
    return nodeModule('node:url').pathToFileURL(nodeModule('node:module').createRequire(base).resolve(specifier));
  } catch {
    return undefined;
  }
}

async function locate(specifier: string, folder: string): Promise<URL> {
  const { isAbsolute, resolve, sep } = nodeModule('node:path');
  const { pathToFileURL } = nodeModule('node:url');
  const base = pathToFileURL(folder + sep);
  // A path that names no file is left to the loader, which may know better: tsx finds `a.ts` for `a.js`.
  if (/^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier)) {
    return asRequired(specifier, base) ?? pathToFileURL(resolve(folder, specifier));
  }
  // The manifest's `browser` field leaves this out of a bundle for browsers.
  const { moduleResolve } = await import('import-meta-resolve');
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

/** `@needle/dev` sets this global, and loads the project's own libraries so that it can follow their files. */
const DEV_LOADER = /* @__PURE__ */ Symbol.for('needle.importLibrary');

type DevLoader = (url: URL) => Promise<Exports | undefined> | undefined;

/** Jest has no `import()` unless it is given a flag. A module is then required, and shown as `import()` shows it. */
async function load(url: URL, specifier: string, folder: string): Promise<Exports> {
  const followed = await (Reflect.get(globalThis, DEV_LOADER) as DevLoader | undefined)?.(url);
  if (followed) return followed;
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as Exports;
  } catch (error) {
    if (!codeOf(error).startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) throw error;
    const require = nodeModule('node:module').createRequire(nodeModule('node:path').join(folder, 'index.js'));
    const exports = require(specifier) as Exports;
    return { ...exports, default: exports };
  }
}

/** Imports a module as a file at `from` would. A plain `import()` would search from this package. */
export async function importFrom(specifier: string, from: Origin = '.'): Promise<Exports> {
  const folder = folderOf(from);
  const url = await locate(specifier, folder);
  try {
    return await load(url, specifier, folder);
  } catch (cause) {
    const { fileURLToPath } = nodeModule('node:url');
    const isAbsent = codeOf(cause) === 'ERR_MODULE_NOT_FOUND';
    if (isAbsent && url.protocol === 'file:' && reasonOf(cause).includes(`'${fileURLToPath(url)}'`)) {
      refuse(`Cannot find "${specifier}": there is no ${fileURLToPath(url)}.`, { cause });
    }
    refuse(`Could not load "${specifier}". ${reasonOf(cause)}`, { cause });
  }
}
