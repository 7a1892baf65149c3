import type { Container, ServicesOf } from '@needle/core';
import { refuse } from '../refuse.js';
import { type Entrance, nest } from './current.js';
import { type Emitter, type HttpRequest, type HttpResponse, responseEnd } from './response-end.js';
import type { ThreadMethods } from './run-thread.js';
import { Thread } from './thread.js';

/** The options of `threadPerRequest`. */
interface ThreadPerRequestOptions<Request = HttpRequest> {
  /** Gets the error when a thread's disposal fails, which is too late for the response. By default it is printed. */
  onError?: (error: unknown, request: Request) => void;
}

type Values<C> = Partial<ServicesOf<C>> | undefined;

/** A container throws when it is asked for a name that it lacks. */
function hasThreads(registry: ThreadMethods): boolean {
  try {
    return typeof registry.runThread === 'function';
  } catch {
    return false;
  }
}

/** A request's events come from its socket, which is older than the thread, so its listeners would run outside. */
function emitInside(emitter: Emitter, enter: Entrance): void {
  const { emit } = emitter;
  emitter.emit = (...args) => enter(() => emit.apply(emitter, args));
}

/**
 * Middleware that runs the rest of each request in a thread, and ends it when the response ends or the client leaves.
 * `valuesOf` supplies the values of the thread's scope, and may be async. If it fails, `next` gets the error.
 */
export function threadPerRequest<
  C extends Container & ThreadMethods,
  Request extends HttpRequest = HttpRequest,
  Response extends HttpResponse = HttpResponse,
>(
  registry: C,
  valuesOf?: (request: Request, response: Response) => NoInfer<Values<C> | Promise<Values<C>>>,
  { onError = (error) => console.error(error) }: ThreadPerRequestOptions<Request> = {},
): (request: Request, response: Response, next: (error?: Error) => void) => void {
  if (!hasThreads(registry)) refuse('threadPerRequest() takes a registry that has use(lifecycles()).');
  if (valuesOf !== undefined && typeof valuesOf !== 'function') {
    refuse('threadPerRequest() takes a function from the request to the values of its scope.');
  }

  function open(request: Request, response: Response, values: Values<C>): Entrance {
    const ended = responseEnd(request, response);
    const { thread, enter } = nest(() => new Thread(registry.createScope(values)));
    emitInside(request, enter);
    emitInside(response, enter);
    ended.then(() => enter(() => thread.end())).catch((error: unknown) => onError(error, request));
    return enter;
  }

  return (request, response, next) => {
    // To middleware, a falsy error means success.
    const fail = (cause: unknown): void => next((cause as Error) || new Error('valuesOf() failed.', { cause }));

    function proceed(supply: () => Values<C> | Promise<Values<C>>): void {
      let enter: Entrance;
      try {
        const values = supply();
        if (values instanceof Promise) return void values.then((settled: Values<C>) => proceed(() => settled), fail);
        enter = open(request, response, values);
      } catch (error) {
        return fail(error);
      }
      enter(() => next());
    }

    proceed(() => valuesOf?.(request, response));
  };
}
