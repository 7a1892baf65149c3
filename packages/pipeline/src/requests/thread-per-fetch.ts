import type { Container } from '@needle/core';
import { isPromise } from '@needle/core/plugin';
import { refuse } from '@needle/internal';
import type { ThreadMethods } from '../threads/run-thread.js';
import { loadStorage } from '../threads/storage.js';
import { Thread } from '../threads/thread.js';
import { followBody } from './follow-body.js';
import { waitUntilIn } from './hosts.js';
import { checkSetup, printError, type RequestThreadOptions, type Values } from './setup.js';
import { withSharedWork } from './shared-work.js';

type PlatformRequest = typeof globalThis extends { Request: { prototype: infer Request } } ? Request : object;

// An interface keeps its name in a user's declarations. Node's own type is in a package that they may not reach.
/** The runtime's `Request`, named so that the types need neither Node's nor the DOM's. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FetchRequest extends PlatformRequest {}

/** The options of `threadPerFetch`. */
interface FetchThreadOptions<Request> extends RequestThreadOptions<Request> {
  /**
   * For a host that stops a request's work with its response. As each request begins, this receives a promise that
   * resolves when the thread has been disposed, and the async singletons that began to build meanwhile have settled. By
   * default it is the `waitUntil` of the handler's `ctx`, if it has one.
   */
  waitUntil?: (ended: Promise<void>) => unknown;
}

/**
 * Wraps a fetch handler so that each request runs in a thread. The thread ends when the handler has settled and the body
 * of its response has ended or been cancelled.
 *
 * @param valuesOf - Returns the values of the thread's scope, and may be async. If it fails, the request rejects.
 * @throws `INVALID_CONFIGURATION` if the registry lacks `lifecycles()`, or an argument that must be a function is not.
 * @example
 * ```ts
 * import { createRegistry, scopeValue } from '@needle/core';
 * import { lifecycles, threadPerFetch } from '@needle/pipeline';
 *
 * const registry = createRegistry().use(lifecycles()).register('url', scopeValue<string>());
 * const handle = (request: Request) => new Response(request.method);
 * export default { fetch: threadPerFetch(registry, handle, ({ url }) => ({ url })) };
 * ```
 */
export function threadPerFetch<
  C extends Container & ThreadMethods,
  Result,
  Request extends FetchRequest = FetchRequest,
  Rest extends unknown[] = [],
>(
  registry: C,
  handler: (request: Request, ...rest: Rest) => Result,
  valuesOf?: NoInfer<(request: Request, ...rest: Rest) => Values<C> | Promise<Values<C>>>,
  { onError = printError, waitUntil }: FetchThreadOptions<NoInfer<Request>> = {},
): (request: Request, ...rest: Rest) => Promise<Awaited<Result>> {
  checkSetup('threadPerFetch', registry, valuesOf);
  if (typeof handler !== 'function') refuse('threadPerFetch() takes a registry, and then a handler such as app.fetch.');
  if (waitUntil !== undefined && typeof waitUntil !== 'function') {
    refuse('The option "waitUntil" of threadPerFetch() must be a function.');
  }

  return async function (this: unknown, request, ...rest): Promise<Awaited<Result>> {
    let thread: Thread | undefined;
    let hasEnded = false;
    let onEnded: ((disposal: Promise<void> | undefined) => void) | undefined;
    const end = (): void => {
      if (hasEnded) return;
      hasEnded = true;
      const disposal = thread?.end((error) => onError(error, request));
      onEnded?.(disposal);
    };
    // The host hears of it first, so that it lets the handler finish when the client leaves.
    (waitUntil ?? waitUntilIn(rest))?.(withSharedWork(registry, new Promise((resolve) => (onEnded = resolve))));
    try {
      const loading = loadStorage();
      if (loading) await loading;
      const values = valuesOf?.(request, ...rest);
      thread = new Thread(registry, (isPromise(values) ? await values : values) as object | undefined);
      const respond = async (): Promise<unknown> =>
        followBody(await handler.call(this, request, ...rest), request, thread!, end);
      return (await thread.enter(respond)) as Awaited<Result>;
    } catch (error) {
      thread?.fail(error);
      end();
      throw error;
    }
  };
}
