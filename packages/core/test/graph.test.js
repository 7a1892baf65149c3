import { createRegistry, graphOf, live, scopeValue, timeBuilds } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow } from './support/failures.js';
import { gate, nextTurn } from './support/turns.js';

const edgesOf = (container) =>
  graphOf(container).edges.map(({ from, to, live }) => `${from} ${live ? '~>' : '->'} ${to}`);

describe('cycles', () => {
  for (const model of ['singleton', 'prototype', 'scoped']) {
    it(`of ${model} services are reported with the whole path, each time`, () => {
      const scope = createRegistry({ defaults: { model } })
        .register('app', (c) => c.a)
        .register('a', (c) => c.b)
        .register('b', (c) => c.a)
        .register('self', (c) => c.self)
        .createScope();
      expectThrow(() => scope.app, 'CIRCULAR_DEPENDENCY', /app -> a -> b -> a.*live/);
      expect(expectThrow(() => scope.b, 'CIRCULAR_DEPENDENCY').path).to.eql(['b', 'a', 'b']);
      expect(expectThrow(() => scope.self, 'CIRCULAR_DEPENDENCY').path).to.eql(['self', 'self']);
    });

    it(`of ${model} services are reported when entered after an await`, async () => {
      const scope = createRegistry({ defaults: { model } })
        .registerAsync('a', (c) => nextTurn().then(() => c.resolve('b')))
        .registerAsync('b', (c) => nextTurn().then(() => c.resolve('a')))
        .createScope();
      const error = await expectRejection(scope.resolve('a'), 'CIRCULAR_DEPENDENCY', /a -> b -> a/);
      expect(error.path).to.eql(['a', 'b', 'a']);
    });

    it(`of ${model} services are reported when only the first factory has awaited`, async () => {
      const scope = createRegistry({ defaults: { model } })
        .registerAsync('a', (c) => nextTurn().then(() => c.resolve('b')))
        .registerAsync('b', (c) => c.resolve('c'))
        .registerAsync('c', (c) => c.resolve('a'))
        .createScope();
      await expectRejection(scope.resolve('a'), 'CIRCULAR_DEPENDENCY', /a -> b -> c -> a/);
    });
  }

  for (const model of ['singleton', 'prototype']) {
    it(`of ${model} services that resolve in parallel come to an end`, async () => {
      let runs = 0;
      const registry = createRegistry({ defaults: { model } });
      for (const [name, ...needs] of ['abc', 'bac', 'cab']) {
        registry.registerAsync(name, async (c) => {
          runs++;
          await nextTurn();
          return Promise.all(needs.map((each) => c.resolve(each)));
        });
      }
      await expectRejection(registry.resolve('a'), 'CIRCULAR_DEPENDENCY');
      for (let turn = 0; turn < 20; turn++) await nextTurn();
      expect(runs).to.be.at.most(7);
    });
  }

  it('are reported through a scope that a factory opened after an await', async () => {
    const registry = createRegistry()
      .registerAsync('database', (c) => nextTurn().then(() => c.createScope().resolve('migration')))
      .registerAsync('migration', (c) => c.resolve('database'), { model: 'scoped' });
    await expectRejection(registry.start(), 'CIRCULAR_DEPENDENCY', /database -> migration -> database/);
  });

  it('are reported to both callers who enter at opposite ends', async () => {
    const registry = createRegistry()
      .registerAsync('a', (c) => nextTurn().then(() => c.resolve('b')))
      .registerAsync('b', (c) => nextTurn().then(() => c.resolve('a')));
    await Promise.all(
      [...'ab'].map((name) => expectRejection(registry.resolve(name), 'CIRCULAR_DEPENDENCY', /a -> b -> a/)),
    );
  });

  it('are reported through a closed-over registry, and across namespaces', () => {
    const registry = createRegistry()
      .register('a', () => registry.inner.b)
      .namespace('inner', (ns) => ns.register('b', (c) => c.a));
    expect(expectThrow(() => registry.a, 'CIRCULAR_DEPENDENCY').path).to.eql(['a', 'inner.b', 'a']);
  });

  it('are reported when a synchronous service reads the async one that needs it', async () => {
    const registry = createRegistry()
      .registerAsync('a', (c) => nextTurn().then(() => c.b))
      .register('b', (c) => c.a);
    await expectRejection(registry.resolve('a'), 'CIRCULAR_DEPENDENCY', /a -> b -> a/);
  });

  it('do not include a prototype that needs itself with other arguments or in another container', () => {
    const registry = createRegistry({ defaults: { model: 'prototype' } })
      .register('factorial', (c, _, n) => (n ? n * c.factorial(n - 1) : 1), { parameterized: true })
      .register('depth', (c) => (c.parent ? c.parent.depth + 1 : 0));
    expect([registry.factorial(5), registry.createScope().createScope().depth]).to.eql([120, 2]);
  });

  it('do not include an async prototype that needs itself in another container', async () => {
    const registry = createRegistry({ defaults: { model: 'prototype' } });
    registry.registerAsync('depth', async (c) => (c.parent ? (await c.parent.resolve('depth')) + 1 : 0));
    expect(await registry.createScope().createScope().resolve('depth')).to.equal(2);
  });

  it('can be broken with live', () => {
    const registry = createRegistry()
      .register('a', (c) => ({ b: live(c, 'b') }))
      .register('b', (c) => ({ a: c.a }));
    expect(registry.a.b.a).to.equal(registry.a);
  });
});

describe('graphOf', () => {
  it('gives plain data, and builds nothing', () => {
    const never = sinon.fake();
    const registry = createRegistry()
      .registerValue('url', 'x')
      .register('user', scopeValue())
      .register('custom', never, { pipeline: [] })
      .namespace('lazy', never)
      .namespace('data', (ns) => ns.register('pool', (c) => c.url))
      .register('query', (c) => c.data.pool, { model: 'prototype' });
    registry.query;
    const graph = graphOf(registry);
    expect(graph.nodes).to.eql([
      { fullName: 'url', namespace: '', model: 'value', built: true },
      { fullName: 'user', namespace: '', model: 'scopeValue', built: false },
      { fullName: 'custom', namespace: '', model: 'custom', built: false },
      { fullName: 'data.pool', namespace: 'data', model: 'singleton', built: true },
      { fullName: 'query', namespace: '', model: 'prototype', built: true },
    ]);
    expect(graph.edges).to.eql([
      { from: 'data.pool', to: 'url', live: false },
      { from: 'query', to: 'data.pool', live: false },
    ]);
    expect(never.callCount).to.equal(0);
  });

  it('has one edge for each way to look up, cached or not', async () => {
    const registry = createRegistry();
    for (const name of 'abcdef') registry.register(name, () => 1, { tags: [name] });
    registry.a;
    registry.register('all', (c) => [c.a, c.a, c.get('b'), c.optional('c'), c.tagged('d'), c.resolve('e'), registry.f])
      .all;
    expect(edgesOf(registry)).to.eql([...'abcdef'].map((name) => `all -> ${name}`));
  });

  it('counts lookups after an await, and later through a kept container', async () => {
    const registry = createRegistry()
      .registerValue('a', 1)
      .registerValue('b', 2)
      .registerAsync('locator', (c) => nextTurn().then(() => ({ a: c.a, find: () => c.root.b })))
      .register('bystander', (c) => c.locator.find());
    (await registry.start()).bystander;
    expect(edgesOf(registry)).to.eql(['locator -> a', 'locator -> b', 'bystander -> locator']);
  });

  it('keeps overlapping async builds apart', async () => {
    const opened = gate();
    const registry = createRegistry();
    for (const name of 'ab')
      registry.registerValue(`${name}Input`, 1).registerAsync(name, (c) => opened.then(() => c[`${name}Input`]));
    const pending = Promise.all([registry.resolve('a'), registry.resolve('b')]);
    registry.aInput;
    opened.open();
    await pending;
    expect(edgesOf(registry)).to.eql(['a -> aInput', 'b -> bInput']);
  });

  it('does not see a closed-over lookup after an await', async () => {
    const registry = createRegistry()
      .registerValue('a', 1)
      .registerAsync('b', () => nextTurn().then(() => registry.a));
    expect(edgesOf(await registry.start())).to.eql([]);
  });

  it('marks an edge that is only through live', () => {
    const registry = createRegistry()
      .register('a', () => ({ n: 1 }))
      .register('follower', (c) => live(c, 'a').n)
      .register('holder', (c) => [live(c, 'a'), c.a]);
    [registry.follower, registry.holder];
    expect(edgesOf(registry)).to.eql(['follower ~> a', 'holder -> a']);
  });

  it('leads to the declaration of a scope value, and to no value that only a scope has', () => {
    const scoped = { model: 'scoped' };
    const registry = createRegistry()
      .register('user', scopeValue())
      .register('session', (c) => [c.user, c.extra], scoped)
      .register('follower', (c) => [live(c, 'user')], scoped)
      .namespace('web', (ns) =>
        ns.register('request', scopeValue()).register('page', (c) => [c.request, c.user], scoped),
      );
    const scope = registry.createScope({ user: {}, extra: 1, request: 2 }).createScope({ user: {} });
    [scope.session, scope.follower, scope.web.page];
    expect(edgesOf(registry)).to.eql([
      'session -> user',
      'follower ~> user',
      'web.page -> web.request',
      'web.page -> user',
    ]);
  });

  it("includes the ancestors' services that a child used", () => {
    const parent = createRegistry().registerValue('used', 1).registerValue('unused', 2);
    const child = createRegistry({ name: 'child', parent }).register('a', (c) => c.used);
    child.a;
    expect(graphOf(child).nodes.map((node) => node.fullName)).to.eql(['child.a', 'used']);
    expect(edgesOf(parent)).to.eql([]);
  });

  it('describes the current registration of a name, not one that it replaced', () => {
    const registry = createRegistry()
      .registerValue('old', 1)
      .register('a', (c) => c.old)
      .register('holder', (c) => c.a);
    registry.holder;
    registry.register('a', () => 2, { model: 'prototype' });
    expect(graphOf(registry).nodes[1]).to.include({ fullName: 'a', model: 'prototype', built: false });
    expect(edgesOf(registry)).to.eql(['holder -> a']);
  });

  it('does not call a service built while its factory is under way', async () => {
    const opened = gate();
    const registry = createRegistry().registerAsync('a', () => opened);
    const starting = registry.start();
    expect(graphOf(registry).nodes[0].built).to.equal(false);
    opened.open();
    expect(graphOf(await starting).nodes[0].built).to.equal(true);
  });

  it('has build times with timeBuilds, for services registered before and after it', async () => {
    let now = 0;
    const clock = sinon.stub(performance, 'now').callsFake(() => now);
    try {
      const registry = createRegistry()
        .register('before', () => (now += 5))
        .use(timeBuilds())
        .registerAsync('after', (c) => nextTurn().then(() => (c.before, (now += 7))))
        .register('unbuilt', () => 1);
      for (const each of [registry, registry.fork()]) {
        expect(graphOf(await each.start()).nodes.map((node) => node.buildTime)).to.eql([5, 12, undefined]);
      }
    } finally {
      clock.restore();
    }
  });
});
