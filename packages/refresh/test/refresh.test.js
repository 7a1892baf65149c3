import { createRegistry, live } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('refresh and replace', () => {
  let journal, registry, onRefresh, onError;
  beforeEach(() => {
    journal = createJournal();
    onRefresh = sinon.spy();
    onError = sinon.spy();
    registry = createRegistry().use(lifecycles()).use(interceptors()).use(refresh({ onRefresh, onError }));
  });
  afterEach(() => registry.dispose());

  it('builds a name that was registered again, all or nothing', async () => {
    const { pool } = registry.register('pool', () => journal.open('pool'));
    registry.register('pool', () => expect.fail('bad'));
    expect((await rejectionOf(registry.refresh('pool'))).code).to.equal('BUILD_FAILED');
    expect(pool.isClosed).to.equal(false);
    registry.register('pool', () => journal.open('pool'));
    expect(await registry.refresh('pool')).to.deep.equal({ rebuilt: ['pool'], kept: [] });
    expect(journal.take()).to.deep.equal(['open pool 1', 'open pool 2', 'close pool 1']);
  });

  it('leaves open an object that a new registration gives again', async () => {
    const pool = journal.open('pool');
    registry.register('pool', () => pool).pool;
    await registry.register('pool', () => pool).refresh('pool');
    expect(pool.isClosed).to.equal(false);
  });

  it('reaches the users of a value that was registered again', async () => {
    registry.registerValue('url', 'a').register('pool', ({ url }) => ({ url })).pool;
    await registry.registerValue('url', 'b').refresh('url');
    expect(registry.pool.url).to.equal('b');
  });

  it("reaches a service through a tenant's, and through a scope that its factory opened", async () => {
    await registry
      .registerValue('url', 'a')
      .register('tenant', (parent) => createRegistry({ parent }).register('store', ({ url }) => ({ url })))
      .register('report', (c) => c.tenant.store.url, { eager: true })
      .registerAsync('step', async (c) => settle().then(() => c.url), { model: 'scoped' })
      .registerAsync('migration', (c) => settle().then(() => c.runThread((scope) => scope.resolve('step'))))
      .start();
    await registry.replace('url', 'b');
    expect([registry.report, registry.migration]).to.deep.equal(['b', 'b']);
  });

  it('closes and rebuilds what was built on an exclusive service while that was closing', async () => {
    const closing = gate();
    registry
      .register('port', () => journal.open('port'), { exclusive: true, dispose: () => closing.promise })
      .register('client', ({ port }) => journal.open('client', { port })).port;
    const refreshing = registry.refresh('port');
    await settle();
    registry.client;
    closing.open();
    await refreshing;
    expect(journal.take()).to.deep.equal([
      'open port 1',
      'open client 1',
      'close client 1',
      'open port 2',
      'open client 2',
    ]);
  });

  it('leaves open the value that replaced an exclusive service', async () => {
    registry.register('port', () => journal.open('port'), { exclusive: true }).port;
    await registry.replace('port', journal.open('port'));
    await registry.refresh('port');
    expect(await registry.port.query()).to.equal('port 2');
    await registry.dispose();
    expect(journal.take()).to.deep.equal(['open port 1', 'open port 2', 'close port 1', 'close port 2']);
  });

  it('can be installed in a child registry that is named like a namespace', () => {
    const parent = createRegistry().namespace('billing', () => {});
    const child = createRegistry({ name: 'billing', parent }).use(refresh()).registerValue('url', 'a');
    expect(child.affectedBy('url')).to.deep.equal([]);
  });

  it('cannot be installed in a namespace alone', () => {
    const fill = (billing) => billing.use(refresh());
    expect(() => createRegistry().namespace('billing', fill).billing).to.throw(/"billing".*on the registry first/);
    expect(registry.namespace('billing', fill).billing.fullName).to.equal('billing');
  });

  /** An async pool on `url`, whose later builds wait for the gate that this gives. */
  async function startSlowPool() {
    const opening = gate();
    await registry
      .registerValue('url', 'old')
      .registerAsync('pool', async ({ url }) => {
        if (url !== 'old') await opening.promise;
        return journal.open('pool', { url });
      })
      .start();
    return opening;
  }

  it('rebuilds each service of a diamond once, dependencies first, and nothing else', async () => {
    const { other } = registry
      .register('top', (c) => journal.open('top', { left: c.left, right: c.right }))
      .register('left', (c) => journal.open('left', { base: c.base }))
      .register('right', (c) => journal.open('right', { base: c.base }))
      .register('base', () => journal.open('base'))
      .register('other', () => journal.open('other'));
    registry.get('top');
    journal.take();

    const result = await registry.refresh('base');
    expect(result).to.deep.equal({ rebuilt: ['base', 'left', 'right', 'top'], kept: [] });
    expect(journal.take()).to.deep.equal([
      ...['open base 2', 'open left 2', 'open right 2', 'open top 2'],
      ...['close top 1', 'close right 1', 'close left 1', 'close base 1'],
    ]);
    expect(registry.top.left.base).to.equal(registry.top.right.base).and.equal(registry.base);
    expect(registry.other).to.equal(other);
    expect(onRefresh.args).to.deep.equal([[result]]);
  });

  it('keeps all old instances when the third of four rebuilds fails, and works the next time', async () => {
    const cause = new Error('third');
    const check = sinon.stub();
    check.onSecondCall().throws(cause);
    const { d } = registry
      .register('a', () => journal.open('a'))
      .register('b', (c) => journal.open('b', { a: c.a }))
      .register('c', (c) => journal.open('c', { b: c.b, checked: check() }))
      .register('d', (c) => journal.open('d', { c: c.c }));
    journal.take();

    const error = await rejectionOf(registry.refresh('a'));
    expect(error).to.include({ code: 'BUILD_FAILED', cause });
    expect(journal.take()).to.deep.equal(['open a 2', 'open b 2', 'close b 2', 'close a 2']);
    expect([registry.d, registry.c, registry.b, registry.a]).to.have.ordered.members([d, d.c, d.c.b, d.c.b.a]);
    expect(onRefresh.called || onError.called).to.equal(false);

    await registry.refresh('a');
    expect(registry.d.c.b.a.id).to.equal('a 3');
  });

  it('shows one generation in every tick', async () => {
    const opening = await startSlowPool();
    registry.register('early', (c) => ({ url: c.url })).register('late', (c) => ({ url: c.pool.url }));
    const look = () => [registry.url, registry.early.url, registry.pool.url, registry.late.url].join();
    const seen = new Set([look()]);
    let isDone = false;
    void registry.replace('url', 'new').then(() => (isDone = true));
    for (let tick = 0; !isDone; tick++) {
      if (tick === 50) opening.open();
      await (tick < 200 ? undefined : settle());
      seen.add(look());
    }
    expect([...seen]).to.deep.equal(['old,old,old,old', 'new,new,new,new']);
  });

  it('takes along a service that was first built on the old instances meanwhile', async () => {
    const opening = await startSlowPool();
    registry.register('latecomer', (c) => ({ url: c.pool.url }));
    const replaced = registry.replace('url', 'new');
    await settle();
    expect(registry.latecomer.url).to.equal('old');
    opening.open();
    await replaced;
    expect(registry.latecomer.url).to.equal('new');
  });

  it('runs refreshes in turn, and the latest value wins', async () => {
    const opening = await startSlowPool();
    const all = Promise.all(['first', 'second', 'third'].map((url) => registry.replace('url', url)));
    await settle();
    opening.open();
    await all;
    expect([registry.url, registry.pool.url]).to.deep.equal(['third', 'third']);
  });

  it('keeps the old value when a replacement fails', async () => {
    const opening = await startSlowPool();
    const replaced = rejectionOf(registry.replace('url', 'bad'));
    await settle();
    opening.fail(new Error('no such host'));
    expect((await replaced).message).to.include('no such host');
    await registry.refresh('url');
    expect([registry.url, registry.pool.id]).to.deep.equal(['old', 'pool 1']);
  });

  it('closes what it has built when the container is disposed meanwhile', async () => {
    const opening = await startSlowPool();
    const replaced = rejectionOf(registry.replace('url', 'new'));
    await settle();
    await registry.dispose();
    opening.open();
    expect(await replaced).to.include({ code: 'DISPOSED' });
    expect(journal.take()).to.deep.equal(['open pool 1', 'close pool 1', 'open pool 2', 'close pool 2']);
  });

  it('keeps the dependents of a value that comes out the same, and they still follow it', async () => {
    const { server } = registry
      .registerValue('settings', { port: 80 })
      .register('port', (c) => c.settings.port)
      .register('server', (c) => ({ port: c.port }));
    expect(await registry.replace('settings', { port: 80 })).to.deep.equal({
      rebuilt: ['settings', 'port'],
      kept: ['server'],
    });
    expect(registry.server).to.equal(server);
    await registry.replace('settings', { port: 81 });
    expect(registry.server.port).to.equal(81);
  });

  it('gives a replacement to a service that was not built yet', async () => {
    await registry.register('a', () => 'made').replace('a', 'given');
    expect(registry.a).to.equal('given');
  });

  it("disposes what stands in for a factory's instance once, and never a value", async () => {
    registry.register('made', () => journal.open('made')).registerValue('value', journal.open('value'));
    expect([registry.made.id, registry.value.id]).to.deep.equal(['made 1', 'value 1']);
    await registry.replace('made', journal.open('made'));
    await registry.replace('value', journal.open('value'));
    await registry.refresh('made');
    registry.dirty('made');
    await settle();
    expect(registry.made.isClosed).to.equal(false);
    await registry.dispose();
    expect(journal.take().filter((event) => event.startsWith('close'))).to.deep.equal(['close made 1', 'close made 2']);
  });

  it('builds a dependency that only the new generation needs', async () => {
    await registry
      .registerValue('kind', 'memory')
      .registerAsync('redis', async () => journal.open('redis'), { eager: false })
      .registerAsync('cache', async (c) => (c.kind === 'redis' ? { on: await c.resolve('redis') } : {}))
      .start();
    await registry.replace('kind', 'redis');
    expect(registry.cache.on).to.equal(registry.redis);
    expect(registry.affectedBy('redis')).to.deep.equal(['cache']);
  });

  it('builds a deferred service that was in use, so that its failure stops the refresh', async () => {
    registry.registerValue('size', 1).register('buffer', (c) => new Array(c.size), { model: 'singleton_deferred' });
    expect(registry.buffer.length).to.equal(1);
    expect(await rejectionOf(registry.replace('size', -1))).to.include({ code: 'BUILD_FAILED' });
    expect(registry.buffer.length).to.equal(1);
  });

  it('rebuilds deferred services that depend on each other', async () => {
    const model = 'singleton_deferred';
    registry
      .registerValue('n', 1)
      .register('a', (c) => ({ n: c.n, b: c.b }), { model })
      .register('b', (c) => ({ a: c.a }), { model });
    expect(registry.a.b.a.n).to.equal(1);
    await registry.replace('n', 2);
    expect([registry.a.b.a.n, registry.b.a.n]).to.deep.equal([2, 2]);
  });

  it('intercepts the new instance too', async () => {
    registry.registerValue('n', 1).register('calc', ({ n }) => ({ value: () => n }));
    registry.intercept('calc').doing((chain, context) => chain.processNext(context) * 10);
    expect(registry.calc.value()).to.equal(10);
    await registry.replace('n', 2);
    expect(registry.calc.value()).to.equal(20);
  });

  it('shows a new service the new generation through a live proxy', async () => {
    registry
      .registerValue('n', 1)
      .register('box', (c) => ({ n: c.n }))
      .register('pair', (c) => [c.n, live(c, 'box').n]);
    expect(registry.pair).to.deep.equal([1, 1]);
    await registry.replace('n', 2);
    expect(registry.pair).to.deep.equal([2, 2]);
  });

  it('reports a disposer that throws, and still succeeds', async () => {
    const dispose = sinon.stub();
    dispose.onFirstCall().throws(new Error('stuck'));
    registry.register('a', () => ({}), { dispose }).get('a');
    expect((await registry.refresh('a')).rebuilt).to.deep.equal(['a']);
    await settle();
    expect(onError.firstCall.args[0].errors[0].message).to.equal('stuck');
  });

  it('refuses what one value cannot replace', async () => {
    registry
      .namespace('inner', () => {})
      .register('table', () => ({}), { model: 'multiton' })
      .register('session', () => ({}), { model: 'scoped' });
    for (const name of ['inner', 'table', 'session']) {
      const error = await rejectionOf(registry.replace(name, {}));
      expect(error).to.deep.include({ code: 'INVALID_CONFIGURATION', path: [name] });
    }
    expect((await rejectionOf(registry.refresh())).message).to.include('names of the services');
  });
});
