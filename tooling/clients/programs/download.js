// Serves 20 MB under `run`, with the framework that its argument names, and with a thread for each request.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRegistry } from '@needle/core';
import { run } from '@needle/extras';
import { lifecycles, threadPerFetch, threadPerRequest } from '@needle/pipeline';

const BODY = 'x'.repeat(20e6);
const registry = createRegistry().use(lifecycles());
const thread = threadPerRequest(registry);

async function listen(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const FRAMEWORKS = {
  async Express() {
    const { default: express } = await import('express');
    return listen(express().use(thread, (_, response) => response.send(BODY)));
  },
  async Fastify() {
    const app = (await import('fastify')).default();
    app.addHook('onRequest', (request, reply, done) => thread(request.raw, reply.raw, done)).get('/', () => BODY);
    await app.listen({ port: 0, host: '127.0.0.1' });
    return app;
  },
  async Hono() {
    const [{ Hono }, { getRequestListener }] = await Promise.all([import('hono'), import('@hono/node-server')]);
    const app = new Hono().get('/', ({ text }) => text(BODY));
    return listen(getRequestListener(threadPerFetch(registry, app.fetch)));
  },
};

registry.registerAsync('server', FRAMEWORKS[process.argv[2]]);
const portOf = ({ server }) => (server.server ?? server).address().port;
await run(registry, { timeout: 60_000, onStart: () => console.log(`port ${portOf(registry)}.`) });
