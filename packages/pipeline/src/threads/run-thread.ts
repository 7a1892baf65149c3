import type { Container, ServiceKey, ServicesOf } from '@needle/core';
import { refuse } from '@needle/internal';
import { loadStorage } from './storage.js';
import { Thread } from './thread.js';

/** What `lifecycles()` adds to a container. */
export interface ThreadMethods {
  /**
   * Opens a scope with `values`, makes it the current one for `work` and all that it starts, and disposes it when `work`
   * has settled.
   *
   * @returns What `work` returns, after that disposal.
   * @throws What `work` throws. If a disposer fails, an `AggregateError`, whose `cause` is the error of `work`, if any.
   * @example
   * ```ts
   * import { createRegistry, scopeValue } from '@needle/core';
   * import { lifecycles } from '@needle/pipeline';
   *
   * const registry = createRegistry().use(lifecycles()).register('user', scopeValue<string>());
   * const greeting = await registry.runThread((thread) => `Hello, ${thread.user}`, { user: 'reader' });
   * ```
   */
  runThread<C, Result, Scope = C>(
    // In a strict registry, a singleton's `c` lacks the scoped services, and `~scope` has the type that includes them.
    this: C & { readonly '~scope'?: Scope },
    work: NoInfer<(scope: Scope) => unknown> & ((scope: never) => Result),
    values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>,
  ): Promise<Awaited<Result>>;
}

export async function runThread(
  container: Container,
  work: (scope: Container) => unknown,
  values?: object,
): Promise<unknown> {
  if (typeof work !== 'function') refuse('runThread() takes a function, and then the values of its scope.');
  const loading = loadStorage();
  if (loading) await loading;
  const thread = new Thread(container, values);

  return thread.enter(async () => {
    let result: unknown;
    try {
      result = await work(thread.scope!);
    } catch (error) {
      thread.fail(error);
      await thread.end().catch((disposalError: unknown) => {
        throw new AggregateError([error, disposalError], 'A thread failed, and so did its disposal.', { cause: error });
      });
      throw error;
    }
    await thread.end();
    return result;
  });
}
