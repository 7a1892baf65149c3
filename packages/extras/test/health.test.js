import { createRegistry } from '@needle/core';
import { health } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';

const never = () => new Promise(() => {});
const fail = (reason) => () => Promise.reject(reason);
const withoutTimes = ({ ok, services }) => ({
  ok,
  services: Object.fromEntries(Object.entries(services).map(([name, { ms, ...rest }]) => [name, rest])),
});

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** A registry whose services are built, and have not been checked. */
function built(checks) {
  const registry = createRegistry();
  for (const [name, healthCheck] of Object.entries(checks)) registry.register(name, () => ({}), { healthCheck })[name];
  return registry;
}

describe('health', () => {
  it('gives the outcome of each check by full name, as plain data', async () => {
    const registry = built({ queue: fail(new Error('No route')), plain: undefined });
    registry.namespace('store', (store) => store.register('pool', () => ({}), { healthCheck: () => 'ignored' }));
    registry.store.pool;

    const found = await health(registry);
    expect(withoutTimes(found)).to.eql({
      ok: false,
      services: { queue: { ok: false, error: 'No route' }, 'store.pool': { ok: true } },
    });
    expect(found.services.queue.ms).to.be.at.least(0);
    expect(JSON.parse(JSON.stringify(found))).to.eql(found);
  });

  it('builds nothing, and does not wait for a build', async () => {
    const healthCheck = fail(new Error('Checked'));
    const registry = createRegistry()
      .use(lifecycles())
      .register('lazy', expect.fail, { healthCheck })
      .register('deferred', expect.fail, { healthCheck, model: 'singleton_deferred' })
      .registerAsync('slow', never, { healthCheck });
    registry.deferred;
    registry.resolve('slow');
    expect(await health(registry)).to.eql({ ok: true, services: {} });
  });

  it('runs the checks together', async () => {
    const [first, second] = [gate(), gate()];
    const registry = built({ a: () => (first.open(), second), b: () => (second.open(), first) });
    expect((await health(registry, { timeout: Infinity })).ok).to.equal(true);
  });

  it('fails a check that is late, and passes the others', async () => {
    const { ok, services } = await health(built({ stuck: never, fine() {} }), { timeout: 5 });
    expect([ok, services.stuck.ok, services.fine.ok]).to.eql([false, false, true]);
    expect(services.stuck.error).to.include('within 5 ms');
  });

  it('gives a reason whatever was thrown', async () => {
    const refused = new AggregateError([new Error('refused ::1'), new Error('refused 127.0.0.1')]);
    const { services } = await health(built({ a: fail(refused), b: fail(undefined), c: fail(new RangeError()) }));
    expect(Object.values(services).map(({ error }) => error)).to.eql([
      'refused ::1; refused 127.0.0.1',
      'undefined',
      'RangeError',
    ]);
  });

  it('fails a multiton if any of its instances fails', async () => {
    const healthCheck = ({ name }) => name === 'b' && fail(new Error('b is down'))();
    const registry = createRegistry()
      .use(lifecycles())
      .register('shard', (c, point, name) => ({ name }), { model: 'multiton', healthCheck });
    for (const name of 'abc') registry.shard(name);
    expect(withoutTimes(await health(registry)).services).to.eql({
      shard: { ok: false, error: 'shard("b"): b is down' },
    });
  });

  it('covers the ancestors of a scope or child', async () => {
    const registry = built({ pool: fail(new Error('Down')) });
    for (const below of [registry.createScope(), createRegistry({ parent: registry })]) {
      expect(withoutTimes(await health(below))).to.eql({ ok: false, services: { pool: { ok: false, error: 'Down' } } });
    }
  });

  it('is not ok once disposal has begun, and then checks nothing', async () => {
    const [checked, closed] = [gate(), gate()];
    let checks = 0;
    const registry = createRegistry().register('pool', () => ({}), {
      healthCheck: () => (checks++, checked),
      dispose: () => closed,
    });
    registry.pool;
    const overtaken = health(registry);
    const disposal = registry.dispose();
    checked.open();
    expect((await overtaken).ok).to.equal(false);
    expect(await health(registry)).to.eql({ ok: false, services: {} });
    closed.open();
    await disposal;
    expect(await health(registry)).to.eql({ ok: false, services: {} });
    expect(checks).to.equal(1);
  });

  describe('during a refresh', () => {
    let registry, pools;
    beforeEach(async () => {
      pools = [];
      const open = () => pools[pools.push({ checks: 0, isOpen: true }) - 1];
      async function healthCheck(pool) {
        pool.checks++;
        await pool.pause;
        if (!pool.isOpen) throw new Error('Closed');
      }
      registry = await createRegistry()
        .use(refresh())
        .register('pool', open, { healthCheck, dispose: (pool) => (pool.isOpen = false) })
        .registerAsync('user', async (c) => [c.pool, await pools.hold])
        .start();
    });
    afterEach(() => registry.dispose());

    async function checkedPools() {
      for (const pool of pools) pool.checks = 0;
      await health(registry);
      return pools.map(({ checks }) => checks);
    }

    it('checks the instance in use, and neither one built aside nor one that drains', async () => {
      const request = registry.createScope();
      pools.hold = gate();
      const refreshed = registry.refresh('pool');
      while (!pools[1]) await new Promise(setImmediate);
      expect(await checkedPools()).to.eql([1, 0]);
      pools.hold.open();
      await refreshed;
      expect(await checkedPools()).to.eql([0, 1]);
      await request.dispose();
    });

    it('keeps an instance open under its check', async () => {
      pools[0].pause = gate();
      const checking = health(registry);
      await registry.refresh('pool');
      await new Promise(setImmediate);
      pools[0].pause.open();
      expect((await checking).ok).to.equal(true);
      await new Promise(setImmediate);
      expect(pools[0].isOpen).to.equal(false);
    });
  });

  it('refuses what is not a registry, an unknown option and a bad timeout', async () => {
    const refusalOf = (...args) => health(...args).catch(({ message }) => message);
    expect(await refusalOf({})).to.equal('health() takes a registry.');
    expect(await refusalOf(createRegistry(), 100)).to.include('as an object');
    expect(await refusalOf(createRegistry(), { timout: 1 })).to.include('no option "timout"');
    expect(await refusalOf(createRegistry(), { timeout: '1s' })).to.include('"timeout" of health() must be a number');
  });
});
