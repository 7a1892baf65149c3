import type { Container } from '@needle/core';
import { isPromise } from '@needle/core/plugin';
import type { ThreadMethods } from '../threads/run-thread.js';
import { Thread } from '../threads/thread.js';
import { followResponse, type HttpRequest, type HttpResponse } from './follow-response.js';
import { checkSetup, printError, type RequestThreadOptions, type Values } from './setup.js';

type Next = (error?: Error) => void;

/** To middleware, a falsy error means success. */
const fail = (next: Next, cause: unknown): void => next((cause as Error) || new Error('valuesOf() failed.', { cause }));

/**
 * Returns middleware that runs the rest of each request in a thread. The thread ends when the response has been sent or
 * the client has left.
 *
 * @param valuesOf - Returns the values of the thread's scope, and may be async. If it fails, `next` receives the error.
 * @throws `INVALID_CONFIGURATION` if the registry lacks `lifecycles()`, or `valuesOf` is not a function.
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { createRegistry, scopeValue } from '@needle/core';
 * import { lifecycles, threadPerRequest } from '@needle/pipeline';
 *
 * const registry = createRegistry().use(lifecycles()).register('url', scopeValue<string>());
 * const thread = threadPerRequest(registry, ({ url = '/' }) => ({ url }));
 * createServer((request, response) => thread(request, response, (error) => response.end(error ? 'Sorry' : 'Hello')));
 * ```
 */
export function threadPerRequest<
  C extends Container & ThreadMethods,
  Request extends HttpRequest = HttpRequest,
  Response extends HttpResponse = HttpResponse,
>(
  registry: C,
  valuesOf?: (request: Request, response: Response) => NoInfer<Values<C> | Promise<Values<C>>>,
  { onError = printError }: RequestThreadOptions<Request> = {},
): (request: Request, response: Response, next: (error?: Error) => void) => void {
  checkSetup('threadPerRequest', registry, valuesOf);

  function proceed(request: Request, response: Response, next: Next, values: Values<C>): void {
    let thread: Thread;
    try {
      thread = new Thread(registry, values);
    } catch (error) {
      return fail(next, error);
    }
    followResponse(request, response, thread, () => void thread.end((error) => onError(error, request)));
    try {
      thread.enter(next);
    } catch (error) {
      thread.fail(error);
      throw error;
    }
  }

  return (request, response, next) => {
    let values;
    try {
      values = valuesOf?.(request, response);
    } catch (error) {
      return fail(next, error);
    }
    if (!isPromise(values)) return proceed(request, response, next, values as Values<C>);
    void values.then(
      (settled) => proceed(request, response, next, settled as Values<C>),
      (error: unknown) => fail(next, error),
    );
  };
}
