// Serves a Hono app with the runtime's own server, plays its clients, and throws if a thread ends at the wrong time.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRegistry, scopeValue } from '@needle/core';
import { lifecycles, threadPerFetch } from '@needle/pipeline';
import { Hono } from 'hono';
import { streamSSE, streamText } from 'hono/streaming';

const hostname = '127.0.0.1';
const events = [];
const registry = createRegistry()
  .use(lifecycles())
  .register('user', scopeValue())
  .register('session', (c) => ({ id: c.user }), {
    model: 'threaded',
    dispose: ({ id }) => events.push(`closed ${id}`),
  });

async function heard(event) {
  for (const deadline = Date.now() + 20_000; !events.includes(event); await sleep(2)) {
    assert(Date.now() < deadline, `Never heard "${event}", only: ${events}`);
  }
}

const app = new Hono()
  .use((context, next) => (events.push(`opened ${registry.session.id}`), next()))
  .get('/text', ({ text }) => text('short'))
  .get('/long', ({ text }) => text('x'.repeat(3e6)))
  .get('/json', ({ json }) => json({ short: true }))
  .get('/empty', ({ body }) => body(null, 204))
  .get('/no-content', ({ json }) => json({}, 204))
  .get('/not-modified', ({ text }) => text('ignored', 304))
  .get('/stream', (context) =>
    streamText(context, async (stream) => {
      await stream.write(registry.session.id);
      await heard('go on');
      await stream.write(` ${registry.session.id}`);
    }),
  )
  .get('/events', (context) =>
    streamSSE(context, async (stream) => {
      await stream.writeSSE({ data: registry.session.id });
      await new Promise((resolve) => stream.onAbort(resolve));
    }),
  )
  .get('/slow', async ({ req, body }) => {
    await once(req.raw.signal, 'abort');
    await sleep(5);
    events.push(`finished ${registry.session.id}`);
    return body(new ReadableStream({ cancel: () => void events.push('cancelled') }));
  });

const threaded = threadPerFetch(registry, app.fetch, ({ headers }) => ({ user: headers.get('x-user') }));
const bare = (incoming, ...rest) => registry.runThread(() => app.fetch(incoming, ...rest), { user: 'bare' });
const fetch = (incoming, ...rest) => (incoming.headers.get('x-user') === 'bare' ? bare : threaded)(incoming, ...rest);

async function listen() {
  if (globalThis.Bun) {
    const server = globalThis.Bun.serve({ hostname, port: 0, fetch });
    return { port: server.port, stop: () => server.stop(true) };
  }
  const server = (await import('@hono/node-server')).serve({ hostname, port: 0, fetch });
  await once(server, 'listening');
  return { port: server.address().port, stop: () => server.close().closeAllConnections() };
}

const { port, stop } = await listen();
const send = (path, user, method) =>
  request({ hostname, port, path, method, agent: false, headers: { 'x-user': user } })
    .on('error', () => {})
    .end();
const answerTo = async (outgoing) => (await once(outgoing, 'response'))[0].setEncoding('utf8');
async function summaryOf(path, user, method) {
  const answer = await answerTo(send(path, user, method));
  const { 'content-type': type, 'content-length': length } = answer.headers;
  return { status: answer.statusCode, type, length, body: (await answer.toArray()).join('') };
}

for (const path of ['/text', '/long', '/json', '/empty', '/no-content', '/not-modified', '/missing']) {
  for (const method of ['GET', 'HEAD']) {
    assert.deepEqual(await summaryOf(path, method + path, method), await summaryOf(path, 'bare', method));
    await heard(`closed ${method}${path}`);
  }
}

const streamed = await answerTo(send('/stream', 'reader'));
await once(streamed, 'readable');
assert(!events.includes('closed reader'));
events.push('go on');
assert.equal((await streamed.toArray()).join(''), 'reader reader');
await heard('closed reader');

const listening = send('/events', 'listener');
assert.deepEqual(
  await once(
    (await answerTo(listening)).on('error', () => {}),
    'data',
  ),
  ['data: listener\n\n'],
);
assert(!events.includes('closed listener'));
listening.destroy();
await heard('closed listener');

const waiting = send('/slow', 'leaver');
await heard('opened leaver');
waiting.destroy();
await heard('closed leaver');
assert.deepEqual(events.slice(-3), ['finished leaver', 'cancelled', 'closed leaver']);

const count = (prefix) => events.filter((event) => event.startsWith(prefix)).length;
assert.equal(count('closed'), count('opened'));
await stop();
console.log('passed');
