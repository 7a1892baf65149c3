import { createRegistry, decorate, graphOf, live, onDispose, onStart, onStop } from '@needle/core';
import {
  currentInstance,
  currentScope,
  forward,
  inBuildOrder,
  instancesOf,
  isPromise,
  labelOf,
  nameOf,
  namespaceClashAt,
  on,
  onOutcome,
  setHook,
  setNameOf,
} from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, throwing } from '../../packages/core/test/support/failures.js';
import { resource } from '../../packages/core/test/support/resource.js';
import { gate, nextTurn } from '../../packages/core/test/support/turns.js';

const fail = throwing(new Error('No.'));
const [PROTOTYPE, SCOPED] = [{ model: 'prototype' }, { model: 'scoped' }];

describe('a refusal names its reason', () => {
  const registering = (options) => () => createRegistry().register('a', () => 1, options);
  for (const [mistake, make, message] of [
    ['a model that is no text', registering({ model: 1 }), /"model" must be of type string/],
    ['"exclusive" that is no boolean', registering({ exclusive: 'yes' }), /unknown option "exclusive"/],
    ['an unknown option that is a function', registering({ onClose() {} }), /unknown option "onClose"/],
    ['a misspelt health check', registering({ healthChek() {} }), /Did you mean "healthCheck"/],
    [
      '"passThrough" that is no function',
      () => createRegistry({ passThrough: true }),
      /"passThrough" must be a function/,
    ],
    ['a stop hook that is no function', () => onStop(createRegistry()), /onStop\(\) takes a container and a function/],
  ]) {
    it(`for ${mistake}`, () => void expectThrow(make, 'INVALID_CONFIGURATION', message));
  }

  it('for a scoped service that keeps one of a scope that opened later', () => {
    let request;
    const registry = createRegistry()
      .register('user', () => ({}), SCOPED)
      .register('cart', () => [request.user], SCOPED);
    const session = registry.createScope();
    request = session.createScope();
    expectThrow(() => session.cart, 'CAPTIVE_DEPENDENCY', /"cart" would outlive "user"/);
  });

  it('for a disposer that failed while its factory was failing', () => {
    const pair = Object.assign(new Error('Suppressed.'), {
      error: new Error('Second.'),
      suppressed: new Error('First.'),
    });
    expectThrow(() => createRegistry().register('a', throwing(pair)).a, 'BUILD_FAILED', /First\.; Second\./);
  });
});

describe('what plugins are told', () => {
  afterEach(() => sinon.restore());

  it("a multiton's label has its numbers and texts, and hides other arguments", () => {
    const registry = createRegistry().use(lifecycles());
    registry.register('pool', (c, _, ...args) => [labelOf(currentInstance(c)), args], { model: 'multiton' });
    expect(registry.get('pool', 1, 'eu', { password: 'x' })[0]).to.equal('pool(1, "eu", …)');
  });

  it('the current scope is that of the thread, and none without threads', async () => {
    const registry = createRegistry().use(lifecycles());
    expect([currentScope(createRegistry()), currentScope(registry)]).to.eql([undefined, undefined]);
    expect(await registry.runThread((scope) => currentScope(registry) === scope)).to.equal(true);
  });

  it('a class that was given the name of another is the same key', () => {
    const [First, Reloaded] = [class Repo {}, class Repo {}];
    setNameOf(Reloaded, nameOf(First));
    expect(createRegistry().registerValue(First, 1).get(Reloaded)).to.equal(1);
  });

  it("a point's options cannot be changed", () => {
    expect(
      createRegistry()
        .register('a', () => 1, { eager: true })
        .point('a').options,
    ).to.be.frozen;
  });

  it('a clash of namespaces lists what each library had in it, as far as that can be told', () => {
    const clashOf = (...blocks) => {
      const registry = createRegistry();
      for (const block of blocks) registry.use({ registerServices: (c) => void c.namespace('db', block) });
      return namespaceClashAt(registry.point('db'), registry.fork());
    };
    const two = (db) => db.registerValue('a', 1).registerValue('b', 2);
    expect(clashOf(two, () => {})).to.include(
      'by a library with "a", "b", and then replaced by a library with no services.',
    );
    expect(clashOf(fail, two)).to.include('by a library, and then');
  });

  it("a hook's failure is a warning of Needle's, unless a plugin takes it", async () => {
    const warn = sinon.stub(console, 'warn');
    createRegistry()
      .register('a', (c) => onStart(c, fail))
      .get('a');
    expect(warn.args).to.eql([['Needle:', 'The start hook of "a" failed. No.']]);
  });

  it('a late clean-up that fails is a failure of its service', async () => {
    const registry = createRegistry().register('pool', (c) => [c]);
    const [c] = registry.pool;
    const failed = sinon.spy();
    on(registry, 'failed', failed);
    await registry.dispose();
    onDispose(c, fail);
    await nextTurn();
    expect(failed.args.map(([, error]) => error.path)).to.eql([['pool']]);
  });

  it('instances in a cycle of live proxies keep the order of their builds, between what they use and their user', () => {
    const registry = createRegistry()
      .register('user', (c) => [live(c, 'c')])
      .register('a', (c) => [live(c, 'b')])
      .register('b', (c) => [live(c, 'c')])
      .register('c', (c) => [live(c, 'a'), live(c, 'base')])
      .register('base', () => ({}));
    const names = ['user', 'b', 'a', 'c', 'base'];
    for (const name of names) registry.get(name);
    const ordered = inBuildOrder(instancesOf(registry)).map(({ point }) => point.name);
    expect(ordered.filter((name) => names.includes(name))).to.eql(['base', 'b', 'a', 'c', 'user']);
  });

  it('a factory depends on what the services of its own scope have used, though that scope has closed', async () => {
    const registry = createRegistry()
      .register('pool', () => ({}))
      .register('session', (c) => [c.pool], SCOPED)
      .registerAsync('report', async (c) => {
        const scope = c.createScope();
        scope.get('session');
        await scope.dispose();
        return currentInstance(c);
      });
    expect((await registry.resolve('report')).dependencies.map(({ point }) => point.name)).to.eql(['pool']);
  });

  it('a forwarding proxy needs no container, and passes callbacks on', () => {
    const real = { each: (callback) => callback(1) };
    const proxy = forward({ point: { options: {}, container: {} }, target: () => real, peek: () => real });
    expect(proxy.each((n) => n + 1)).to.equal(2);
  });

  it('builds go on where a plugin answers only one of currentScope and leaveScope', () => {
    const registry = createRegistry().register('pool', () => 'pool');
    const scope = registry.createScope();
    const child = createRegistry({ parent: registry });
    setHook(child, 'leaveScope', (_, work) => work());
    expect(registry.register('clock', () => 'clock').clock).to.equal('clock');
    setHook(registry, 'currentScope', () => scope);
    expect(registry.pool).to.equal('pool');
  });

  it('instances of a diamond come after what they use, in whatever order they are given', () => {
    const registry = createRegistry()
      .register('top', (c) => [c.left, c.right])
      .register('left', (c) => [c.base])
      .register('right', (c) => [c.base])
      .register('base', () => ({}));
    registry.get('top');
    const instances = instancesOf(registry).filter(({ point }) => !point.options.builtIn);
    for (const given of [instances, [...instances].reverse()]) {
      expect(inBuildOrder(given).map(({ point }) => point.name)).to.eql(['base', 'left', 'right', 'top']);
    }
  });

  it('an instance comes after one that it looked up later, whatever else it holds', () => {
    const registry = createRegistry()
      .register('early', () => ({}))
      .register('locator', (c) => ({ early: c.early, find: (name) => c.get(name) }))
      .register('late', () => ({}));
    registry.locator.find('late');
    const names = ['early', 'locator', 'late'];
    const given = names.map((name) => instancesOf(registry).find(({ point }) => point.name === name));
    expect(inBuildOrder(given).map(({ point }) => point.name)).to.eql(['early', 'late', 'locator']);
  });

  it('a factory depends on what it used through a scope within a scope of its own', async () => {
    const registry = createRegistry()
      .register('pool', () => ({}))
      .register('connection', (c) => [c.pool], SCOPED)
      .register('session', (c) => [c.connection], SCOPED)
      .register('report', (c) => (c.createScope().get('session'), currentInstance(c)));
    expect(registry.report.dependencies.map(({ point }) => point.name)).to.eql(['pool']);
  });

  it('the graph has an edge from a service to itself', () => {
    const registry = createRegistry().register('node', (c) => [live(c, 'node')]);
    registry.get('node');
    expect(graphOf(registry).edges).to.eql([{ from: 'node', to: 'node', live: true }]);
  });
});

describe('a promise', () => {
  afterEach(() => sinon.restore());

  it('is recognised where a library has replaced the global class', () => {
    const native = (async () => {})();
    sinon.stub(globalThis, 'Promise').value(class {});
    const answer = isPromise(native);
    sinon.restore();
    expect(answer).to.equal(true);
  });

  it('is not seen in an object that refuses to be looked at', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const registry = createRegistry()
      .register('gone', () => proxy, PROTOTYPE)
      .register('kept', () => proxy);
    expect(['gone', 'gone', 'kept'].map((name) => registry.get(name) === proxy)).to.eql([true, true, true]);
  });

  it('reaches its caller although its watcher throws, whose fault is rejected apart', async () => {
    const fault = new Error('Fault.');
    const reject = sinon.stub(Promise, 'reject');
    expect(await onOutcome(Promise.resolve(1), throwing(fault))).to.equal(1);
    expect(reject.args).to.eql([[fault]]);
  });

  it('is not made by watching a lazy thenable with no onWait', async () => {
    const reject = sinon.stub(Promise, 'reject');
    const report = sinon.spy();
    expect(await onOutcome({ then: (resolve) => resolve(1) }, report)).to.equal(1);
    expect([report.args, reject.args]).to.eql([[[undefined, 1, false]], []]);
  });
});

describe('a proxy', () => {
  const proxyFor = (service) =>
    live(
      createRegistry().register('service', () => service),
      'service',
    );

  it('keeps a bound class that it holds constructible', () => {
    const proxy = proxyFor({ Day: Date.bind(null, 0) });
    expect(new proxy.Day().getTime()).to.equal(0);
  });

  it("lists the properties of a method that is another service's proxy", () => {
    const send = () => Object.assign(() => 1, { retries: 3 });
    const method = live(createRegistry().register('send', send, { callable: true }), 'send');
    expect(Object.keys(proxyFor({ method }).method)).to.eql(['retries']);
  });
});

describe('closing', () => {
  it('a namespace leaves the services around it open', async () => {
    const closed = [];
    const registry = createRegistry()
      .register('pool', () => resource(closed, 'pool'))
      .namespace('shop', (shop) => shop.register('till', (c) => [c.pool]));
    registry.shop.get('till');
    await registry.shop.dispose();
    expect(closed).to.eql([]);
  });

  it('a scope closes the instances of a multiton that was registered in it', async () => {
    const closed = [];
    const scope = createRegistry().use(lifecycles()).createScope();
    scope.register('own', () => resource(closed, 'own'), { model: 'multiton' }).get('own', 1);
    await scope.dispose();
    expect(closed).to.eql(['own']);
  });

  it('passes over a server that has been closed already', async () => {
    const error = Object.assign(new Error('Not running.'), { code: 'ERR_SERVER_NOT_RUNNING' });
    const dispose = sinon.stub().rejects(error);
    const registry = createRegistry().register('server', () => ({}), { dispose });
    registry.get('server');
    await registry.dispose();
    expect(dispose.callCount).to.equal(1);
  });

  it("calls a service's own disposer with no arguments, also below a decorator", async () => {
    const dispose = sinon.spy();
    const service = () => ({ [Symbol.dispose]: dispose });
    const registry = decorate(createRegistry().register('a', service).register('b', service), 'b', (inner) => [inner]);
    for (const name of ['a', 'b']) registry.get(name);
    await registry.dispose();
    expect(dispose.args).to.eql([[], []]);
  });

  it('disposes a scope that a factory has opened and returned', async () => {
    const closed = [];
    const registry = createRegistry()
      .register('user', () => resource(closed, 'user'), SCOPED)
      .registerAsync('job', async (c) => c.createScope());
    (await registry.resolve('job')).get('user');
    await registry.dispose();
    expect(closed).to.eql(['user']);
  });
});

describe('a child registry that an async factory has made', () => {
  it('names the whole path of a cycle through it', async () => {
    const registry = createRegistry()
      .registerAsync('a', async (c) => (await nextTurn(), c.resolve('b')))
      .registerAsync('b', async (c) => createRegistry({ parent: c }).resolve('a'));
    const error = await expectRejection(registry.resolve('a'), 'CIRCULAR_DEPENDENCY');
    expect(error.path).to.eql(['a', 'b', 'a']);
  });

  it('reports a cycle through it while that factory runs', async () => {
    const registry = createRegistry().registerAsync('app', async (c) => {
      const child = createRegistry({ parent: c });
      await nextTurn();
      return child.resolve('app');
    });
    await expectRejection(registry.resolve('app'), 'CIRCULAR_DEPENDENCY');
  });

  it('adds to the dependencies of that factory only until it has ended', async () => {
    const paused = gate();
    let app;
    const registry = createRegistry()
      .register('early', () => ({}))
      .register('late', () => ({}))
      .registerAsync('app', async (c) => {
        app = currentInstance(c);
        const child = createRegistry({ parent: c });
        await paused;
        return [child, child.early];
      });
    for (const name of ['early', 'late']) for (let turn = 0; turn < 3; turn++) registry[name];
    const resolving = registry.resolve('app');
    await nextTurn();
    paused.open();
    const [child] = await resolving;
    await nextTurn();
    child.get('late');
    expect(app.dependencies.map(({ point }) => point.name)).to.eql(['early']);
  });
});
