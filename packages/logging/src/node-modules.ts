import { refuse } from '@needle/internal';
import { load as loadNodeRequire } from './node-require.js';

// Nothing here imports a module of Node's, so the package also loads on a runtime that has none, such as Cloudflare
// Workers. On Node that is faster too: an import loads all that a module offers on demand, such as the streams of `fs`.

interface NodeModules {
  fs: typeof import('node:fs');
  path: typeof import('node:path');
  stream: typeof import('node:stream');
  url: typeof import('node:url');
  util: typeof import('node:util');
  worker_threads: typeof import('node:worker_threads');
}

/** Returns one of Node's modules, or `undefined` if the runtime lacks it. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const { process } = globalThis as Partial<typeof globalThis>;
  const found: unknown = process?.getBuiltinModule ? process.getBuiltinModule(name) : loadNodeRequire()?.(name);
  return found as NodeModules[Name] | undefined;
}

/** Whether the runtime has files and file descriptors. Those that a Worker may have last for one request. */
export const hasFiles =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent !== 'Cloudflare-Workers' &&
  nodeModule('fs') !== undefined;

/** Throws if the runtime has no files. `what` is the thing that needs them. */
export function requireFiles(what: string): void {
  if (!hasFiles) refuse(`${what} needs a file system, which this runtime lacks.`);
}

// Only code that has checked `hasFiles` uses these.
export const fs = nodeModule('fs')!;
export const { dirname, join, parse, resolve } = { ...nodeModule('path')! };
export const { fileURLToPath } = { ...nodeModule('url')! };

/** The id of the process, or 0 if the runtime has none. */
export const processId = (): number => globalThis.process?.pid ?? 0;
