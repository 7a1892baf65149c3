import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

type Subscriber = (message: unknown) => void;

/**
 * The HTTP connections of this process. Node's `server.close()` waits for ever for a keep-alive client that goes on
 * asking, and for a connection that a browser has opened ahead of need. This lets both go during a shutdown.
 */
export class Connections {
  readonly #channels = process.getBuiltinModule?.('node:diagnostics_channel');
  /** For each open connection, its server and its latest response. */
  readonly #open = new Map<Socket, { server: Server; response: ServerResponse | undefined }>();
  #wereDone = new Set<Server>();
  #sweeper: ReturnType<typeof setInterval> | undefined;

  readonly #note: Subscriber = (message) => {
    const { socket, response } = message as { socket: Socket & { server?: Server }; response?: ServerResponse };
    const { server } = socket;
    if (!server?.closeAllConnections || socket.destroyed) return;
    if (!this.#open.has(socket)) socket.once('close', () => this.#open.delete(socket));
    this.#open.set(socket, { server, response });
    if (response && this.#sweeper) response.shouldKeepAlive = false;
  };

  watch(): void {
    this.#channels?.subscribe('net.server.socket', this.#note);
    this.#channels?.subscribe('http.server.request.start', this.#note);
  }

  /** From now on each response is the last of its connection, and a closed server that has sent all drops the rest. */
  letGo(): void {
    for (const { response } of this.#open.values()) if (response) response.shouldKeepAlive = false;
    this.#sweeper = setInterval(() => this.#sweep(), 50);
  }

  unwatch(): void {
    clearInterval(this.#sweeper);
    this.#channels?.unsubscribe('net.server.socket', this.#note);
    this.#channels?.unsubscribe('http.server.request.start', this.#note);
  }

  #sweep(): void {
    const open = [...this.#open.values()];
    const done = new Set(open.map(({ server }) => server).filter((server) => !server.listening));
    for (const { server, response } of open) if (response && !response.writableFinished) done.delete(server);
    // A connection that was accepted just before the close gets until the next sweep to bring its request.
    for (const server of done) if (this.#wereDone.has(server)) server.closeAllConnections();
    this.#wereDone = done;
  }
}
