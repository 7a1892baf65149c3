import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { text } from 'node:stream/consumers';
import { health } from '@needle/extras';
import type { Notes } from './notes.js';
import type { Services } from './services.js';

type Reply = [status: number, body: unknown];

const LONGEST_NOTE = 10_000;

async function serveNotes(notes: Notes, request: IncomingMessage): Promise<Reply> {
  if (request.method === 'GET') return [200, await notes.latest()];
  if (request.method !== 'POST') return [405, 'Use GET or POST.'];
  const length = Number(request.headers['content-length']);
  if (!(length <= LONGEST_NOTE)) return [400, `A note needs a Content-Length of at most ${LONGEST_NOTE}.`];
  await notes.add(await text(request));
  return [201, await notes.latest()];
}

async function route(services: Services, request: IncomingMessage): Promise<Reply> {
  if (request.url === '/health') {
    // One tenant's database must not take the program away from all the others.
    const report = await health(services, { optional: ['pool'] });
    return [report.ok ? 200 : 503, report];
  }
  const tenant = /^\/([\w-]+)\/notes$/.exec(request.url!)?.[1];
  if (!tenant || !services.optional('pool', tenant)) return [404, 'Not found.'];
  // A pool that is swapped or removed stays open until the threads that were running have ended.
  return services.runThread((thread) => serveNotes(thread.notes, request), { tenant });
}

export async function listen(services: Services, port: number): Promise<Server> {
  const server = createServer(async (request, response) => {
    const [status, body] = await route(services, request).catch((error: Error): Reply => {
      console.error(`${request.url}: ${error.message}`);
      return [500, 'The request failed.'];
    });
    response.writeHead(status, { 'content-type': 'application/json' }).end(`${JSON.stringify(body)}\n`);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
