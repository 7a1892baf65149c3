import { setImmediate } from 'node:timers/promises';
import { absent, createRegistry, graphOf, live, scopeValue } from '@needle/core';
import { extras, verify } from '@needle/extras';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { rejectionOf } from './support/rejection.js';

const faultsOf = ({ faults }) => faults.map(({ code, path }) => `${code} ${path.join(' ')}`);
const edgesOf = ({ graph }) => graph.edges.map(({ from, to }) => `${from} ${to}`);
const SCOPED = { model: 'scoped' };

describe('verify', () => {
  let registry;
  beforeEach(() => (registry = createRegistry().use(extras())));

  for (const [method, model] of [
    ['register', 'singleton'],
    ['register', 'scoped'],
    ['register', 'prototype'],
    ['registerAsync', 'singleton'],
  ]) {
    it(`passes over an absent ${model} from ${method}, and reports only a service that needs it`, async () => {
      const off = () => {
        throw absent('It is off.');
      };
      registry
        .namespace('shop', (shop) => shop[method]('promo', off, { model, tags: ['page'] }))
        .register('menu', (c) => [c.shop.optional('promo'), ...c.shop.tagged('page')], SCOPED);
      expect(await verify(registry)).to.deep.include({ faults: [], unchecked: [] });
      registry.register('banner', (c) => c.shop.promo, SCOPED);
      expect(faultsOf(await verify(registry))).to.eql(['SERVICE_NOT_FOUND banner shop.promo']);
    });
  }

  describe('on a sound registry', () => {
    for (const model of createRegistry().use(extras()).serviceModels.keys()) {
      it(`runs the factory of a ${model} service once, and finds no fault`, async () => {
        const factory = sinon.spy((c) => ({ port: c.port }));
        registry.registerValue('port', 80).register('service', factory, { model });
        const result = await verify(registry, { args: model.startsWith('multiton') ? { service: [1] } : {} });
        expect(result).to.deep.include({ faults: [], unchecked: [] });
        expect(edgesOf(result)).to.deep.equal(['service port']);
        expect(factory.callCount).to.equal(1);
      });
    }

    it('disposes what it built, and leaves the registry as it was', async () => {
      const closed = [];
      registry.registerAsync('pool', async () => 'pool', { dispose: (name) => closed.push(name) });
      registry.register('session', (c) => `session on ${c.pool}`, { ...SCOPED, dispose: (name) => closed.push(name) });
      const before = graphOf(registry);
      await verify(registry);
      expect(closed).to.deep.equal(['session on pool', 'pool']);
      expect(graphOf(registry)).to.deep.equal(before);
      expect((await registry.start()).createScope().session).to.equal('session on pool');
    });

    it('bears async services that are lazy or scoped, thenables, and live holders of what is not built', async () => {
      registry
        .register('report', (c) => [c.index.length, c.transaction.length], SCOPED)
        .registerAsync('server', async (c) => [live(c, 'user'), live(c, 'query'), c.optional('cache')])
        .registerAsync('transaction', async (c) => c.resolve('index'), SCOPED)
        .registerAsync('index', () => setImmediate('index'), { eager: false })
        .registerAsync('job', async (c) => c.resolve('transaction'), { model: 'prototype' })
        .register('user', () => ({}), { model: 'threaded' })
        .register('query', () => ({ then: () => expect.fail('It was awaited.') }));
      expect(await verify(registry)).to.deep.include({ faults: [], unchecked: [] });
    });

    it('reaches scoped services in nested namespaces, without any plugin', async () => {
      const bare = createRegistry().namespace('shop', (shop) => {
        shop.register('user', scopeValue());
        shop.namespace('cart', (cart) => cart.register('items', (c) => [c.user], SCOPED));
      });
      const result = await verify(bare);
      expect(result).to.deep.include({ faults: [], unchecked: [] });
      expect(edgesOf(result)).to.deep.equal(['shop.cart.items shop.user']);
    });

    it('lets deferred services depend on each other', async () => {
      registry.register('hen', (c) => [c.egg], { model: 'singleton_deferred' }).register('egg', (c) => [c.hen]);
      expect(faultsOf(await verify(registry))).to.deep.equal([]);
    });
  });

  describe('without samples', () => {
    const needsText = (value) => {
      if (typeof value !== 'string') throw new TypeError('Not text.');
    };
    beforeEach(() => {
      registry
        .register('request', scopeValue())
        .registerValue('log', {})
        .register('session', (c) => c.request.url, SCOPED)
        .register('page', (c) => needsText(c.session, c.log), SCOPED)
        .register('printer', (c, point, kind) => [kind.toUpperCase(), c.log], { model: 'multiton' });
    });

    it('lists what it could not finish, and still sees the lookups after a stand-in', async () => {
      const result = await verify(registry);
      expect(result.faults).to.deep.equal([]);
      expect(result.unchecked).to.have.deep.members([
        { fullName: 'printer', reason: 'It takes arguments.' },
        { fullName: 'session', reason: 'It needs a real "request".' },
        { fullName: 'page', reason: 'It may need a real "session". Could not build "page". Not text.' },
      ]);
      expect(edgesOf(result)).to.deep.equal(['session request', 'page session', 'page log']);
    });

    it('finishes them once it has samples', async () => {
      const result = await verify(registry, { values: { request: { url: '/' } }, args: { printer: ['mono'] } });
      expect(result).to.deep.include({ faults: [], unchecked: [] });
      expect(edgesOf(result)).to.include.members(['session request', 'printer log']);
    });

    it('checks a parameterized service with the arguments that another gives it', async () => {
      const { unchecked } = await verify(registry.register('office', (c) => c.printer('mono')));
      expect(unchecked.map((each) => each.fullName)).to.deep.equal(['session', 'page']);
    });

    it('does not blame a service that reads what the application would have resolved', async () => {
      registry.registerAsync('shard', async () => ({}), { model: 'multiton' }).register('users', (c) => c.shard(1));
      const { faults, unchecked } = await verify(registry);
      expect(faults).to.deep.equal([]);
      expect(unchecked).to.deep.include({ fullName: 'users', reason: 'It needs "shard" to have been resolved.' });
    });

    it('refuses samples that nothing takes, unknown options, and what is no registry', async () => {
      for (const [args, message] of [
        [[registry, { values: { reqest: {} } }], '"reqest", which is not registered with scopeValue()'],
        [[registry, { args: { log: [] } }], 'See "log"'],
        [[registry, { args: { printer: 'mono' } }], 'See "printer"'],
        [[registry, { value: {} }], 'no option "value"'],
        [[{}], 'takes a registry'],
      ]) {
        expect((await rejectionOf(verify(...args))).message).to.include(message);
      }
    });
  });

  describe('on a faulty registry', () => {
    it('finds every missing name of one factory, and suggests none of them for another', async () => {
      registry.register('app', (c) => c.shop).registerClass('shop', class {}, ['mailer', 'mailers', 'prices']);
      const result = await verify(registry);
      expect(faultsOf(result)).to.eql(
        ['mailer', 'mailers', 'prices'].map((name) => `SERVICE_NOT_FOUND app shop ${name}`),
      );
      expect(result.faults[1].message).to.equal('No service "mailers" (app -> shop -> mailers).');
      expect(result.graph.nodes).to.deep.include({ fullName: 'prices', namespace: '', model: 'missing', built: false });
      expect(registry.knows('mailer')).to.equal(false);
    });

    it('finds what is missing after an await, behind a deferred proxy, and in an inject list', async () => {
      registry
        .registerAsync('late', (c) => setImmediate().then(() => [c.a, c.b]))
        .register('lazy', (c) => [c.c], { model: 'singleton_deferred' })
        .registerClass('injected', Object.assign(class {}, { inject: ['d', 'name'] }), [], {
          model: 'prototype_inject',
        })
        .register('symbolic', (c) => c.get(Symbol('e')));
      expect(faultsOf(await verify(registry))).to.deep.equal(
        ['late a', 'late b', 'lazy c', 'injected d', 'injected name', 'symbolic Symbol(e)'].map(
          (path) => `SERVICE_NOT_FOUND ${path}`,
        ),
      );
    });

    it('reports each cycle once, among singletons, prototypes and async services', async () => {
      registry
        .register('a', (c) => [c.b, c.a])
        .register('b', (c) => c.a.size)
        .register('p', (c) => c.q, { model: 'prototype' })
        .register('q', (c) => c.p, { model: 'prototype' })
        .registerAsync('x', (c) => setImmediate().then(() => c.resolve('y')))
        .registerAsync('y', (c) => setImmediate().then(() => c.resolve('x')));
      expect(faultsOf(await verify(registry))).to.have.members(
        ['a b a', 'a a', 'p q p', 'x y x'].map((path) => `CIRCULAR_DEPENDENCY ${path}`),
      );
    });

    it('reports each captive dependency, also through a prototype', async () => {
      registry
        .register('user', scopeValue())
        .register('session', () => ({}), { model: 'threaded' })
        .register('greeting', (c) => c.user.name, { model: 'prototype' })
        .register('cache', (c) => [c.user, c.session])
        .register('banner', (c) => c.greeting);
      expect(faultsOf(await verify(registry))).to.deep.equal(
        ['cache user', 'cache session', 'banner greeting user'].map((path) => `CAPTIVE_DEPENDENCY ${path}`),
      );
    });

    it('blames a failing factory alone, runs it once, and goes on in its dependents', async () => {
      const cause = new Error('refused');
      const connect = sinon.stub().rejects(cause);
      registry.registerAsync('database', connect);
      registry.register('users', (c) => c.database.table('users')).register('posts', (c) => [c.database, c.markdown]);
      const result = await verify(registry);
      expect(faultsOf(result)).to.deep.equal(['BUILD_FAILED database', 'SERVICE_NOT_FOUND posts markdown']);
      expect(result.faults[0].cause).to.equal(cause);
      expect(connect.callCount).to.equal(1);
    });

    it('does not let a failure excuse itself by way of a deferred cycle', async () => {
      registry
        .register('a', (c) => [c.b, JSON.parse('')])
        .register('b', (c) => [c.c], { model: 'singleton_deferred' })
        .register('c', (c) => c.a.size);
      expect(faultsOf(await verify(registry))).to.deep.equal(['BUILD_FAILED a']);
    });

    it('reports the async reads that would fail start(), or could never succeed', async () => {
      registry
        .registerAsync('first', async (c) => c.second)
        .registerAsync('second', async () => 2)
        .registerAsync('job', async () => 3, { model: 'prototype' })
        .register('worker', (c) => c.job);
      expect(faultsOf(await verify(registry))).to.deep.equal(['NOT_READY first second', 'NOT_READY worker job']);
    });

    it('goes on past a namespace that cannot be filled', async () => {
      registry.namespace('broken', () => JSON.parse('')).register('user', (c) => c.broken.thing);
      registry.namespace('sound', (sound) => sound.register('a', (c) => c.absent));
      expect(faultsOf(await verify(registry))).to.deep.equal([
        'BUILD_FAILED broken',
        'SERVICE_NOT_FOUND sound.a absent',
      ]);
    });

    it('reports the disposers that throw', async () => {
      const dispose = sinon.stub().throws(new Error('Stuck.'));
      registry.register('pool', () => ({}), { dispose }).register('session', () => ({}), { ...SCOPED, dispose });
      expect((await verify(registry)).faults.map(({ code, message }) => `${code} ${message}`)).to.deep.equal([
        'DISPOSAL_FAILED Could not dispose "session". Stuck.',
        'DISPOSAL_FAILED Could not dispose "pool". Stuck.',
      ]);
    });
  });

  it('finds exactly the missing names and captives of a random graph, and a cycle if there is one', async () => {
    const service = fc.record({
      model: fc.constantFrom('singleton', 'scoped', 'threaded'),
      needs: fc.uniqueArray(fc.nat(8), { maxLength: 3 }),
    });
    const property = fc.asyncProperty(fc.array(service, { maxLength: 7 }), async (services) => {
      const random = createRegistry().use(extras());
      services.forEach(({ model, needs }, i) =>
        random.register(`s${i}`, (c) => needs.map((n) => c[`s${n}`]), { model }),
      );
      const { faults, graph } = await verify(random);
      const found = (code, length) => faults.filter((f) => f.code === code).map((f) => f.path.slice(-length).join());

      const edges = services.flatMap(({ needs }, from) => needs.map((to) => [from, to]));
      const isCaptive = ([from, to]) =>
        services[from].model === 'singleton' && services[to] && services[to].model !== 'singleton';
      let cyclic = edges.filter((edge) => !isCaptive(edge));
      for (let i = 0; i <= services.length; i++)
        cyclic = cyclic.filter(([, to]) => cyclic.some(([from]) => from === to));

      const missing = new Set(edges.filter(([, to]) => !services[to]).map(([, to]) => `s${to}`));
      expect(found('SERVICE_NOT_FOUND', 1)).to.have.members([...missing]);
      expect(found('CAPTIVE_DEPENDENCY', 2)).to.have.members(edges.filter(isCaptive).map(([a, b]) => `s${a},s${b}`));
      expect(found('CIRCULAR_DEPENDENCY', 1).length > 0).to.equal(cyclic.length > 0);
      expect(graph.edges).to.have.length(edges.length);
    });
    await fc.assert(property, { seed: 6, numRuns: 200 });
  });
});
