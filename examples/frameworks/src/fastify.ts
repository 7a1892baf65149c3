import { threadPerRequest } from '@needle/pipeline';
import fastify from 'fastify';
import { run } from './run.js';
import { services } from './services.js';

const thread = threadPerRequest(services, ({ headers }) => ({ user: String(headers['x-user'] ?? 'guest') }));

const app = fastify();
app.addHook('onRequest', (request, reply, done) => thread(request.raw, reply.raw, done));
app.post<{ Body?: string }>('/greet', (request) => services.greeter.greet(request.body || 'Hello'));

await app.ready();
await run(app.server, services);
await app.close();
