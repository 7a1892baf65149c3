import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRegistry, onStart, onStop } from '@needle/core';
import { health } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { freePort, startPostgres, startRedis } from '@needle/servers';
import { Queue } from 'bullmq';
import { WebSocket } from 'undici';
import { killLaunched, launchNode } from '../../test/program.js';
import { importRecipe } from '../manual.js';
import { faultsOf, soak } from '../soak/soak.js';
import { until } from '../waiting.js';

const { createTimer } = await importRecipe('workers.md', 'timer.ts');
const { listen } = await importRecipe('workers.md', 'listener.ts');

describe('services that act', () => {
  let cleanUps;
  beforeEach(() => (cleanUps = [killLaunched]));
  afterEach(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  function registryWith(config) {
    const registry = createRegistry().use(lifecycles()).use(refresh()).registerValue('config', config);
    cleanUps.push(() => registry.dispose());
    return registry;
  }

  describe('a BullMQ worker', () => {
    it('does each job once across 40 reloads and a SIGTERM, and none for the 4 bad ones', async () => {
      const figures = await soak({ reloads: 40 });
      assert.deepEqual([faultsOf(figures), figures.refused], [[], 4], JSON.stringify(figures));
    });

    it('fails that soak without the hooks', async () => {
      const faults = faultsOf(await soak({ reloads: 10, hasHooks: false }));
      assert.ok(faults.includes('a job ran under a refused configuration'), String(faults));
    });
  });

  it('at SIGTERM, two workers and a timer begin nothing more, finish their work, and Socket.IO closes', async () => {
    const redis = await startRedis();
    const queues = ['jobs', 'mails'].map((name) => new Queue(name, { connection: { url: redis.url } }));
    cleanUps.push(redis.stop, ...queues.map((queue) => () => queue.close()));
    const program = launchNode(['../programs/acting.js', redis.url], { cwd: import.meta.dirname });
    const [, port] = await program.printed(/port (\d+)\./);
    const socket = new WebSocket(`ws://127.0.0.1:${port}/socket.io/?EIO=4&transport=websocket`);
    await once(socket, 'message');
    for (const queue of queues) await queue.add(`early ${queue.name}`, {});
    for (const name of ['early jobs', 'early mails', 'round']) await program.printed(new RegExp(`began ${name}`));

    program.kill('SIGTERM');
    // Neither worker waits for the other's running job before it stops.
    for (const { name } of queues) await program.printed(new RegExp(`closing ${name}`));
    for (const queue of queues) await queue.add('late', {});
    // A change during the shutdown starts no new worker.
    program.tell('reload');
    await program.printed(/reloaded/);
    await program.printed(/waiting for/);
    program.tell('finish');

    const { code, output } = await program.ended;
    assert.equal(code, 0, output);
    const named = (verb) => output.match(new RegExp(`(?<=${verb} ).*`, 'g')).sort();
    assert.deepEqual([named('began'), named('finished')], Array(2).fill(['early jobs', 'early mails', 'round']));
    assert.ok(output.indexOf('pool closed') > output.lastIndexOf('finished'), output);
    for (const queue of queues) {
      const { completed, waiting } = await queue.getJobCounts();
      assert.deepEqual({ completed, waiting }, { completed: 1, waiting: 1 });
    }
  });

  it('a cron timer follows its configuration, and never fires for a change that is refused', async () => {
    const rounds = [];
    const good = { name: 'first', pattern: '* * * * * *' };
    const registry = registryWith(good);
    const timer = (c) => {
      const { name, pattern } = c.config;
      return createTimer(c, pattern, async () => void rounds.push(name));
    };
    const twoRounds = (from = rounds.length) => until(() => rounds.length >= from + 2);
    await registry
      .register('timer', timer, { eager: true })
      .registerAsync('pool', async (c) => c.config.name === 'refused' && twoRounds().then(() => assert.fail('Down')))
      .start();

    await assert.rejects(registry.replace('config', { ...good, name: 'refused' }), /Down/);
    await assert.rejects(registry.replace('config', { ...good, pattern: 'now and then' }), /"timer"/);
    await registry.replace('config', { ...good, name: 'second' });
    assert.deepEqual(new Set(rounds.splice(0)), new Set(['first']));
    await twoRounds();
    assert.deepEqual(rounds, ['second', 'second']);
    await registry.dispose();
    await sleep(1100);
    assert.equal(rounds.length, 2);
  });

  it('a server that listens in its start hook never answers for a change that is refused', async () => {
    const ports = [await freePort(), await freePort()];
    const ask = (port) =>
      fetch(`http://127.0.0.1:${port}`).then(
        (response) => response.text(),
        ({ cause }) => cause.code,
      );
    function server(c) {
      const { port, name } = c.config;
      const created = createServer((_, response) => response.setHeader('connection', 'close').end(name));
      onStart(c, () => once(created.listen(port, '127.0.0.1'), 'listening'));
      return created;
    }
    let during;
    async function pool(c) {
      if (c.config.name !== 'refused') return;
      during = await Promise.all(ports.map(ask));
      throw new Error('Down');
    }
    const registry = registryWith({ port: ports[0], name: 'first' });
    await registry.register('server', server, { eager: true }).registerAsync('pool', pool).start();

    const refusal = await registry.replace('config', { port: ports[1], name: 'refused' }).catch((error) => error);
    assert.deepEqual(
      [during, refusal.code, refusal.disposalError],
      [['first', 'ECONNREFUSED'], 'BUILD_FAILED', undefined],
    );
    await registry.replace('config', { port: ports[1], name: 'second' });
    assert.equal(await ask(ports[1]), 'second');
    await until(async () => (await ask(ports[0])) !== 'first');
  });

  it('a server that closes in its stop hook hands its port over, and finishes its request', async () => {
    const port = await freePort();
    const ask = (path) => fetch(`http://127.0.0.1:${port}${path}`).then((response) => response.text());
    let finish;
    function server(c) {
      const { config } = c;
      const created = createServer(({ url }, response) =>
        c.runThread(async () => {
          if (url === '/slow') await new Promise((resolve) => (finish = resolve));
          response.setHeader('connection', 'close').end(config);
        }),
      );
      onStart(c, () => once(created.listen(port, '127.0.0.1'), 'listening'));
      onStop(c, () => created.close());
      return created;
    }
    const registry = await registryWith('first').register('server', server, { eager: true }).start();
    const slow = ask('/slow');
    await until(() => finish);
    cleanUps.push(finish);

    await registry.replace('config', 'second');
    assert.equal(await ask('/'), 'second');
    finish();
    assert.equal(await slow, 'first');
  });

  it("the manual's listener tries until PostgreSQL is back, hears each message once, and gives up at disposal", async () => {
    const { warn } = console;
    console.warn = () => {};
    let postgres = await startPostgres({ password: 'listener' });
    cleanUps.push(
      () => (console.warn = warn),
      () => postgres.stop(),
    );
    const heard = [];
    let attempts = 0;
    const registry = registryWith(postgres.url);
    const rebuild = () => (attempts++, registry.refresh('listener'));
    await registry
      .registerAsync('listener', (c) => listen(c, c.config, rebuild, (text) => heard.push(text)), {
        healthCheck: (client) => client.query('SELECT 1'),
      })
      .start();

    await postgres.stop();
    await until(() => attempts >= 3);
    assert.equal((await health(registry)).ok, false);
    postgres = await startPostgres({ port: postgres.port, password: 'listener' });
    await until(async () => (await health(registry)).ok);
    await postgres.sql(`NOTIFY news, 'one'; NOTIFY news, 'two'`, 'app');
    await until(() => heard.includes('two'));
    assert.deepEqual(heard, ['one', 'two']);

    attempts = 0;
    await postgres.stop();
    await until(() => attempts);
    await registry.dispose();
    const before = attempts;
    await sleep(1000);
    assert.equal(attempts, before);
  });
});
