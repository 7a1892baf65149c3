import { type Container, NeedleError } from '@needle/core';
import { refuse } from '@needle/internal';
import type { Outcome } from './outcome.js';
import { currentThread, threadAround } from './thread.js';

/**
 * Returns how the thread ended, so that a clean-up can commit or roll back. The outcome is not `ok` if the callback or
 * handler threw, the response's status was 400 or more, work in `keepThread` failed, or the client left first. Before
 * the thread has ended, it is never `ok`.
 *
 * @param container - The `c` of a factory that runs in the thread. In a `dispose` option, pass the registry.
 * @throws `NO_SCOPE` outside a thread.
 * @example
 * ```ts
 * import { createRegistry, onDispose } from '@needle/core';
 * import { lifecycles, outcomeOf } from '@needle/pipeline';
 *
 * declare function begin(): { commit(): Promise<void>; rollback(): Promise<void> };
 *
 * createRegistry().use(lifecycles()).register('transaction', (c) => {
 *   const transaction = begin();
 *   onDispose(c, () => (outcomeOf(c).ok ? transaction.commit() : transaction.rollback()));
 *   return transaction;
 * }, { model: 'threaded' });
 * ```
 */
export function outcomeOf(container: Container): Outcome {
  if (typeof container?.descendsFrom !== 'function')
    refuse('outcomeOf() takes the container that a factory was given.');
  const thread = threadAround(container) ?? currentThread(container);
  if (thread) return thread.outcome;
  const advice =
    'Call it in a clean-up of a service that runThread(), threadPerRequest() or threadPerFetch() disposes.';
  throw new NeedleError('NO_SCOPE', `outcomeOf() was called outside a thread. ${advice}`);
}
