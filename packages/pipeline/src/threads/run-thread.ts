import type { Container, ServiceKey, ServicesOf } from '@needle/core';
import { refuse } from '@needle/internal';
import { Thread } from './thread.js';

/** What `lifecycles()` adds to a container. */
export interface ThreadMethods {
  /**
   * Opens a scope with `values`, makes it current for all that `work` starts, and disposes it when `work` settles.
   * Resolves to what `work` gave, after that disposal.
   */
  runThread<C, Result>(
    this: C,
    work: (scope: C) => Result,
    values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>,
  ): Promise<Awaited<Result>>;
}

export async function runThread(
  container: Container,
  work: (scope: Container) => unknown,
  values?: object,
): Promise<unknown> {
  if (typeof work !== 'function') refuse('runThread() takes a function, and then the values of its scope.');
  const thread = new Thread(container, values);

  return thread.enter(async () => {
    let result: unknown;
    try {
      result = await work(thread.scope!);
    } catch (error) {
      await thread.end().catch((disposalError: unknown) => {
        throw new AggregateError([error, disposalError], 'A thread failed, and so did its disposal.', { cause: error });
      });
      throw error;
    }
    await thread.end();
    return result;
  });
}
