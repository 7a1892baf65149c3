import { clientLeft } from '../threads/outcome.js';
import type { Thread } from '../threads/thread.js';

/** An event emitter, described so that the types do not need Node's. */
export interface Emitter {
  once(event: 'close', listener: () => void): unknown;
  emit(event: string, ...args: unknown[]): boolean;
}

/** A request of `node:http` or `node:http2`. */
export interface HttpRequest extends Emitter {
  readonly url?: string | undefined;
  readonly method?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket: Emitter & { readonly destroyed: boolean };
}

/** A response of `node:http` or `node:http2`. */
export interface HttpResponse extends Emitter {
  readonly closed?: boolean;
  readonly socket?: unknown;
  readonly stream?: { readonly destroyed: boolean } & Partial<Pick<Emitter, 'once'>>;
}

/** What Node's responses tell of their progress. `HttpResponse` leaves it out, so that a simpler object still fits. */
interface Progress {
  readonly statusCode?: number;
  readonly headersSent?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
  readonly stream?: { readonly rstCode?: number };
}

/** Records the status of a response that is over, and whether all of it was sent. */
function recordOutcome({ socket }: HttpRequest, response: Progress, thread: Thread): void {
  if (response.headersSent !== false) thread.status = response.statusCode;
  // A response also counts as finished when its connection broke with bytes still queued.
  const isCut = response.stream
    ? response.stream.rstCode
    : (socket as { errored?: unknown }).errored || (socket.destroyed && !response.writableFinished);
  if (isCut || response.writableEnded === false) thread.fail(clientLeft());
}

const waitingBySocket = new WeakMap<object, Set<() => void>>();

/** What to call when a socket closes. It gets one listener, however many requests are queued on it. */
function waitingOn(socket: Emitter): Set<() => void> {
  const known = waitingBySocket.get(socket);
  if (known) return known;
  const waiting = new Set<() => void>();
  waitingBySocket.set(socket, waiting);
  socket.once('close', () => waiting.forEach((end) => end()));
  return waiting;
}

/** A request's events come from its socket, which is older than the thread, so its listeners would run outside. */
function emitInside(emitter: Emitter, thread: Thread, onClose?: () => void): void {
  const { emit } = emitter;
  emitter.emit = function (...args) {
    try {
      return thread.isInnermost ? emit.apply(this, args) : thread.enter(Reflect.apply, emit, this, args);
    } finally {
      if (args[0] === 'close') onClose?.();
    }
  };
}

/**
 * Runs the listeners of a request and its response in the thread. Calls `callback` once, when the response has been sent
 * or the client has left, which may have happened already. The listeners of that event run first.
 */
export function followResponse(
  request: HttpRequest,
  response: HttpResponse,
  thread: Thread,
  callback: () => void,
): void {
  let waiting: Set<() => void> | undefined;
  let hasEnded = false;
  const end = (): void => {
    if (hasEnded) return;
    hasEnded = true;
    recordOutcome(request, response as Progress, thread);
    waiting?.delete(end);
    queueMicrotask(callback);
  };
  // HTTP/1 closes a response in a tick of its own, so most requests need no microtask. Others may do so inside `end()`.
  const onClose = (): void => {
    if (hasEnded || waiting || !response.closed) return end();
    hasEnded = true;
    recordOutcome(request, response as Progress, thread);
    callback();
  };
  emitInside(request, thread);
  emitInside(response, thread, onClose);

  const { stream } = response;
  if (response.closed || stream?.destroyed || request.socket.destroyed) return end();
  // A pipelined response that awaits its turn has no socket yet, and hears nothing when the client leaves.
  if (response.socket === null) (waiting = waitingOn(request.socket)).add(end);
  // In HTTP/2, the response to HEAD closes only when its handler ends it, whatever has become of its stream.
  stream?.once?.('close', end);
}
