import { createRegistry, decorate, graphOf, onDispose } from '@needle/core';
import { on } from '@needle/core/plugin';
import { expect } from 'chai';
import { expectRejection, expectThrow, rejectionOf, throwing } from './support/failures.js';
import { gate, nextTurn } from './support/turns.js';

describe('a start that fails', () => {
  let events, open;
  const openPool = () => {
    const pool = { isClosed: false, [Symbol.dispose]: () => (open.delete(pool), events.push('pool closed')) };
    open.add(pool);
    return pool;
  };
  const flush = async () => {
    await nextTurn();
    events.push('flushed');
  };
  beforeEach(() => ([events, open] = [[], new Set()]));

  it('fails a second start that has joined it', async () => {
    const check = gate();
    const registry = createRegistry().registerAsync('pool', openPool, { healthCheck: () => check });
    const first = rejectionOf(registry.start());
    await nextTurn();
    const second = rejectionOf(registry.start());
    await nextTurn();
    check.fail(new Error('Down.'));
    for (const error of await Promise.all([first, second])) expect(error.message).to.include('Down.');
    expect(open.size).to.equal(0);
  });

  it('gives up the builds that began before it, and were waiting for what it closed', async () => {
    const [connected, warmed] = [gate(), gate()];
    const registry = createRegistry()
      .registerAsync('pool', () => connected.then(openPool))
      .registerAsync('users', async (c) => ({ pool: await c.resolve('pool'), cache: await warmed }), { eager: false })
      .registerAsync('broken', throwing(new Error('Broken.')));
    const users = rejectionOf(registry.resolve('users'));
    const start = rejectionOf(registry.start());
    connected.open();
    await start;
    warmed.open();
    expect([(await users).code, open.size]).to.eql(['DISPOSED', 0]);
  });

  it('leaves nothing that holds what it closed, in the registry or a scope', async () => {
    const closing = gate();
    let isBroken = true;
    const registry = createRegistry()
      .registerAsync('pool', openPool)
      .registerAsync('slow', () => ({}), { dispose: () => closing })
      .registerAsync('broken', () => isBroken && JSON.parse('{'))
      .register('users', (c) => ({ pool: c.pool }))
      .register('work', (c) => ({ pool: c.pool }), { model: 'scoped' });
    const scope = registry.createScope();
    const start = rejectionOf(registry.start());
    await nextTurn();
    expect([open.has(registry.users.pool), open.has(scope.work.pool)]).to.eql([true, true]);
    closing.open();
    await start;
    isBroken = false;
    await registry.start();
    expect([open.size, open.has(registry.users.pool), open.has(scope.work.pool)]).to.eql([1, true, true]);
  });

  it('lets a factory that it gave up build nothing more', async () => {
    const resumed = gate();
    const registry = createRegistry()
      .registerAsync('pool', openPool)
      .registerAsync('late', async (c) => (await resumed, c.resolve('pool')))
      .registerAsync('broken', () => nextTurn().then(throwing(new Error('Broken.'))));
    await rejectionOf(registry.start({ parallel: true }));
    resumed.open();
    await nextTurn();
    expect(open.size).to.equal(0);
  });

  const failsAfterUsing = (c) => {
    void c.pool;
    onDispose(c, flush);
    throw new Error('Broken.');
  };
  for (const [kind, wire] of Object.entries({
    factory: (registry) => registry.register('writer', failsAfterUsing, { eager: true }),
    decorator: (registry) =>
      decorate(
        registry.register('writer', () => ({}), { eager: true }),
        'writer',
        (_, c) => failsAfterUsing(c),
      ),
  })) {
    it(`awaits the clean-ups of a synchronous ${kind} before it closes what they use`, async () => {
      const registry = createRegistry().registerAsync('pool', openPool);
      wire(registry);
      await registry.start().catch(() => events.push('rejected'));
      expect(events).to.eql(['flushed', 'pool closed', 'rejected']);
    });
  }

  it('leaves open what a factory took from an unrelated registry', async () => {
    const library = createRegistry().register('pool', openPool);
    const app = createRegistry().registerAsync('users', () => library.pool && JSON.parse('{'));
    await rejectionOf(app.start());
    expect([events, open.has(library.pool), open.size]).to.eql([[], true, 1]);
  });
});

describe('a build', () => {
  it('is disposed if a listener of "built" throws', async () => {
    const closed = [];
    const registry = createRegistry().register('pool', () => ({ [Symbol.dispose]: () => closed.push('pool') }));
    on(registry, 'built', throwing(new Error('Listener.')));
    expect(() => registry.pool).to.throw('Listener.');
    await registry.dispose();
    expect(closed).to.eql(['pool']);
  });

  it('names both causes of a SuppressedError', () => {
    const causes = {
      name: 'SuppressedError',
      error: new Error('Close failed.'),
      suppressed: new Error('Query failed.'),
    };
    const registry = createRegistry().register('a', throwing(Object.assign(new Error(), causes)));
    expect(expectThrow(() => registry.a, 'BUILD_FAILED').message)
      .to.include('Close failed.')
      .and.include('Query failed.');
  });

  it('lets through the errors that passThrough accepts, also in a child', async () => {
    const redirect = new Error('Redirect.');
    const parent = createRegistry({ passThrough: (error) => error === redirect })
      .register('user', throwing(redirect))
      .register('other', throwing(new Error('Other.')));
    const registry = createRegistry({ parent }).registerAsync('page', async (c) => c.user);
    expect(await rejectionOf(registry.resolve('page'))).to.equal(redirect);
    await expectRejection(registry.resolve('other'), 'BUILD_FAILED');
  });
});

describe('two registries', () => {
  it('still have a cycle between them refused', () => {
    const a = createRegistry().register('x', () => b.y);
    const b = createRegistry().register('y', () => a.x);
    expectThrow(() => a.x, 'CIRCULAR_DEPENDENCY');
  });

  it('give no edge from a service to its namesake', () => {
    const library = createRegistry().register('config', () => ({}));
    const app = createRegistry().register('config', () => ({ ...library.config }));
    const child = createRegistry({ parent: createRegistry().register('log', () => ({})) });
    decorate(child, 'log', (log) => ({ log }));
    void [app.config, child.log];
    expect([graphOf(app).edges, graphOf(child).edges]).to.eql([[], []]);
  });
});
