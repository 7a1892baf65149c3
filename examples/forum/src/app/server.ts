import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import type { Logger } from './logger.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string;
}

/** `id` is sent as the header X-Request-Id, and finds the request in the log. */
export type Responder = (request: IncomingMessage, id: string) => Promise<Reply>;

const GRACE_MS = 5000;

/** A request that is sent just as the server drops an idle connection fails. Node does that after only 5 s. */
const IDLE_MS = 65_000;

const COMMON_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; style-src 'self'; form-action 'self'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

const FAILURE: Reply = { status: 500, headers: { 'content-type': 'text/plain' }, body: 'Something went wrong.\n' };

/** An HTTP server on loopback that finishes its requests before it closes. */
export class Server implements AsyncDisposable {
  readonly #running = new Set<Promise<unknown>>();
  readonly #http = createServer({ keepAliveTimeout: IDLE_MS }, (request, response) => {
    const sent = new Promise((resolve) => response.once('close', resolve));
    const exchange = Promise.all([this.#serve(request, response), sent]).finally(() => this.#running.delete(exchange));
    this.#running.add(exchange);
  });

  private constructor(
    private readonly respond: Responder,
    private readonly log: Logger,
  ) {}

  /** Port 0 takes any free port. */
  static async listen(port: number, respond: Responder, log: Logger): Promise<Server> {
    const server = new Server(respond, log);
    await once(server.#http.listen(port, '127.0.0.1'), 'listening');
    log.info(`listening on ${server.url}`);
    return server;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const id = randomBytes(4).toString('hex');
    let reply = FAILURE;
    try {
      reply = await this.respond(request, id);
    } catch (error) {
      this.log.error(`${request.method} ${request.url} failed as request ${id}`, error);
    }
    // Keeping the connection would mean reading the rest of a body that was refused, however long.
    const isUnread = request.method === 'POST' && !request.complete;
    if (isUnread || !this.#http.listening) response.setHeader('connection', 'close');
    response.writeHead(reply.status, { ...COMMON_HEADERS, 'x-request-id': id, ...reply.headers }).end(reply.body);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const closed = once(this.#http.close(), 'close');
    const late = setTimeout(GRACE_MS, 'late', { ref: false });
    // A connection that was open before may still bring a request.
    while (this.#running.size) if ((await Promise.race([Promise.all(this.#running), late])) === 'late') break;
    // Browsers open connections ahead of need, and `close` would wait for those.
    this.#http.closeAllConnections();
    await closed;
    this.log.info('closed');
  }
}
