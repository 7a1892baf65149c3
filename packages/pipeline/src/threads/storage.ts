import type { AsyncLocalStorage } from 'node:async_hooks';
import { refuse } from '@needle/internal';
import { shared } from './shared.js';

type Storage = AsyncLocalStorage<unknown>;
type Source = { AsyncLocalStorage?: new () => Storage } | undefined;

const createFrom = (source: Source): Storage | undefined => source?.AsyncLocalStorage && new source.AsyncLocalStorage();

// The global comes first: Next's edge runtime has it, beside a `getBuiltinModule` that throws.
const findStorage = (): Storage | undefined =>
  (shared.storage ??=
    createFrom(globalThis as Source) ?? createFrom(globalThis.process?.getBuiltinModule?.('node:async_hooks')));

/** On workerd, known by its `WebSocketPair`, the flag `nodejs_als` provides the storage only as an import. This loads it. */
export function loadStorage(): Promise<void> | undefined {
  if (findStorage() || !('WebSocketPair' in globalThis)) return undefined;
  // Bundlers for the browser must not see the name, or they would fail to resolve it.
  const name = ['node', 'async_hooks'].join(':');
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name).then(
    (source: Source) => void (shared.storage ??= createFrom(source)),
    () => {},
  );
}

/** The storage that holds the innermost thread of the running code. */
export const requireStorage = (): Storage =>
  findStorage() ??
  refuse(
    'Threads need AsyncLocalStorage, which this runtime lacks. Use createScope() and scoped services, or on Cloudflare Workers set the flag nodejs_als.',
  );
