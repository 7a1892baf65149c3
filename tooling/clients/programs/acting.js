// A program under `run` with a BullMQ worker, a cron timer, and a server with Socket.IO. It prints what each does.
// A job lasts until the line "finish" arrives. The line "reload" refreshes the worker.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { createRegistry, onStart } from '@needle/core';
import { run } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { Server } from 'socket.io';
import { importRecipe } from '../manual.js';

const { createWorker } = await importRecipe('workers.md', 'worker.ts');
const { createTimer } = await importRecipe('workers.md', 'timer.ts');

const input = createInterface(process.stdin);
process.stdin.unref();
const finished = new Promise((resolve) => input.on('line', (line) => line === 'finish' && resolve()));
input.on('line', async (line) => {
  if (line !== 'reload') return;
  await registry.refresh('worker').catch(() => {});
  console.log('reloaded');
});

async function work(name) {
  console.log(`began ${name}`);
  await finished;
  console.log(`finished ${name}`);
}

function listenOnStart(c) {
  const server = createServer();
  onStart(c, () => once(server.listen(0, '127.0.0.1'), 'listening'));
  return server;
}

const workerNamed = (queue) => async (c) => {
  const options = { connection: { url: process.argv[2] }, concurrency: 5 };
  const worker = await createWorker(c, queue, options, (job) => c.runThread(() => work(job.name)));
  return worker.on('closing', () => console.log(`closing ${queue}`));
};

const registry = createRegistry()
  .use(lifecycles())
  .use(refresh())
  .registerAsync('worker', workerNamed('jobs'))
  .registerAsync('mailer', workerNamed('mails'))
  .register('timer', (c) => createTimer(c, '* * * * * *', () => work('round')), { eager: true })
  .register('server', listenOnStart)
  .register('io', (c) => new Server(c.server), { eager: true, dispose: (io) => io.close() })
  .registerAsync('pool', async () => ({}), { dispose: () => console.log('pool closed') });

await run(registry, { timeout: 60_000, onStart: () => console.log(`port ${registry.server.address().port}.`) });
