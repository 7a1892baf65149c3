// Each source is changed and broken in a random order, and then works again with no further change or message.
import fs, { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRegistry } from '@needle/core';
import { layers, liveConfig, refresh } from '@needle/refresh';
import { directorySource, envSource, fileSource, redisSource } from '@needle/refresh/node';
import { askRedis, startRedis } from '@needle/servers';
import { expect } from 'chai';
import fc from 'fast-check';
import IoRedis from 'ioredis';
import { createClient } from 'redis';
import sinon from 'sinon';
import { needsRedis } from './support/needs-redis.js';
import { lagOf } from './support/status.js';
import { until } from './support/waiting.js';

const SEED = Number(process.env.SEED ?? 23);
const RUNS = Number(process.env.RUNS ?? 3);
const times = { settleTime: 2, pollInterval: 0 };

/** `open` returns a source, how to `save` a version, the `faults` that it can have, and how to `repair` them all. */
function endsWithLatestValue(open) {
  const step = fc.record({ fault: fc.option(fc.nat(), { freq: 3 }), isRepaired: fc.boolean(), pause: fc.nat(15) });
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 12 }), async (steps) => {
    const { source, save, faults, repair, close } = await open();
    let version = 0;
    await save(version);
    const registry = createRegistry()
      .use(refresh({ onError() {}, timeout: 1000 }))
      .use(liveConfig('config', source))
      .registerAsync('pool', async (c) => c.config.version);
    try {
      await registry.start();
      for (const { fault, isRepaired, pause } of steps) {
        if (isRepaired) await repair();
        if (fault !== null) await faults[fault % faults.length]();
        await sleep(pause);
        await save(++version);
        await sleep(pause);
      }
      await repair();
      await until(() => registry.pool === `v${version}` && !lagOf(registry));
    } finally {
      await registry.dispose();
      await close?.();
    }
  });
  return fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
}

describe('a source that breaks at random moments ends with its latest value:', function () {
  this.timeout(RUNS * 40_000);

  function onDisk(name, textOf, sourceOf) {
    const folder = mkdtempSync(join(tmpdir(), 'needle-broken-'));
    const file = join(folder, name);
    const failure = (code) => Object.assign(new Error(code), { code });
    const repair = () => (sinon.restore(), syncBuiltinESMExports());
    const stub = (object, member, fake) => () => {
      if (!object[member].restore) sinon.stub(object, member).callsFake(fake);
      syncBuiltinESMExports();
    };
    return {
      source: sourceOf(file, folder),
      save(version) {
        writeFileSync(join(folder, '.draft'), textOf(version));
        renameSync(join(folder, '.draft'), file);
      },
      faults: [
        stub(fs.promises, 'open', () => Promise.reject(failure('EMFILE'))),
        stub(fs.promises, 'readdir', () => Promise.reject(failure('EIO'))),
        stub(fs.promises, 'open', () => new Promise(() => {})),
        stub(fs, 'watch', sinon.stub().throws(failure('ENOSPC'))),
        () => writeFileSync(file, ''),
        () => writeFileSync(file, 'a: [\0'),
        () => rmSync(file),
      ],
      repair,
      close: () => (repair(), rmSync(folder, { recursive: true })),
    };
  }

  it('a file under variables', () =>
    endsWithLatestValue(() =>
      onDisk(
        'app.yml',
        (n) => `version: v${n}`,
        (file) => layers(fileSource(file, times), envSource('NEEDLE_NONE_')),
      ),
    ));

  it('a folder', () =>
    endsWithLatestValue(() =>
      onDisk(
        'version',
        (n) => `v${n}\n`,
        (_, folder) => directorySource(folder, times),
      ),
    ));

  it("a user's own", () =>
    endsWithLatestValue(() => {
      let [version, notify, load, isDeaf] = [];
      return {
        source: { load: () => load?.() ?? { version }, watch: (given) => void (notify = given) },
        save: (n) => ((version = `v${n}`), isDeaf || notify?.()),
        faults: [
          () => (load = () => Promise.reject(new Error('503'))),
          () => (load = () => new Promise(() => {})),
          () => (load = () => sleep(30, { version })),
          () => ((isDeaf = true), notify(new Error('lost'))),
        ],
        repair() {
          if (isDeaf) notify();
          [load, isDeaf] = [];
        },
      };
    }));

  describe('Redis with', () => {
    let server;
    before(needsRedis);
    before(async () => (server = await startRedis()));
    after(() => server?.stop());
    const ask = (...command) => askRedis(server.port, ...command);
    const login = { username: 'app', password: 'app' };
    const nodeRedis = (socket) => async () => {
      const client = createClient({ ...login, socket: { host: '127.0.0.1', port: server.port, ...socket } });
      await client.on('error', () => {}).connect();
      return [client, () => client.isOpen && client.destroy()];
    };
    const ioRedis = (options) => async () => {
      const client = new IoRedis({ ...login, host: '127.0.0.1', port: server.port, lazyConnect: true, ...options });
      await client.on('error', () => {}).connect();
      return [client, () => client.disconnect()];
    };
    const repair = () => ask('acl', 'setuser', 'app', 'on', '>app', '~*', '&*', '+@all');

    for (const [name, connect] of Object.entries({
      'node-redis': nodeRedis(),
      'node-redis that never reconnects': nodeRedis({ reconnectStrategy: false }),
      ioredis: ioRedis(),
      'ioredis that never reconnects': ioRedis({ retryStrategy: null }),
    })) {
      it(name, () =>
        endsWithLatestValue(async () => {
          await repair();
          const [client, close] = await connect();
          return {
            source: redisSource(client, 'app'),
            async save(n) {
              await ask('set', 'app', `{"version":"v${n}"}`);
              await ask('publish', 'needle:config:app', '');
            },
            faults: [
              () => ask('client', 'kill', 'type', 'pubsub'),
              () => ask('client', 'kill', 'user', 'app'),
              () => ask('acl', 'setuser', 'app', '-get'),
              () => ask('acl', 'setuser', 'app', 'off').then(() => ask('client', 'kill', 'user', 'app')),
              () => ask('del', 'app'),
            ],
            repair,
            close,
          };
        }),
      );
    }

    it('a socket timeout, which closes an idle client for good', async () => {
      await repair();
      await ask('set', 'idle', '{"n":1}');
      const [client, close] = await nodeRedis({ socketTimeout: 500 })();
      const onError = sinon.spy();
      const registry = await createRegistry()
        .use(refresh({ onError }))
        .use(liveConfig('config', redisSource(client, 'idle')))
        .start();
      try {
        await until(() => !client.isOpen);
        await ask('set', 'idle', '{"n":2}');
        await ask('publish', 'needle:config:idle', '');
        await until(() => registry.config.n === 2);
      } finally {
        await registry.dispose();
        close();
      }
    });

    it('a dropped subscriber, whose gap is reported', async () => {
      await repair();
      await ask('set', 'gap', '{"n":1}');
      const [client, close] = await ioRedis({ retryStrategy: null })();
      const onError = sinon.spy();
      const registry = await createRegistry()
        .use(refresh({ onError }))
        .use(liveConfig('config', redisSource(client, 'gap')))
        .start();
      await ask('client', 'kill', 'type', 'pubsub');
      await until(() => onError.called && !lagOf(registry)).finally(() => (close(), registry.dispose()));
      expect(onError.args.map(([{ message }]) => message)).to.eql([
        'Cannot follow Redis key "gap": the connection has closed. The last good value stays.',
      ]);
    });
  });
});
