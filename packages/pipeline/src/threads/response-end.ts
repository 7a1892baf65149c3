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
  readonly stream?: { readonly destroyed: boolean };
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

/** Resolves when the response has been sent or the client has left, which may have happened already. */
export function responseEnd(request: HttpRequest, response: HttpResponse): Promise<void> {
  return new Promise((resolve) => {
    if (response.closed || response.stream?.destroyed || request.socket.destroyed) return resolve();
    // A pipelined response that awaits its turn has no socket yet, and hears nothing when the client leaves.
    const waiting = response.socket === null ? waitingOn(request.socket) : undefined;
    const end = (): void => {
      waiting?.delete(end);
      resolve();
    };
    waiting?.add(end);
    response.once('close', end);
  });
}
