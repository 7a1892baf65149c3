import type { Container } from '@needle/core';
import { refuse } from '@needle/internal';
import { currentThread, threadAround } from './thread.js';

/**
 * Runs `work`, and keeps the current thread from ending until that has settled: also when the response has been sent or
 * the client has left. Outside a thread it only runs `work`.
 */
export async function keepThread<Result>(container: Container, work: () => Result): Promise<Awaited<Result>> {
  if (typeof work !== 'function') refuse('keepThread() takes a registry, and then a function.');
  const release = (threadAround(container) ?? currentThread(container))?.keep();
  try {
    return await work();
  } finally {
    release?.();
  }
}
