import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { closedPort, startPostgres, startRedis } from '@needle/servers';
import { Queue } from 'bullmq';
import { createConfigFile } from '../config-file.js';
import { until } from '../waiting.js';

/** How many jobs the producer keeps waiting, so that a worker which starts too early finds one. */
const BACKLOG = 50;

/** Starts the program. `next` resolves to its next message, and `stop` to how it ended after SIGTERM. */
async function startProgram(args, cleanUps) {
  const child = fork(new URL('worker.js', import.meta.url), args, { silent: true, execArgv: [] });
  cleanUps.push(() => child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  const messages = on(child, 'message', { close: ['exit'] });
  async function next() {
    const { done, value } = await messages.next();
    if (done) throw new Error(`The program ended early:\n${(await ended)[2]}`);
    return value[0];
  }
  async function stop() {
    const began = performance.now();
    child.kill('SIGTERM');
    const [[exitCode], stdout, stderr] = await ended;
    const warnings = stderr.split('\n').filter((line) => line && line !== 'stopping on SIGTERM');
    return { exitCode, shutdownMs: Math.round(performance.now() - began), warnings, ...JSON.parse(stdout) };
  }
  await next();
  return { next, stop };
}

/** Keeps the queue filled with numbered jobs of 0 to 40 ms. The returned function stops, and resolves to their number. */
function produce(queue) {
  let count = 0;
  let isStopped = false;
  const job = () => ({ name: 'job', data: { number: ++count, duration: (count * 7) % 41 } });
  const ended = (async () => {
    for (; !isStopped; await sleep(10)) {
      if ((await queue.getWaitingCount()) < BACKLOG) await queue.addBulk(Array.from({ length: BACKLOG }, job));
    }
    return count;
  })();
  return () => ((isStopped = true), ended);
}

/** The edits that must be refused: by the schema, and by three kinds of database that fail the health check. */
async function badEdits(cleanUps) {
  const closed = await closedPort();
  const silent = createServer((socket) => socket.on('error', () => {}).resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(closed.release, () => silent.close());
  return [
    (good) => ({ ...good, pool: { ...good.pool, port: silent.address().port, connectionTimeoutMillis: 300 } }),
    (good) => ({ ...good, pool: { ...good.pool, password: 'mistyped' } }),
    (good) => ({ ...good, pool: { ...good.pool, port: closed.port } }),
    (good) => ({ ...good, concurrency: 0 }),
  ];
}

async function measure({ reloads, hasHooks }, cleanUps) {
  const started = async (server) => (cleanUps.push((await server).stop), server);
  const [redis, postgres] = [await started(startRedis()), await started(startPostgres({ password: 'soak' }))];
  await postgres.sql('CREATE TABLE done (job integer, revision integer); ALTER TABLE done OWNER TO app', 'app');
  const count = async (from) => Number(await postgres.sql(`SELECT count(*) FROM ${from}`, 'app'));
  const queue = new Queue('jobs', { connection: { url: redis.url }, defaultJobOptions: { removeOnComplete: true } });
  cleanUps.push(() => queue.close());

  // Each edit replaces the worker, and every fifth the pool too.
  const login = { host: '127.0.0.1', port: postgres.port, user: 'app', password: 'soak', database: 'app' };
  const configOf = (revision) => ({
    revision,
    redis: redis.url,
    concurrency: 2 + (revision % 4),
    pool: { ...login, application_name: `pool ${Math.floor(revision / 5)}` },
  });
  const file = createConfigFile(configOf(0));
  cleanUps.push(file.remove);
  const spoilers = await badEdits(cleanUps);
  const args = [file.path, ...(hasHooks ? [] : ['--no-hooks'])];

  const stopProducing = produce(queue);
  cleanUps.push(stopProducing);
  const program = await startProgram(args, cleanUps);
  const [refused, unexpected] = [[], []];
  for (let revision = 1; revision <= reloads; revision++) {
    const isBad = revision % 10 === 7;
    const config = configOf(revision);
    file.write(isBad ? spoilers[refused.length % spoilers.length](config) : config);
    const outcome = await program.next();
    if (outcome !== 'applied') refused.push(revision);
    if (isBad === (outcome === 'applied')) unexpected.push(`${revision} ${outcome}`);
  }

  // The signal comes while a long job is running, and more are waiting.
  const long = await queue.add('long', { number: 0, duration: 1500 }, { lifo: true });
  await until(() => count(`pg_stat_activity WHERE state = 'idle in transaction' AND now() - xact_start > '0.2 s'`));
  const ending = await program.stop();
  const longJobDone = await count(`done WHERE job = ${long.data.number}`);
  const { active: leftActive, waiting: leftWaiting } = await queue.getJobCounts();

  // A successor takes the jobs that are left, as after a deployment.
  const jobs = (await stopProducing()) + 1;
  const successor = await startProgram(args, cleanUps);
  await until(async () => !(await queue.getJobCountByTypes('waiting')));
  await successor.stop();

  const timesDone = (condition) => count(`(SELECT job FROM done GROUP BY job HAVING count(*) ${condition}) AS jobs`);
  return {
    reloads,
    refused: refused.length,
    unexpected,
    jobs,
    doneOnce: await timesDone('= 1'),
    doneTwice: await timesDone('> 1'),
    failed: await queue.getFailedCount(),
    revisionsThatWorked: await count('(SELECT DISTINCT revision FROM done) AS revisions'),
    underRefused: await count(`done WHERE revision = ANY ('{${refused}}')`),
    ...ending,
    longJobDone,
    leftActive,
    leftWaiting,
  };
}

/** Edits a busy worker's configuration `reloads` times, every tenth time badly, and sends SIGTERM. Resolves to figures. */
export async function soak({ reloads, hasHooks = true }) {
  const cleanUps = [];
  try {
    return await measure({ reloads, hasHooks }, cleanUps);
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

/** What is wrong with the figures of a soak, in words. */
export const faultsOf = (figures) =>
  Object.entries({
    'a good edit was refused, or a bad one applied': figures.unexpected.length,
    'a job was not done exactly once': figures.doneOnce !== figures.jobs || figures.failed,
    'a job ran under a refused configuration': figures.underRefused,
    'a job began after the stop hook': figures.begunAfterStop,
    'a running job was cut off': !figures.longJobDone || figures.leftActive,
    'the program did not end cleanly': figures.exitCode !== 0 || figures.warnings.length,
  }).flatMap(([fault, isFound]) => (isFound ? fault : []));
