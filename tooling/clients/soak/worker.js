// The program under the soak: the manual's BullMQ worker, whose jobs each write one row in the manual's transaction.
// Usage: node worker.js CONFIG_FILE [--no-hooks]. It tells its parent of each reload, and prints its counts as it exits.
import { setTimeout as sleep } from 'node:timers/promises';
import { createRegistry, onDispose, onStop } from '@needle/core';
import { run } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, refresh } from '@needle/refresh';
import { fileSource } from '@needle/refresh/node';
import { Worker } from 'bullmq';
import pg from 'pg';
import { importRecipe } from '../manual.js';

const { createWorker } = await importRecipe('workers.md', 'worker.ts');
const { beginTransaction } = await importRecipe('transactions.md', 'transaction.ts');

const [path, flag] = process.argv.slice(2);
const counts = { begunAfterStop: 0, runningAtSignal: 0 };
let running = 0;

/** For comparison: a worker that takes jobs from its factory until its disposer. */
async function createEagerWorker(c, queue, options, work) {
  const worker = new Worker(queue, work, options);
  onDispose(c, () => worker.close());
  await worker.waitUntilReady();
  return worker;
}

async function record(thread, job, revision) {
  const { query } = await thread.resolve('transaction');
  await query('INSERT INTO done VALUES ($1, $2)', [job.data.number, revision]);
  await sleep(job.data.duration);
}

async function startWorker(c) {
  const { redis, revision, concurrency } = c.config;
  let hasStopped = false;
  async function work(job) {
    if (hasStopped) counts.begunAfterStop++;
    running++;
    await c.runThread((thread) => record(thread, job, revision)).finally(() => running--);
  }
  const create = flag === '--no-hooks' ? createEagerWorker : createWorker;
  const worker = await create(c, 'jobs', { connection: { url: redis }, concurrency }, work);
  onStop(c, () => void (hasStopped = true));
  return worker;
}

const validate = (value) => (value.concurrency > 0 ? { value } : { issues: [{ message: 'No concurrency' }] });

// The worker is registered before the pool and does not look it up, so it is built before the pool is checked.
const registry = createRegistry()
  .use(lifecycles())
  .use(
    refresh({
      timeout: 30_000,
      onRefresh: () => process.send('applied'),
      onError: (error) => process.send(`refused: ${error.message}`),
    }),
  )
  .use(liveConfig('config', fileSource(path, { settleTime: 5 }), { schema: { '~standard': { validate } } }))
  .registerAsync('worker', startWorker)
  .registerAsync('pool', async (c) => new pg.Pool({ ...c.config.pool }), {
    healthCheck: (pool) => pool.query('SELECT 1'),
    dispose: (pool) => pool.end(),
  })
  .registerAsync('transaction', beginTransaction, { model: 'threaded' });

process.once('SIGTERM', () => (counts.runningAtSignal = running));
process.once('exit', () => console.log(JSON.stringify(counts)));
await run(registry, { timeout: 30_000, onStart: () => process.send('started') });
