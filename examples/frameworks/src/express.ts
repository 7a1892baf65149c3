import { createServer } from 'node:http';
import { threadPerRequest } from '@needle/pipeline';
import express, { type Request } from 'express';
import { run } from './run.js';
import { services } from './services.js';

const app = express();
app.use(threadPerRequest(services, (request: Request) => ({ user: request.get('x-user') ?? 'guest' })));
app.post('/greet', express.text(), async (request, response) => {
  response.json(await services.greeter.greet(request.body || 'Hello'));
});

await run(createServer(app), services);
