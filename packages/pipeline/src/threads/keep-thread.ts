import type { Container } from '@needle/core';
import { refuse } from '@needle/internal';
import { currentThread, threadAround } from './thread.js';

/**
 * Runs `work`, and keeps the current thread open until it has settled, even if the response has been sent or the client
 * has left. If `work` fails, the thread's outcome is not `ok`. Outside a thread it only runs `work`.
 *
 * @returns What `work` returns.
 * @throws What `work` throws, or `INVALID_CONFIGURATION` if it is not a function.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { keepThread, lifecycles } from '@needle/pipeline';
 *
 * declare function sendReceipt(): Promise<void>;
 *
 * const registry = createRegistry().use(lifecycles());
 * await registry.runThread(() => void keepThread(registry, sendReceipt).catch(console.error));
 * ```
 */
export async function keepThread<Result>(container: Container, work: () => Result): Promise<Awaited<Result>> {
  if (typeof work !== 'function') refuse('keepThread() takes a registry, and then a function.');
  const thread = threadAround(container) ?? currentThread(container);
  const release = thread?.keep();
  try {
    return await work();
  } catch (error) {
    thread?.fail(error);
    throw error;
  } finally {
    release?.();
  }
}
