import { inspect } from 'node:util';
import { createRegistry, live } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectThrow, throwing } from './support/failures.js';

describe('looking up', () => {
  it('works by property, by destructuring and by get', () => {
    const registry = createRegistry()
      .register('a', () => ({}))
      .register('all', (c) => [c.a, c.get('a')])
      .register('destructured', ({ a }) => a);
    expect([...registry.all, registry.destructured]).to.have.ordered.members([registry.a, registry.a, registry.a]);
  });

  it('asks the container, then each ancestor', () => {
    const root = createRegistry().registerValue('a', 'root').registerValue('b', 'root').registerValue('c', 'root');
    const child = createRegistry({ parent: root }).registerValue('b', 'child').registerValue('c', 'child');
    const leaf = createRegistry({ parent: child }).registerValue('c', 'leaf');
    expect([leaf.a, leaf.b, leaf.c, child.c, root.c]).to.eql(['root', 'child', 'leaf', 'child', 'root']);
    root.registerValue('late', 1);
    expect(leaf.late).to.equal(1);
  });

  it('throws for an unknown name, as a property too', () => {
    const registry = createRegistry();
    expectThrow(() => registry.nope, 'SERVICE_NOT_FOUND', /"nope"/);
    expectThrow(() => registry[Symbol('mine')], 'SERVICE_NOT_FOUND', /mine/);
    for (const method of ['get', 'point', 'pipeline']) expectThrow(() => registry[method]('nope'), 'SERVICE_NOT_FOUND');
    expectThrow(() => registry.get('constructor'), 'SERVICE_NOT_FOUND');
  });

  it('reads well-known and shared symbols as undefined', () => {
    const registry = createRegistry();
    for (const symbol of [Symbol.iterator, Symbol.toPrimitive, Symbol.toStringTag, Symbol.for('some.library')]) {
      expect(registry[symbol]).to.equal(undefined);
    }
  });

  it('builds nothing when a container is awaited, printed or copied', async () => {
    const make = sinon.fake();
    const registry = createRegistry({ name: 'app' })
      .register('a', make)
      .register('view', (c) => ({ c }));
    for (const container of [registry, registry.createScope(), registry.view.c]) {
      expect(await container).to.equal(container);
      expect(inspect(container)).to.match(/^Container/);
      expect(JSON.stringify(container)).to.equal('{}');
      expect(String(container)).to.be.a('string');
      expect(Object.keys({ ...container })).to.eql([]);
    }
    expect(inspect(registry)).to.equal('Container(app) { a, view }');
    expect(make.callCount).to.equal(0);
  });

  it('tells own names from inherited ones', () => {
    const root = createRegistry().registerValue('a', 1);
    const child = createRegistry({ parent: root }).registerValue('b', 2);
    const names = ['a', 'b', 'c', 'get'];
    expect(names.map((name) => child.has(name))).to.eql([false, true, false, false]);
    expect(names.map((name) => child.knows(name))).to.eql([true, true, false, false]);
    expect([root.keys(), child.keys(), root.knows('b')]).to.eql([['a'], ['b'], false]);
  });

  it("never shows one registry's names or instances in another", () => {
    const filled = (label) => createRegistry().register('same', () => label);
    const [one, two] = [filled('one').registerValue('mine', 1), filled('two')];
    for (let round = 0; round < 20; round++) {
      expect([one.same, two.same, filled(round).same, one.mine]).to.eql(['one', 'two', round, 1]);
      for (const other of [two, createRegistry(), two.createScope()]) {
        expectThrow(() => other.mine, 'SERVICE_NOT_FOUND');
        expect(['mine' in other, other.knows('mine')]).to.eql([false, false]);
      }
    }
  });

  it('works on a frozen registry', () => {
    const registry = Object.freeze(createRegistry().register('a', () => 1));
    expect([registry.a, registry.a, registry.createScope().a]).to.eql([1, 1, 1]);
  });

  describe('optional', () => {
    it('gives the service, or undefined for an unknown name', () => {
      const registry = createRegistry().registerValue('a', 1);
      expect([registry.createScope().optional('a'), registry.optional('b')]).to.eql([1, undefined]);
    });

    it('hides neither a missing dependency further down nor a failure', () => {
      const registry = createRegistry()
        .register('a', (c) => c.missing)
        .register('b', throwing(new Error('boom')));
      expect(expectThrow(() => registry.optional('a'), 'SERVICE_NOT_FOUND').path).to.eql(['a', 'missing']);
      expectThrow(() => registry.optional('b'), 'BUILD_FAILED');
    });
  });

  describe('tagged', () => {
    const tags = ['route'];

    it("lists ancestors' services first, each container's in registration order", () => {
      const root = createRegistry().register('z', () => 'z', { tags });
      const child = createRegistry({ parent: root }).register('b', () => 'b', { tags: ['other', 'route'] });
      root.registerValue('a', 'a', { tags }).register('untagged', throwing(new Error('built')));
      expect([child.tagged('route'), root.tagged('route'), root.tagged('none')]).to.eql([
        ['z', 'a', 'b'],
        ['z', 'a'],
        [],
      ]);
    });

    it('gives an override once, in the place of what it overrides', () => {
      const root = createRegistry().registerValue('a', 'a', { tags }).registerValue('b', 'b', { tags });
      expect(root.createScope({ a: 'scope' }).tagged('route')).to.eql(['scope', 'b']);
      expect(createRegistry({ parent: root }).registerValue('a', 'child', { tags }).tagged('route')).to.eql([
        'child',
        'b',
      ]);
    });
  });

  describe('with arguments', () => {
    const create = () =>
      createRegistry()
        .register('printer', (_c, _point, ...args) => args, { model: 'prototype', parameterized: true })
        .register('singleton', () => 1)
        .register('scoped', () => 1, { model: 'scoped' });

    it('makes a parameterized service a function as a property', () => {
      const registry = create();
      const { printer } = registry;
      expect([printer('mono', 2), printer(), registry.get('printer', 'mono'), registry.get('printer')]).to.eql([
        ['mono', 2],
        [],
        ['mono'],
        [],
      ]);
      expect(registry.optional('printer', 1)).to.eql([1]);
    });

    it('is an error for a singleton or a scoped service, built or not', () => {
      const scope = create().createScope();
      for (const name of ['singleton', 'scoped', 'singleton', 'scoped']) {
        expectThrow(() => scope.get(name, 1), 'INVALID_CONFIGURATION', /takes no arguments/);
        expect(scope.get(name)).to.equal(1);
      }
    });
  });
});

describe("core's models", () => {
  it('build a singleton once, a prototype at each lookup, and a scoped service once per scope', () => {
    const distinct = (options) => {
      const registry = createRegistry().register('a', () => ({}), options);
      const [one, two] = [registry.createScope(), registry.createScope()];
      return new Set([one.a, one.a, two.a, two.a]).size;
    };
    expect([undefined, 'singleton', 'scoped', 'prototype'].map((model) => distinct({ model }))).to.eql([1, 1, 2, 4]);
  });

  for (const value of [undefined, null, 0, false, '', NaN]) {
    it(`cache ${inspect(value)} like any other value`, async () => {
      const [singleton, scoped, later] = [0, 1, 2].map(() => sinon.fake.returns(value));
      const registry = createRegistry()
        .register('singleton', singleton)
        .register('scoped', scoped, { model: 'scoped' })
        .registerAsync('later', async () => later())
        .registerValue('supplied', 'hidden');
      const scope = (await registry.start()).createScope({ supplied: value });
      for (const name of ['singleton', 'scoped', 'later', 'supplied']) {
        expect([scope[name], scope.get(name), await scope.resolve(name)]).to.eql([value, value, value]);
      }
      expect([singleton.callCount, scoped.callCount, later.callCount]).to.eql([1, 1, 1]);
      await scope.dispose();
      await registry.dispose();
    });
  }

  it('build a singleton against its owner, whoever asks first', () => {
    const root = createRegistry()
      .registerValue('tenant', 'none')
      .register('helper', (c) => c.tenant, { model: 'prototype' })
      .register('shared', (c) => [c.tenant, c.helper]);
    const child = createRegistry({ parent: root.fork() }).registerValue('tenant', 'acme');
    expect(child.shared).to.eql(['none', 'none']);
    expect(root.createScope({ tenant: 'acme' }).shared).to.eql(['none', 'none']);
  });

  it('build prototypes and scoped services against the container that asked', () => {
    const root = createRegistry()
      .registerValue('tenant', 'none')
      .register('fresh', (c) => c.tenant, { model: 'prototype' })
      .register('scoped', (c) => c.fresh, { model: 'scoped' });
    expect(createRegistry({ parent: root }).registerValue('tenant', 'child').fresh).to.equal('child');
    expect([root.createScope({ tenant: 'scope' }).scoped, root.fresh]).to.eql(['scope', 'none']);
  });

  it('never cache a failure', () => {
    for (const model of ['singleton', 'scoped', 'prototype']) {
      const make = sinon.stub().returns('fine');
      make.onFirstCall().throws(new Error('boom'));
      const scope = createRegistry().register('a', make, { model }).createScope();
      expectThrow(() => scope.a, 'BUILD_FAILED');
      expect(scope.a).to.equal('fine');
    }
  });
});

describe("a factory's container", () => {
  it('is a view with the names and the place of the container', () => {
    const registry = createRegistry({ name: 'app' }).namespace('inner', (ns) => ns.register('view', (c) => ({ c })));
    const { c } = registry.inner.view;
    expect([c.name, c.fullName, c.keys(), c.parent.name, c.root.name]).to.eql([
      'inner',
      'inner',
      ['view'],
      'app',
      'app',
    ]);
    expect([c.descendsFrom(registry), registry.inner.descendsFrom(c), registry.descendsFrom(c)]).to.eql([
      true,
      true,
      false,
    ]);
  });

  it('registers in the container, and sees what is registered later', () => {
    const registry = createRegistry().register('view', (c) => ({ c }));
    const { c } = registry.view;
    c.registerValue('fromView', 1);
    registry.registerValue('later', 2);
    expect([registry.fromView, c.later]).to.eql([1, 2]);
  });
});

describe('the callable option', () => {
  it('makes a proxy callable before its service is built', () => {
    const registry = createRegistry().register('double', () => (n) => n * 2, { callable: true });
    expect(live(registry, 'double')(4)).to.equal(8);
  });
});
