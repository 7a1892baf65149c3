import type { AsyncLocalStorage } from 'node:async_hooks';
import { refuse } from '@needle/internal';
import { shared } from './shared.js';

type Storage = AsyncLocalStorage<unknown>;

function createStorage(): Storage {
  const source = globalThis.process?.getBuiltinModule?.('node:async_hooks') ?? globalThis;
  const { AsyncLocalStorage: Class } = source as { AsyncLocalStorage?: new () => Storage };
  if (!Class)
    refuse('Threads need AsyncLocalStorage, which this runtime lacks. Use createScope() and scoped services.');
  return new Class();
}

/** Where the innermost thread of the running code is kept. */
export const requireStorage = (): Storage => (shared.storage ??= createStorage());
