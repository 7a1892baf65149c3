// What a refresh does, and must not do, around the instances that it swaps.
import { inspect } from 'node:util';
import { absent, createRegistry, live, onStart } from '@needle/core';
import { on } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { memorySource } from './support/memory-source.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('around a swap,', () => {
  let registry, journal, onError, onRefresh;
  beforeEach(() => {
    [journal, onError, onRefresh] = [createJournal(), sinon.spy(), sinon.spy()];
    registry = createRegistry().use(lifecycles()).use(refresh({ onError, onRefresh })).registerValue('n', 1);
  });
  afterEach(() => (sinon.restore(), registry.dispose()));
  const reported = () => onError.args.map(([{ message }]) => message).join();

  describe('onError hears of', () => {
    it("a plugin's listener that throws, and the change stands", async () => {
      on(registry, 'swapped', sinon.stub().throws(new Error('listener')));
      await registry.replace('n', registry.n + 1);
      expect([registry.n, reported()]).to.eql([2, 'listener']);
    });

    it('a start hook that fails after a lookup', async () => {
      registry.register('worker', (c) => onStart(c, () => Promise.reject(new Error('no queue')))).get('worker');
      await settle();
      expect(reported()).to.include('no queue');
    });
  });

  describe('the refresh', () => {
    it('resolves only when the new start hooks have ended', async () => {
      const [starting, resolved] = [gate(), sinon.spy()];
      registry.createScope();
      registry.register('worker', (c) => c.n > 1 && onStart(c, () => starting.promise)).get('worker');
      const replacing = registry.replace('n', 2).then(resolved);
      await settle();
      expect([registry.n, resolved.called]).to.eql([2, false]);
      starting.open();
      await replacing;
    });

    it('does not wait for a build that a factory has only begun', async () => {
      const warming = gate();
      registry.registerAsync('warm', () => warming.promise, { eager: false });
      registry.register('user', (c) => void (c.n > 1 && c.resolve('warm'))).get('user');
      expect((await registry.replace('n', 2)).rebuilt).to.eql(['n', 'user']);
      warming.open();
    });

    it('rebuilds what the program builds during the check of such a build', async () => {
      const [checking, began] = [gate(), gate()];
      registry.registerAsync('warm', () => settle(), {
        eager: false,
        healthCheck: () => (began.open(), checking.promise),
      });
      registry.register('user', (c) => void (c.n > 1 && c.resolve('warm'))).get('user');
      const replacing = registry.register('late', (c) => c.n).replace('n', 2);
      await began.promise;
      expect(registry.late).to.equal(1);
      checking.open();
      await replacing;
      expect(registry.late).to.equal(2);
    });

    it('lists a service that stays absent nowhere', async () => {
      const cache = (c) => {
        throw absent(`Not with ${c.parity}.`);
      };
      registry.register('parity', (c) => c.n % 2).register('cache', cache, { eager: true });
      await registry.start();
      expect(await registry.replace('n', 3)).to.eql({ rebuilt: ['n', 'parity'], kept: [] });
      expect(await registry.replace('n', 4)).to.eql({ rebuilt: ['n', 'parity'], kept: [] });
    });

    it('has nothing to do in a namespace that is not filled', async () => {
      const fill = sinon.spy();
      expect(await registry.namespace('mail', fill).refresh('mail')).to.eql({ rebuilt: [], kept: [] });
      expect(fill.called).to.equal(false);
    });

    it('does not close an object that a refused successor shares with the instance in use', async () => {
      const shared = journal.open('shared');
      registry
        .register('pool', (c) => (c.n, shared))
        .register('picky', (c) => (c.pool, new Array(c.n)))
        .get('picky');
      await rejectionOf(registry.replace('n', -1));
      expect(shared.isClosed).to.equal(false);
    });

    it('passes over the services of a child that is being disposed', async () => {
      const [closing, factory] = [gate(), sinon.spy((c) => c.n)];
      const child = createRegistry({ parent: registry }).register('user', factory);
      child.register('slow', (c) => ({ user: c.user }), { dispose: () => closing.promise }).get('slow');
      const disposing = child.dispose();
      expect(await registry.replace('n', 2)).to.eql({ rebuilt: ['n'], kept: [] });
      closing.open();
      await disposing;
    });

    it('reaches what a child had built before either installed the plugin', async () => {
      const parent = createRegistry().registerValue('n', 1);
      const child = createRegistry({ parent }).register('double', (c) => c.n * 2);
      expect(child.use(refresh()).double).to.equal(2);
      await parent.use(refresh()).replace('n', 2);
      expect(child.double).to.equal(4);
    });

    it('is not repeated for the same data while an older version drains, though the data contains itself', async () => {
      const version = (n, data = { n }) => Object.assign(data, { self: data });
      const source = memorySource(version(1));
      await registry.use(liveConfig('config', source)).start();
      registry.createScope();
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      for (const n of [2, 2]) {
        source.save(version(n));
        await clock.tickAsync(100);
      }
      expect([onRefresh.callCount, reported()]).to.eql([1, '']);
    });
  });

  describe('dirty', () => {
    it('keeps a service with a health check until its successor has passed', async () => {
      const { pool } = registry.register('pool', () => ({}), { healthCheck() {} });
      registry.dirty('pool');
      expect(registry.pool).to.equal(pool);
      await settle();
      expect(registry.pool).to.not.equal(pool);
    });

    it('has a service rebuilt that was being built on the stale one', async () => {
      let version = 1;
      registry.register('file', () => version);
      registry.register('reader', ({ file }) => (file === 1 && (version++, registry.dirty('file')), file));
      expect(registry.reader).to.equal(1);
      await settle();
      expect([onRefresh.args, registry.reader]).to.eql([[[{ rebuilt: ['file', 'reader'], kept: [] }]], 2]);
    });

    it('keeps a lazy service that a running refresh has reached, and rebuilds it afterwards', async () => {
      const connecting = gate();
      await registry.registerAsync('pool', async (c) => c.n > 1 && connecting.promise).start();
      const { lazy } = registry.register('lazy', (c) => ({ n: c.n, pool: c.pool }));
      const replacing = registry.replace('n', 2);
      await settle();
      registry.dirty('lazy');
      expect(registry.lazy).to.equal(lazy);
      connecting.open();
      await replacing;
      await settle();
      expect(onRefresh.lastCall.args[0].rebuilt).to.eql(['lazy']);
    });

    it('does nothing when a disposer calls it during the disposal', async () => {
      const seen = [];
      registry.register('pool', () => journal.open('pool'));
      registry.register('user', (c) => c.pool.id, {
        dispose: () => (registry.dirty('pool'), seen.push(registry.pool.id)),
      });
      registry.get('user');
      registry.affectedBy('pool');
      await registry.dispose();
      expect(seen).to.eql(['pool 1']);
    });
  });

  describe('an old instance is closed', () => {
    it('after a call that began while it was waiting for an earlier one', async () => {
      const [first, second] = [gate(), gate()];
      const { pool } = registry.register('pool', () => journal.open('pool'), { model: 'singleton_deferred' });
      const calls = [pool.query(first.promise)];
      await registry.refresh('pool');
      calls.push(pool.query(second.promise));
      await settle(first.open());
      await settle(second.open());
      expect([await Promise.all(calls), journal.take()]).to.eql([
        ['pool 1', 'pool 1'],
        ['open pool 1', 'open pool 2', 'close pool 1'],
      ]);
    });

    it('after its call has ended, if it is also another service', async () => {
      const query = gate();
      const { alias } = registry.register('pool', () => journal.open('pool')).register('alias', (c) => c.pool);
      live(registry, 'pool').query(query.promise);
      await registry.refresh('pool');
      expect(alias.isClosed).to.equal(false);
      await settle(query.open());
      expect(alias.isClosed).to.equal(true);
    });

    it('after the grace, each time that the same working object was read from it', async () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const client = new (class Client {})();
      const proxy = live(
        registry.register('pool', () => journal.open('pool', { client })),
        'pool',
      );
      for (let round = 0; round < 2; round++) {
        const old = registry.pool;
        expect(proxy.client).to.equal(client);
        await Promise.all([registry.refresh('pool'), clock.tickAsync(4999)]);
        expect(old.isClosed).to.equal(false);
        await clock.tickAsync(2);
        expect(old.isClosed).to.equal(true);
      }
    });
  });

  describe('a proxy', () => {
    it('returns a result that throws when it is asked for a key', () => {
      const strict = new Proxy({}, { has: () => JSON.parse('{') });
      expect(
        live(
          registry.register('pool', () => ({ get: () => strict })),
          'pool',
        ).get() === strict,
      ).to.equal(true);
    });

    it('looks through a property that is plain data only once', () => {
      const ownKeys = sinon.spy(Reflect.ownKeys);
      const options = new Proxy({}, { ownKeys });
      const proxy = live(
        registry.register('pool', () => ({ options })),
        'pool',
      );
      expect([proxy.options === proxy.options, ownKeys.callCount]).to.eql([true, 1]);
    });

    it('of a refreshable service can be printed while that is dropped, and builds nothing', () => {
      const { pool } = registry.register('pool', () => journal.open('pool'), { model: 'refreshable' });
      registry.dirty('pool');
      inspect(pool);
      expect(journal.take()).to.eql(['open pool 1']);
    });

    it('of a refreshable service leads an async service that is first built in a refresh to the new instance', async () => {
      registry.register('pool', (c) => ({ n: c.n }), { model: 'refreshable' }).get('pool');
      registry.registerAsync('cache', async ({ pool }) => (await settle(), pool.n), { eager: false });
      await registry.registerAsync('user', async (c) => c.n > 1 && c.resolve('cache')).start();
      await registry.replace('n', 2);
      expect(registry.user).to.equal(2);
    });

    it("of a refreshable service is not staged by another registry's refresh", async () => {
      const { pool } = registry.register('pool', () => journal.open('pool'), { model: 'refreshable' });
      const other = createRegistry().use(refresh()).registerValue('n', 1);
      other.register('picky', (c) => (c.n < 0 && pool.id, new Array(c.n))).get('picky');
      registry.dirty('pool');
      await rejectionOf(other.replace('n', -1));
      expect(pool.id).to.equal('pool 2');
    });
  });
});
