import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { ServerConnections } from './server-connections.js';

interface Message {
  server: Server;
  socket: Socket & { server: Server };
  response: ServerResponse;
}

const isHttp = (server: object): boolean => 'closeIdleConnections' in server || 'updateSettings' in server;

/** The connections of all HTTP servers in this process, as Node's diagnostics channels announce them. */
export class Connections {
  readonly #channels = process.getBuiltinModule?.('node:diagnostics_channel');
  readonly #servers = new Map<Server, ServerConnections>();
  #sweeper: ReturnType<typeof setInterval> | undefined;

  readonly #subscribers = Object.entries({
    'tracing:net.server.listen:asyncEnd': ({ server }: Message) => this.#of(server),
    'net.server.socket': ({ socket }: Message) => this.#of(socket.server)?.addSocket(socket),
    'http.server.request.start': ({ socket, response }: Message) => {
      if (!socket.destroyed) this.#of(socket.server)?.addResponse(socket, response);
      if (this.#sweeper) response.shouldKeepAlive = false;
    },
  }) as [string, (message: unknown) => void][];

  #of(server: Server | undefined): ServerConnections | undefined {
    if (!server || !isHttp(server)) return undefined;
    if (!this.#servers.has(server)) {
      this.#servers.set(server, new ServerConnections(server));
      server.once('close', () => this.#forget(server));
    }
    return this.#servers.get(server);
  }

  #forget(server: Server): void {
    this.#servers.get(server)?.release();
    this.#servers.delete(server);
  }

  watch(): void {
    for (const [name, subscriber] of this.#subscribers) this.#channels?.subscribe(name, subscriber);
  }

  /** From now on each response is the last of its connection, and a closed server that has sent all drops the rest. */
  letGo(): void {
    for (const each of this.#servers.values()) each.endKeepAlive();
    this.#sweeper = setInterval(() => this.#servers.forEach((each) => each.sweep()), 50);
  }

  /** Resolves when the responses that are being sent now have left the process. Returns nothing if there are none. */
  whenSent(): Promise<unknown> | undefined {
    const ends = [...this.#servers.values()].flatMap((each) => each.whenSent() ?? []);
    return ends.length ? Promise.all(ends) : undefined;
  }

  unwatch(): void {
    clearInterval(this.#sweeper);
    for (const [name, subscriber] of this.#subscribers) this.#channels?.unsubscribe(name, subscriber);
    for (const server of this.#servers.keys()) this.#forget(server);
  }
}
