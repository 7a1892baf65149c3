import { once } from 'node:events';
import { Agent, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A browser in small: one connection and one cookie. It follows no redirect and retries nothing. */
export class Visitor implements Disposable {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  /** The milliseconds by which a body trails its headers, as on a slow line. */
  lag = 0;

  constructor(
    private readonly url: string,
    public cookie = '',
  ) {}

  get(path: string): Promise<Answer> {
    return this.send('GET', path);
  }

  submit(path: string, form: Record<string, string> = {}, headers: Record<string, string> = {}): Promise<Answer> {
    const type = { 'content-type': 'application/x-www-form-urlencoded' };
    return this.send('POST', path, { ...type, ...headers }, String(new URLSearchParams(form)));
  }

  async send(method: string, path: string, headers: Record<string, string> = {}, body?: string): Promise<Answer> {
    const options = { method, path, headers: { cookie: this.cookie, ...headers }, agent: this.#agent };
    const sending = request(this.url, { ...options, timeout: 30_000 });
    if (body && this.lag) {
      sending.flushHeaders();
      setTimeout(() => sending.end(body), this.lag);
    } else sending.end(body);
    sending.once('timeout', () => sending.destroy(new Error(`${method} ${path} got no answer in 30 s`)));
    const [response] = (await once(sending, 'response')) as [IncomingMessage];
    this.cookie = response.headers['set-cookie']?.[0]?.split(';')[0] ?? this.cookie;
    return { status: response.statusCode!, headers: response.headers, body: await text(response) };
  }

  [Symbol.dispose](): void {
    this.#agent.destroy();
  }
}
