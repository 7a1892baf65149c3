import { createRegistry, graphOf, live, PipelineElement } from '@needle/core';
import * as kit from '@needle/core/plugin';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectThrow, throwing } from './support/failures.js';
import { resource } from './support/resource.js';
import { nextTurn } from './support/turns.js';

const namesOf = (instances) => instances.map((instance) => instance.point.fullName);

describe('the plugin kit', () => {
  describe('addMethods', () => {
    function create() {
      const registry = createRegistry().registerValue('label', 'root');
      kit.addMethods(registry, { shout: (container, end) => container.label + end });
      return registry;
    }

    it('reaches descendants, factories, builders and forks, each as itself', () => {
      const registry = create()
        .namespace('inner', (ns) => ns.registerValue('label', 'inner'))
        .register('built', (c) => c.shout('?'));
      const containers = [
        registry,
        registry.inner,
        registry.createScope({ label: 'scope' }),
        registry.fork().registerValue('label', 'fork'),
      ];
      expect(containers.map((each) => each.shout('!'))).to.eql(['root!', 'inner!', 'scope!', 'fork!']);
      expect(registry.built).to.equal('root?');
      let shouted;
      registry.define((b) => (shouted = b.shout('.')));
      expect(shouted).to.equal('root.');
    });

    it('reserves the name in that registry alone', () => {
      expectThrow(() => create().registerValue('shout', 1), 'INVALID_CONFIGURATION', /reserved/);
      expectThrow(() => createRegistry().shout, 'SERVICE_NOT_FOUND');
      expect(createRegistry().registerValue('shout', 1).shout).to.equal(1);
    });

    it('adds none when one name is taken', () => {
      const registry = create();
      for (const name of ['get', 'label', 'shout']) {
        expectThrow(() => kit.addMethods(registry, { free() {}, [name]() {} }), 'INVALID_CONFIGURATION', /taken/);
      }
      expectThrow(() => registry.free, 'SERVICE_NOT_FOUND');
    });
  });

  it('addOptions allows an option in a container and below it', () => {
    const registry = createRegistry().namespace('inner', (ns) => kit.addOptions(ns, ['colour']));
    expect(registry.inner.register('a', () => 1, { colour: 'red' }).point('a').options.colour).to.equal('red');
    expectThrow(() => registry.register('a', () => 1, { colour: 'red' }), 'INVALID_CONFIGURATION');
  });

  describe('on', () => {
    function listen(container, ...names) {
      const heard = [];
      const label = (subject) => subject.point?.fullName ?? subject.fullName;
      for (const name of names)
        kit.on(container, name, (...args) =>
          heard.push([name, ...args.flatMap((each) => (each && label(each)) ?? [])].join(' ')),
        );
      return heard;
    }

    it('tells of the whole life of a service', async () => {
      const registry = createRegistry();
      const heard = listen(
        registry,
        'registered',
        'instanceAdded',
        'edgeAdded',
        'built',
        'dependencyAdded',
        'disposed',
      );
      registry.register('a', (c) => [c.b, c.b]).register('b', () => resource([], 'b'));
      [registry.a, registry.a];
      await registry.dispose();
      expect(heard).to.eql([
        'registered a',
        'registered b',
        'instanceAdded a',
        'edgeAdded a b',
        'instanceAdded b',
        'built b',
        'dependencyAdded a b',
        'built a',
        'disposed b',
      ]);
    });

    it('tells of each build with its value, whatever the model', async () => {
      const built = sinon.fake();
      const registry = createRegistry()
        .register('fresh', () => 'fresh', { model: 'prototype' })
        .register('scoped', () => 'scoped', { model: 'scoped' })
        .registerAsync('later', async () => 'later');
      const scope = registry.createScope();
      scope.fresh;
      kit.on(registry, 'built', built);
      [scope.fresh, scope.fresh, scope.scoped, scope.scoped, await scope.resolve('later')];
      expect(built.args.map(([, value]) => value)).to.eql(['fresh', 'fresh', 'scoped', 'later']);
    });

    it('tells of a failure at each service on its path', () => {
      const failed = sinon.fake();
      const registry = createRegistry()
        .register('a', (c) => c.b)
        .register('b', throwing(new Error('boom')));
      kit.on(registry, 'failed', failed);
      const error = expectThrow(() => registry.a, 'BUILD_FAILED');
      expect(failed.args.flatMap(([point, each]) => [point.name, each])).to.have.ordered.members([
        'b',
        error,
        'a',
        error,
      ]);
    });

    it('tells once that a registry is closing, and not for a scope', async () => {
      const [registry, closing] = [createRegistry(), sinon.fake()];
      kit.on(registry, 'closing', closing);
      for (const container of [registry.createScope(), registry, registry]) await container.dispose();
      expect(closing.args.map(([container]) => container)).to.have.members([registry]);
    });

    it('hears namespaces and forks but no other registry, until it is ended', () => {
      const names = [];
      const registry = createRegistry().namespace('inner', () => {});
      const stop = kit.on(registry, 'registered', (point) => names.push(point.fullName));
      registry.inner.registerValue('a', 1);
      registry.fork().registerValue('b', 1);
      createRegistry().registerValue('c', 1);
      stop();
      registry.registerValue('d', 1);
      expect(names).to.eql(['inner.a', 'b']);
    });

    it('takes a registration back when a listener throws', () => {
      const registry = createRegistry().registerValue('kept', 1);
      kit.on(registry, 'registered', throwing(new Error('no')));
      for (const name of ['kept', 'added']) expect(() => registry.registerValue(name, 2)).to.throw('no');
      expect([registry.keys(), registry.kept]).to.eql([['kept'], 1]);
    });
  });

  it('setHook tells live which scope is current', () => {
    let current;
    const registry = createRegistry()
      .register('session', (c) => ({ user: c.user }), { model: 'scoped' })
      .register('holder', (c) => ({ session: live(c, 'session') }));
    kit.setHook(registry, 'currentScope', () => current);
    const { session } = registry.holder;
    expectThrow(() => session.user, 'NO_SCOPE');
    for (const user of ['ann', 'bob']) {
      current = registry.createScope({ user });
      expect(session.user).to.equal(user);
    }
  });

  it('pointsOf lists the points of filled namespaces, and fills the others if asked', () => {
    const registry = createRegistry().namespace('inner', (ns) => ns.registerValue('a', 1));
    const listed = (options) =>
      kit.pointsOf(registry, options).flatMap((point) => (point.options.builtIn ? [] : point.fullName));
    expect([listed(), listed({ fill: true }), listed()]).to.eql([
      ['inner'],
      ['inner', 'inner.a'],
      ['inner', 'inner.a'],
    ]);
  });

  describe('LifetimeElement', () => {
    class PerKey extends kit.LifetimeElement {
      static instancePer = 'arguments';
      slots = new Map();
      call(container, point, key) {
        if (!this.slots.has(key)) this.slots.set(key, { instance: undefined });
        return this.provide(container, this.slots.get(key), point.container, [key]);
      }
    }

    it('caches, shares overlapping builds and disposes', async () => {
      const closed = [];
      const make = sinon.fake((_c, _point, key) => nextTurn().then(() => resource(closed, key)));
      const registry = createRegistry().registerAsync('pool', make, { pipeline: [PerKey] });
      const pools = await Promise.all(Array.from({ length: 100 }, (_, i) => registry.resolve('pool', i % 2)));
      expect([make.callCount, new Set(pools).size]).to.eql([2, 2]);
      expect(registry.pool(1)).to.equal(pools[1]);
      await registry.dispose();
      expect(closed).to.eql([1, 0]);
    });

    it('is checked for captures when it is short-lived', () => {
      class PerScope extends kit.LifetimeElement {
        static instancePer = 'scope';
        call(container, point) {
          const scope = kit.scopeOf(container) ?? kit.refuseOutsideScope(point, 'No job', 'Start one.');
          return this.provide(container, { instance: undefined }, kit.inScope(point.container, scope));
        }
      }
      const registry = createRegistry()
        .namespace('inner', (ns) =>
          ns.registerValue('a', 1).register('job', (c) => [c.a, c.b], { pipeline: [PerScope] }),
        )
        .register('holder', (c) => c.inner.job);
      expect(registry.createScope({ b: 2 }).inner.job).to.eql([1, 2]);
      expectThrow(() => registry.inner.job, 'NO_SCOPE', /^No job\. Start one\.$/);
      expectThrow(() => registry.holder, 'CAPTIVE_DEPENDENCY');
    });
  });

  describe('deferBuild', () => {
    class Thunk extends PipelineElement {
      call(container, point) {
        return kit.deferBuild(container, point, () => this.next(container, point));
      }
    }
    const create = (factory) =>
      createRegistry()
        .registerValue('input', 1)
        .register('session', () => 1, { model: 'scoped' })
        .register('a', factory, { include: [Thunk] });

    it('runs the rest of a build later, with its edges', () => {
      const registry = create((c) => c.input);
      const run = registry.a;
      expect(graphOf(registry).edges).to.eql([]);
      expect(run()).to.equal(1);
      expect(graphOf(registry).edges).to.eql([{ from: 'a', to: 'input', live: false }]);
    });

    it('keeps the checks of a build', async () => {
      expectThrow(create((c) => c.a()).a, 'CIRCULAR_DEPENDENCY');
      expectThrow(create((c) => c.session).a, 'CAPTIVE_DEPENDENCY');
      expect(expectThrow(create(throwing('boom')).a, 'BUILD_FAILED').path).to.eql(['a']);
      const registry = create(() => 1);
      const run = registry.a;
      await registry.dispose();
      expectThrow(run, 'DISPOSED');
    });
  });

  describe('instances', () => {
    function create(closed = []) {
      let generation = 0;
      const registry = createRegistry()
        .register('top', (c) => resource(closed, 'top', { base: c.base }))
        .register('base', () => resource(closed, 'base', { generation: ++generation }));
      registry.top;
      const find = (name) => kit.instancesOf(registry).find((instance) => instance.point.name === name);
      return { registry, top: find('top'), base: find('base') };
    }

    it('are listed with their values and dependencies, and can be ordered', () => {
      const { registry, top, base } = create();
      expect([top.value, top.container, top.status, top.slot.instance]).to.have.ordered.members([
        registry.top,
        registry,
        'ready',
        top,
      ]);
      expect(top.dependencies).to.have.members([base]);
      expect(namesOf(kit.inBuildOrder([top, base]))).to.eql(['base', 'top']);
    });

    it('are known to the factory that is running, through prototypes', () => {
      const registry = createRegistry()
        .register('fresh', () => kit.currentInstance(), { model: 'prototype' })
        .register('a', (c) => ({ c, instance: c.fresh }));
      expect(namesOf([registry.a.instance, kit.currentInstance(registry.a.c)])).to.eql(['a', 'a']);
      expect([kit.currentInstance(), registry.fresh]).to.eql([undefined, undefined]);
    });

    it('are disposed once, whether by a plugin or by their container', async () => {
      const closed = [];
      const { registry, top, base } = create(closed);
      await kit.disposeInstances([base, top]);
      expect(top.status).to.equal('disposed');
      await registry.dispose();
      expect(closed).to.eql(['top', 'base']);
    });

    it('are not disposed once they are released', async () => {
      const closed = [];
      const { registry, top } = create(closed);
      kit.releaseInstance(top);
      await registry.dispose();
      expect(closed).to.eql(['base']);
    });

    it('can be built aside, unseen until their slots are swapped', () => {
      const { registry, top, base } = create();
      const aside = new Map([top, base].map(({ slot }) => [slot, { instance: undefined }]));
      const overlay = (slot) => aside.get(slot) ?? slot;
      const rebuilt = kit.buildAside(top, aside.get(top.slot), overlay);
      expect([rebuilt.value.base.generation, registry.top.base.generation, registry.base.generation]).to.eql([2, 1, 1]);
      expect(kit.unrecorded(() => registry.base.generation, overlay)).to.equal(2);
      for (const [slot, { instance }] of aside) slot.instance = Object.assign(instance, { slot, overlay: undefined });
      expect([registry.top.base.generation, registry.get('base').generation]).to.eql([2, 2]);
    });

    it('gain no edge from an unrecorded lookup', () => {
      const { registry } = create();
      registry.register('quiet', () => kit.unrecorded(() => registry.base)).quiet;
      expect(graphOf(registry).edges.map((edge) => edge.from)).to.eql(['top']);
    });
  });

  it('whenOpenScopesEnd waits for the scopes that are open now, and no later one', async () => {
    const [registry, ended] = [createRegistry(), sinon.fake()];
    expect(kit.whenOpenScopesEnd(registry)).to.equal(undefined);
    const [one, two] = [registry.createScope(), registry.createScope()];
    kit.whenOpenScopesEnd(registry).then(ended);
    registry.createScope();
    await Promise.all([one.dispose(), one.dispose(), nextTurn()]);
    expect(ended.callCount).to.equal(0);
    await Promise.all([two.dispose(), nextTurn()]);
    expect(ended.callCount).to.equal(1);
  });
});
