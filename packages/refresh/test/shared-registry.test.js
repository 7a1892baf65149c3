import { createRegistry, decorate, mount, override, token } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, sharedRegistry } from '@needle/refresh';
import { expect } from 'chai';

describe('sharedRegistry', () => {
  const opened = new Set();
  let log;

  beforeEach(() => (log = []));
  afterEach(async () => {
    delete process.env.NODE_ENV;
    for (const registry of opened) await registry.dispose();
    opened.clear();
  });

  /** Does what one run of the user's module does. */
  async function load(block, options, fresh = createRegistry({ name: 'shop' })) {
    const registry = await sharedRegistry(fresh, block, options);
    opened.add(registry);
    return registry;
  }
  const refusalOf = (promise) => promise.then(expect.fail, (error) => `${error.code}: ${error.message}`);
  const resource = (name) => (log.push(`open ${name}`), { name, [Symbol.dispose]: () => log.push(`close ${name}`) });
  const version = (n) => (container) =>
    container
      .registerValue('host', `host ${n}`)
      .register('url', (c) => c.host, { model: 'prototype' })
      .register('pool', (c) => resource(`pool ${n} on ${c.url}`))
      .register('users', (c) => resource(`users ${n} with ${c.pool.name}`));

  it('returns the first registry unchanged in production', async () => {
    process.env.NODE_ENV = 'production';
    const first = await load(version(1));
    first.users;
    expect(await load(version(2))).to.equal(first);
    expect(first.users.name).to.equal('users 1 with pool 1 on host 1');
    expect(log).to.have.length(2);
  });

  it('keeps registries with other names apart, and replaces one that was disposed', async () => {
    const first = await load(version(1));
    expect((await load(version(2), {}, createRegistry({ name: 'blog' }))).host).to.equal('host 2');
    expect(first.host).to.equal('host 1');
    await first.dispose();
    expect((await load(version(3))).host).to.equal('host 3');
  });

  it('rebuilds built services with the new code, and disposes the old ones', async () => {
    const registry = await load(version(1));
    registry.pool;
    expect(await load(version(2))).to.equal(registry);
    expect(log).to.eql(['open pool 1 on host 1', 'open pool 2 on host 2', 'close pool 1 on host 1']);
  });

  it('keeps a named service and what it depends on, once it is built', async () => {
    await load(version(0), { keep: ['pool'] });
    for (const n of [1, 2, 3]) {
      const { users } = await load(version(n), { keep: ['pool'] });
      expect(users.name).to.equal(`users ${n} with pool 1 on host 1`);
    }
    expect(log.filter((line) => /^\w+ pool/.test(line))).to.eql(['open pool 1 on host 1']);
  });

  for (const [kind, nest] of Object.entries({
    namespace: (block) => (container) => container.namespace('db', block),
    module: (block) => (container) => container.use(mount('db', { registerServices: block })),
  })) {
    it(`keeps a service in a ${kind}, and applies edits to its siblings`, async () => {
      for (const n of [1, 2, 3]) {
        const { db } = await load(nest(version(n)), { keep: ['db.pool'] });
        expect(db.users.name).to.equal(`users ${n} with pool 1 on host 1`);
      }
      expect(log.filter((line) => /^\w+ pool/.test(line))).to.eql(['open pool 1 on host 1']);
    });
  }

  it('keeps following the configuration of a kept service', async () => {
    const watchers = new Set();
    let size = 1;
    const source = { load: () => ({ size }), watch: (notify) => (watchers.add(notify), () => watchers.delete(notify)) };
    const block = (c) => c.use(liveConfig('config', source)).register('pool', (c) => resource(`${c.config.size}`));
    const registry = await load(block, { keep: ['pool'] });
    await registry.start();
    registry.pool;
    await load(block, { keep: ['pool'] });
    expect([log, watchers.size]).to.eql([['open 1'], 1]);
    size = 2;
    await registry.refresh('config');
    expect(registry.pool.name).to.equal('2');
  });

  it('removes a service that the block no longer registers', async () => {
    const registry = await load(version(1));
    registry.pool;
    await load((container) => container.registerValue('other', 1));
    expect(registry.keys()).to.eql(['other']);
    expect(log.at(-1)).to.equal('close pool 1 on host 1');
  });

  it('keeps the old services when an edit is refused, and takes the next', async () => {
    const registry = await load(version(1));
    const { users } = registry;
    const broken = (container) => override(version(2)(container), 'users', () => JSON.parse('{'));
    expect(await refusalOf(load(broken))).to.match(/^BUILD_FAILED/);
    expect(registry.users).to.equal(users);
    expect((await load(version(3))).users.name).to.equal('users 3 with pool 3 on host 3');
  });

  it('applies overlapping calls in order, and builds nothing that was not built', async () => {
    const block = (n) => (container) => version(n)(container).registerAsync('queue', async () => resource('queue'));
    const [registry] = await Promise.all([1, 2, 3].map((n) => load(block(n))));
    expect([registry.host, log]).to.eql(['host 3', []]);
  });

  it('leaves the services of the first argument and of named plugins in place', async () => {
    const key = token('clock');
    const library = {
      pluginName: 'mail',
      registerServices: (c) => c.namespace('mail', (mail) => mail.register('sender', () => resource('sender'))),
    };
    for (const n of [1, 2]) {
      const fresh = createRegistry({ name: 'shop' }).register(key, () => resource('clock'));
      const registry = await load((container) => version(n)(container.use(lifecycles()).use(library)), {}, fresh);
      expect([registry.get(key).name, registry.mail.sender.name]).to.eql(['clock', 'sender']);
    }
    expect(log).to.eql(['open clock', 'open sender']);
  });

  it('says what to use in place of a class or a token', async () => {
    for (const key of [class Clock {}, token('clock')]) {
      const refusal = await refusalOf(load((container) => container.register(key, () => 1)));
      expect(refusal).to.match(/^INVALID_CONFIGURATION: .*clock.*Use a string or Symbol\.for/i);
    }
    const key = Symbol.for('clock');
    expect((await load((container) => container.registerValue(key, 1))).get(key)).to.equal(1);
  });

  it('refuses a block that changes a service of the first argument', async () => {
    for (const change of [override, decorate]) {
      const fresh = createRegistry({ name: 'shop' }).register('price', () => 1);
      const refusal = await refusalOf(load((container) => change(container, 'price', () => 2), {}, fresh));
      expect(refusal).to.match(/price.*first argument/);
    }
  });

  it('names what is wrong with its arguments', async () => {
    expect(await refusalOf(load(version(1), {}, createRegistry()))).to.include('with a name');
    expect(await refusalOf(load())).to.include('and a function');
    expect(await refusalOf(load(async () => {}))).to.include('cannot be async');
    expect(await refusalOf(load(version(1), { kept: [] }))).to.include('no option "kept"');
    expect(await refusalOf(load(version(1), { keep: 'pool' }))).to.include('an array');
    expect(await refusalOf(load(version(1), { keep: ['pol'] }))).to.match(/^SERVICE_NOT_FOUND.*"pool"/);
  });
});
