import type { Server, ServerResponse } from 'node:http';
import type { Http2Session } from 'node:http2';
import type { Socket } from 'node:net';

/** The same for a TCP socket and for the TLS socket on top of it. */
const addressOf = (socket: Socket): string => `${socket.localAddress} ${socket.remoteAddress} ${socket.remotePort}`;

/** Whether the handler has ended a response, and the client has yet to take some of it. */
const isSending = (response: ServerResponse): boolean => response.writableEnded && !response.writableFinished;

/**
 * The connections of one HTTP server. Node's `close()` gets two kinds wrong: it cuts a response that is still being sent,
 * and it waits for ever for a client that is idle, or goes on asking. This corrects both.
 */
export class ServerConnections {
  readonly #server: Server;
  /** The latest HTTP/1 response of each connection. */
  readonly #responses = new Map<Socket, ServerResponse>();
  readonly #handshakes = new Map<string, Socket>();
  readonly #sessions = new Set<Http2Session>();
  readonly #ownCloseIdle: PropertyDescriptor | undefined;
  #wasDone = false;

  constructor(server: Server) {
    this.#server = server;
    server.prependListener('secureConnection', this.#onSecure).prependListener('session', this.#onSession);

    // `close()` calls this method, to which a connection is idle as soon as its response's `end()` has been called.
    const { closeIdleConnections } = server;
    const closeIdleWhenSent = (): void => {
      const sent = this.whenSent();
      if (sent) void sent.then(closeIdleWhenSent);
      else closeIdleConnections?.call(server);
    };
    this.#ownCloseIdle = Object.getOwnPropertyDescriptor(server, 'closeIdleConnections');
    server.closeIdleConnections = closeIdleWhenSent;
  }

  readonly #onSecure = (socket: Socket): void => void this.#handshakes.delete(addressOf(socket));

  readonly #onSession = (session: Http2Session): void => {
    this.#sessions.add(session.once('close', () => this.#sessions.delete(session)));
  };

  addSocket(socket: Socket): void {
    // On a Unix socket, the address cannot tell which handshake has ended.
    if (!('setSecureContext' in this.#server) || !socket.remotePort) return;
    const address = addressOf(socket);
    this.#handshakes.set(address, socket);
    socket.once('close', () => this.#handshakes.delete(address));
  }

  addResponse(socket: Socket, response: ServerResponse): void {
    if (!this.#responses.has(socket)) socket.once('close', () => this.#responses.delete(socket));
    this.#responses.set(socket, response);
  }

  endKeepAlive(): void {
    for (const response of this.#responses.values()) response.shouldKeepAlive = false;
  }

  /** Resolves when the responses that are being sent now have left the process. Returns nothing if there are none. */
  whenSent(): Promise<unknown> | undefined {
    const sending = [...this.#responses].filter(([socket, response]) => !socket.destroyed && isSending(response));
    const ends = sending.map(
      ([socket, response]) => new Promise((end) => (socket.once('close', end), response.once('close', end))),
    );
    return ends.length ? Promise.all(ends) : undefined;
  }

  /** Once the server has closed and sent all its responses, drops the connections that are left. Call it repeatedly. */
  sweep(): void {
    const isClosed = !this.#server.listening;
    // A session ends its open streams first.
    if (isClosed) for (const session of this.#sessions) session.close();
    const isDone = isClosed && [...this.#responses.values()].every((response) => response.writableFinished);
    // A connection that was accepted just before the close has until the next sweep to bring its request.
    if (isDone && this.#wasDone) {
      // An HTTP/2 server that allows HTTP/1 lacks this method, and tracks those connections in the same way.
      process.getBuiltinModule('node:http').Server.prototype.closeAllConnections.call(this.#server);
      for (const socket of this.#handshakes.values()) socket.destroy();
    }
    this.#wasDone = isDone;
  }

  /** Leaves the server as it was. */
  release(): void {
    const server = this.#server.off('secureConnection', this.#onSecure).off('session', this.#onSession);
    if (this.#ownCloseIdle) Object.defineProperty(server, 'closeIdleConnections', this.#ownCloseIdle);
    else Reflect.deleteProperty(server, 'closeIdleConnections');
  }
}
