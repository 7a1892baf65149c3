import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const agent = new Agent({ keepAlive: true });

/** Posts a note. The body waits for `delay`, so the request holds its tenant's pool for that long before it uses it. */
export async function post(url, id, delay) {
  const sent = request(`${url}/${id}/notes`, { method: 'POST', agent, headers: { 'content-length': id.length } });
  sent.flushHeaders();
  const sending = Promise.resolve(delay).then(() => sent.end(id));
  const [[response]] = await Promise.all([once(sent, 'response'), sending]);
  return { status: response.statusCode, body: await json(response) };
}

/** Clients that post without a pause, and check each answer. A note's text is its tenant's id. */
export class Traffic {
  #url;
  #clients = new Map();
  requests = 0;
  failures = 0;
  firstFailure;

  constructor(url) {
    this.#url = url;
  }

  /** Starts three clients of a tenant, and resolves when each has had an answer. */
  async begin(id) {
    const client = { posts: 0, isLeaving: false, isStopped: false };
    const lags = [0, 5, 40];
    await Promise.all(lags.map((lag) => this.#post(id, client, lag)));
    const loop = async (lag) => {
      while (!client.isStopped) await this.#post(id, client, lag);
    };
    client.done = Promise.all(lags.map(loop));
    this.#clients.set(id, client);
  }

  /** From now on, 404 is a right answer for this tenant too. */
  expectRemoval(id) {
    this.#clients.get(id).isLeaving = true;
  }

  /** Stops a tenant's clients, and returns how many of its notes the application has accepted. */
  async end(id) {
    const client = this.#clients.get(id);
    this.#clients.delete(id);
    client.isStopped = true;
    await client.done;
    return client.posts;
  }

  endAll() {
    return Promise.all([...this.#clients.keys()].map((id) => this.end(id)));
  }

  async #post(id, client, lag) {
    this.requests++;
    const { status, body } = await post(this.#url, id, setTimeout(lag)).catch(({ message }) => ({ body: message }));
    if (status === 201 && body.length > 0 && body.every((text) => text === id)) client.posts++;
    else if (status !== 404 || !client.isLeaving) {
      this.failures++;
      this.firstFailure ??= `${id}: ${status} ${JSON.stringify(body)}`;
    }
  }
}
