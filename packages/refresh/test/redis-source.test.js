import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRegistry } from '@needle/core';
import { liveConfig } from '@needle/refresh';
import { publishConfig, redisSource } from '@needle/refresh/node';
import { expect } from 'chai';
import { createClient } from 'redis';
import { freePort, hasRedis, startRedis } from './support/redis-server.js';
import { rejectionOf, until } from './support/waiting.js';

const urlOf = (port) => `redis://127.0.0.1:${port}`;

async function withClient(port, work) {
  const client = await createClient({ url: urlOf(port) }).connect();
  try {
    return await work(client);
  } finally {
    client.destroy();
  }
}

describe('redisSource, with a real redis-server', () => {
  let folder, port, stop, fleet;
  const publish = (url, at = port) => withClient(at, (client) => publishConfig(client, 'settings', { url }));
  const allReach = (url) => until(() => fleet.every(({ urls }) => urls.at(-1) === url));

  function follow() {
    const child = fork(new URL('./support/redis-follower.js', import.meta.url), [urlOf(port)]);
    const follower = { child, urls: [], errors: [] };
    child.on('message', ({ url, error }) => (error ? follower.errors.push(error) : follower.urls.push(url)));
    return follower;
  }

  before(function () {
    if (hasRedis()) return;
    if (process.env.NEEDLE_REQUIRE_REDIS) throw new Error('redis-server is not on the PATH.');
    this.skip();
  });
  beforeEach(async () => {
    fleet = [];
    folder = mkdtempSync(join(tmpdir(), 'needle-redis-'));
    stop = await startRedis((port = await freePort()), folder);
  });
  afterEach(async () => {
    for (const { child } of fleet) child.kill();
    await stop();
    rmSync(folder, { recursive: true });
  });

  it('has two processes follow a value, catch up after a restart, and end by themselves', async () => {
    await publish('first');
    fleet = [follow(), follow()];
    await allReach('first');
    await publish('second');
    await allReach('second');

    // The value changes on another port, where the fleet cannot hear of it.
    await stop();
    const elsewhere = await freePort();
    stop = await startRedis(elsewhere, folder);
    await publish('missed', elsewhere);
    await stop();
    stop = await startRedis(port, folder);
    await allReach('missed');
    await publish('last');
    await allReach('last');

    for (const { child, urls, errors } of fleet) {
      expect(urls).to.deep.equal(['first', 'second', 'missed', 'last']);
      expect(errors.filter((error) => error.startsWith('Cannot follow Redis key "settings"'))).to.have.length(1);
      child.disconnect();
      expect(await once(child, 'exit')).to.deep.equal([0, null]);
    }
  });

  it('keeps the last good value when the key is spoiled, and does not quote it', async () => {
    await publish('first');
    fleet = [follow()];
    await allReach('first');
    await withClient(port, async (client) => {
      await client.set('settings', '{ "password": hunter2 }');
      await client.publish('needle:config:settings', '');
    });
    const [{ urls, errors }] = fleet;
    await until(() => errors.length);
    expect(errors[0]).to.include('"settings" does not hold JSON').and.not.include('hunter2');
    expect(urls).to.deep.equal(['first']);
  });

  it('fails the start on a missing key, and closes its own connection', () =>
    withClient(port, async (client) => {
      const registry = createRegistry().use(liveConfig('config', redisSource(client, 'nothing')));
      expect((await rejectionOf(registry.start())).message).to.include('"nothing" does not exist');
      await until(async () => (await client.clientList()).length === 1);
    }));
});

describe('redisSource and publishConfig', () => {
  it('refuse wrong arguments', async () => {
    expect(() => redisSource('redis://', 'key')).to.throw('takes a client');
    expect(() => redisSource(createClient(), '')).to.throw('name of a Redis key');
    expect((await rejectionOf(publishConfig(createClient(), 'key', '{}'))).message).to.include('as an object');
  });
});
