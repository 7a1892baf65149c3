import type { Container } from '@needle/core';
import { isPromise } from '@needle/core/plugin';
import { refuse } from '@needle/internal';
import type { ThreadMethods } from '../threads/run-thread.js';
import { Thread } from '../threads/thread.js';
import { followBody } from './follow-body.js';
import { checkSetup, printError, type RequestThreadOptions, type Values } from './setup.js';

/** The runtime's `Request`, named so that the types need neither Node's nor the DOM's. */
type FetchRequest = typeof globalThis extends { Request: { prototype: infer Request } } ? Request : object;

/**
 * Wraps a fetch handler so that each request runs in a thread. That ends when the handler has settled and the body of
 * its response has ended or been cancelled. `valuesOf` supplies the values of the thread's scope, and may be async.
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
  { onError = printError }: RequestThreadOptions<NoInfer<Request>> = {},
): (request: Request, ...rest: Rest) => Promise<Awaited<Result>> {
  checkSetup('threadPerFetch', registry, valuesOf);
  if (typeof handler !== 'function') refuse('threadPerFetch() takes a registry, and then a handler such as app.fetch.');

  return async function (this: unknown, request, ...rest): Promise<Awaited<Result>> {
    const values = valuesOf?.(request, ...rest);
    const thread = new Thread(registry, (isPromise(values) ? await values : values) as object | undefined);
    let hasEnded = false;
    const end = (): void => {
      if (!hasEnded) void thread.end((error) => onError(error, request));
      hasEnded = true;
    };
    try {
      const respond = async (): Promise<unknown> =>
        followBody(await handler.call(this, request, ...rest), request, thread, end);
      return (await thread.enter(respond)) as Awaited<Result>;
    } catch (error) {
      end();
      throw error;
    }
  };
}
