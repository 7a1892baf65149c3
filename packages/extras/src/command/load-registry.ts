import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Container } from '@needle/core';
import { isContainer } from '../is-container.js';
import { layersOf, listMembers } from '../libraries/exports.js';
import { type Exports, importFrom } from '../libraries/import-from.js';
import { reasonOf, refuse } from '../refuse.js';
import type { Request } from './request.js';

const isFunction = (value: unknown): value is (...args: string[]) => unknown => typeof value === 'function';

async function importModule(module: string): Promise<Exports> {
  // On a command line, `src/app.js` is a path, though to `import` it would be a package.
  const isPath = existsSync(module) || /^[^@].*\.[cm]?[jt]sx?$/.test(module.replace(/^file:.*/, ''));
  try {
    return await importFrom(isPath ? resolve(module) : module);
  } catch (error) {
    const { code = '' } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
    const needsLoader = /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_TYPESCRIPT_SYNTAX|MODULE_NOT_FOUND)$/.test(code);
    if (!needsLoader || !/\.[cm]?tsx?$/.test(module) || !existsSync(module)) throw error;
    refuse(`${reasonOf(error)}\nFor TypeScript, install tsx and set NODE_OPTIONS=--import=tsx.`);
  }
}

function chooseExport(exports: Exports, { module, exportName }: Request): [name: string, value: unknown] {
  const layers = layersOf(exports).filter((layer) => !isContainer(layer));
  const usable = layers.flatMap(Object.entries).filter(([, value]) => isContainer(value) || isFunction(value));
  const named = (wanted: string): typeof usable => usable.filter(([name]) => name === wanted).slice(0, 1);
  const choices =
    exportName === undefined
      ? [named('default'), named('registry'), usable.filter(([, value]) => isContainer(value)), usable]
      : [named(exportName)];
  const found = choices.find((each) => each.length) ?? [];
  if (new Set(found.map(([, value]) => value)).size === 1) return found[0]!;

  const what = exportName === undefined ? '' : ` "${exportName}"`;
  const problem = found.length
    ? 'has several exports that may be the registry. Choose one with --export'
    : `exports no registry or function${what}`;
  refuse(`"${module}" ${problem}. It exports: ${listMembers(layers)}.`);
}

/** The registry that a module exports, or that its exported function makes. */
export async function loadRegistry(request: Request): Promise<Container> {
  const [name, value] = chooseExport(await importModule(request.module), request);
  if (isContainer(value)) {
    if (request.args.length) refuse(`The export "${name}" is a registry, so it takes no arguments.`);
    return value;
  }
  let made: unknown;
  try {
    made = await (value as (...args: string[]) => unknown)(...request.args);
  } catch (cause) {
    refuse(`The export "${name}" failed: ${reasonOf(cause)}\nIf it needs arguments, give them after "--".`, { cause });
  }
  return isContainer(made) ? made : refuse(`The export "${name}" did not return a registry.`);
}
