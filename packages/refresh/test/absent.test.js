import { absent, createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, refresh } from '@needle/refresh';
import { expect } from 'chai';
import { createJournal } from './support/journal.js';
import { rejectionOf, settle } from './support/waiting.js';

describe('services that come and go', () => {
  let journal, registry;
  beforeEach(() => {
    journal = createJournal();
    registry = createRegistry().use(lifecycles()).use(refresh());
  });
  afterEach(() => registry.dispose());

  describe('with a flag', () => {
    const addCache = (method, options) =>
      registry.registerValue('isOn', true)[method](
        'cache',
        (c) => {
          if (!c.isOn) throw absent('It is off.');
          return journal.open('cache');
        },
        options,
      );

    for (const method of ['register', 'registerAsync']) {
      it(`close, and come back to those that went without, after ${method}()`, async () => {
        addCache(method, { eager: true }).register('page', (c) => ({ cache: c.optional('cache')?.id }));
        await registry.start();
        void registry.page;
        expect((await registry.replace('isOn', false)).removed).to.eql(['cache']);
        expect([registry.page.cache, journal.take()]).to.eql([undefined, ['open cache 1', 'close cache 1']]);
        expect(await registry.replace('isOn', true)).not.to.have.property('removed');
        expect([journal.take(), registry.page.cache]).to.eql([['open cache 2'], 'cache 2']);
      });
    }

    it('wait for a lookup if they are lazy, and a live proxy follows', async () => {
      const cache = live(addCache('register'), 'cache');
      void cache.id;
      await registry.replace('isOn', false);
      expect(() => cache.id).to.throw('It is off.');
      journal.take();
      await registry.replace('isOn', true);
      expect([journal.take(), cache.id]).to.eql([[], 'cache 2']);
    });

    it('stay if a dependent cannot do without', async () => {
      addCache('register')
        .register('page', (c) => c.cache)
        .get('page');
      expect((await rejectionOf(registry.replace('isOn', false))).message).to.include('"cache" is absent');
      expect([registry.page.isClosed, registry.isOn]).to.eql([false, true]);
    });

    it('change the members of a tag', async () => {
      addCache('register', { tags: ['stores'] }).register('all', (c) => c.tagged('stores').length);
      const counts = [registry.all];
      for (const isOn of [false, true]) counts.push((await registry.replace('isOn', isOn), registry.all));
      expect(counts).to.eql([1, 0, 1]);
    });
  });

  describe('for each key', () => {
    beforeEach(() => {
      registry.registerValue('tenants', { a: 1, b: 1 }, { tracked: true }).register(
        'pool',
        (c, _point, id) => {
          if (!c.tenants[id]) throw absent();
          return journal.open(id);
        },
        { model: 'multiton' },
      );
      void [registry.pool('a'), registry.pool('b'), journal.take()];
    });

    it('close with their configuration, and come back with it', async () => {
      await registry.replace('tenants', { b: 1 });
      expect(journal.take()).to.eql(['close a 1']);
      expect(() => registry.pool('a')).to.throw(/"pool".*a.*is absent/);
      await registry.replace('tenants', { a: 1, b: 1 });
      expect([registry.pool('a').id, registry.pool('b').id]).to.eql(['a 2', 'b 1']);
    });

    it('come back to a service that went without', async () => {
      registry.register('report', (c) => c.optional('pool', 'c')?.id);
      expect(registry.report).to.equal(undefined);
      await registry.replace('tenants', { a: 1, b: 1, c: 1 });
      expect(registry.report).to.equal('c 1');
    });

    it('are evicted one at a time, with their dependents', async () => {
      registry.register('users', (c) => c.pool('a') && journal.open('users')).get('users');
      await evict(registry, 'pool', 'a');
      await evict(registry, 'pool', 'unused');
      expect(journal.take()).to.eql(['open users 1', 'close users 1', 'close a 1']);
      expect([registry.pool('a').id, registry.pool('b').id]).to.eql(['a 2', 'b 1']);
    });

    it('are built again at an eviction if an eager service needs them', async () => {
      await registry.register('users', (c) => ({ pool: c.pool('a') }), { eager: true }).start();
      await evict(registry, 'pool', 'a');
      expect([journal.take(), registry.users.pool.id]).to.eql([['open a 2', 'close a 1'], 'a 2']);
    });

    it('are drained when they are evicted', async () => {
      const scope = registry.createScope();
      await evict(registry, 'pool', 'a');
      expect(journal.take()).to.eql([]);
      await scope.dispose();
      await settle();
      expect(journal.take()).to.eql(['close a 1']);
    });

    it('are the only ones that can be evicted', async () => {
      expect((await rejectionOf(evict(registry, 'tenants'))).message).to.include('only a multiton');
    });
  });
});
