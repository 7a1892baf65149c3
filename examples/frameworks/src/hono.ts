import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { run } from './run.js';
import { services } from './services.js';

const app = new Hono();
app.use(({ req }, next) => services.runThread(() => next(), { user: req.header('x-user') ?? 'guest' }));
app.post('/greet', async ({ req, json }) => json(await services.greeter.greet((await req.text()) || 'Hello')));

await run(createServer(getRequestListener(app.fetch)), services);
