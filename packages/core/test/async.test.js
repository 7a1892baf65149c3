import { getEventListeners } from 'node:events';
import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf, throwing } from './support/failures.js';
import { resource } from './support/resource.js';
import { gate, nextTurn } from './support/turns.js';

const slowly = (make) => async (c) => (await nextTurn(), make(c));

describe('async services', () => {
  let unhandled;
  beforeEach(() => process.on('unhandledRejection', (unhandled = sinon.fake())));
  afterEach(async () => {
    await nextTurn();
    process.off('unhandledRejection', unhandled);
    expect(unhandled.args).to.eql([]);
  });

  it('are handed out as their settled value', async () => {
    const registry = createRegistry()
      .registerAsync('database', async () => 'open')
      .register('repository', (c) => `on ${c.database}`);
    expect(await registry.resolve('database')).to.equal('open');
    expect([registry.database, registry.repository, await registry.resolve('repository')]).to.eql([
      'open',
      'on open',
      'on open',
    ]);
  });

  it('throw when read before they are ready, and start no build', async () => {
    const opened = gate();
    const open = sinon.fake(() => opened);
    const registry = createRegistry()
      .registerAsync('database', open)
      .register('repository', (c) => c.database);
    const error = expectThrow(() => registry.repository, 'NOT_READY', /start\(\).*resolve\("database"\)/);
    expect([error.path, open.callCount]).to.eql([['repository', 'database'], 0]);
    await expectRejection(registry.resolve('repository'), 'NOT_READY');
    const pending = registry.resolve('database');
    expectThrow(() => registry.database, 'NOT_READY');
    opened.open(1);
    expect([await pending, registry.repository, open.callCount]).to.eql([1, 1, 1]);
  });

  it('are built once for 100 overlapping calls, and once per scope', async () => {
    for (const [model, builds] of [
      ['singleton', 1],
      ['scoped', 2],
      ['prototype', 100],
    ]) {
      const make = sinon.fake(slowly(() => ({})));
      const registry = createRegistry().registerAsync('a', make, { model });
      const scopes = [registry.createScope(), registry.createScope()];
      const all = await Promise.all(Array.from({ length: 100 }, (_, i) => scopes[i % 2].resolve('a')));
      expect([make.callCount, new Set(all).size], model).to.eql([builds, builds]);
    }
  });

  it('reject all waiters with the cause, and succeed at the next try', async () => {
    const cause = new Error('refused');
    const make = sinon.stub().resolves('open');
    make.onFirstCall().callsFake(slowly(throwing(cause)));
    const registry = createRegistry()
      .registerAsync('database', make)
      .registerAsync('user', (c) => c.resolve('database'));
    const waiters = ['database', 'user', 'database'].map((name) =>
      expectRejection(registry.resolve(name), 'BUILD_FAILED'),
    );
    for (const error of await Promise.all(waiters)) expect(error.cause).to.equal(cause);
    expect([await registry.resolve('user'), make.callCount]).to.eql(['open', 2]);
  });

  it('take a factory that returns or throws without a promise', async () => {
    const registry = createRegistry()
      .registerAsync('plain', () => 1)
      .registerAsync('broken', throwing(new Error('boom')));
    expect(await registry.resolve('plain')).to.equal(1);
    await expectRejection(registry.resolve('broken'), 'BUILD_FAILED', /boom/);
    await expectRejection(registry.resolve('missing'), 'SERVICE_NOT_FOUND');
  });

  it('take arguments through resolve', async () => {
    const registry = createRegistry().registerAsync(
      'sum',
      async (c, _, n) => n && n + (await c.resolve('sum', n - 1)),
      {
        model: 'prototype',
        parameterized: true,
      },
    );
    expect(await registry.resolve('sum', 4)).to.equal(10);
    expectThrow(() => registry.sum(4), 'NOT_READY');
  });

  for (const order of ['abs', 'asb', 'bas', 'bsa', 'sab', 'sba']) {
    it(`see no cycle when two wait for one slow dependency (order ${order})`, async () => {
      const gates = { a: gate(), b: gate(), s: gate() };
      const registry = createRegistry().registerAsync('s', () => gates.s.then(() => ({})));
      for (const name of 'ab') registry.registerAsync(name, (c) => gates[name].then(() => c.resolve('s')));
      registry.registerAsync('top', (c) => Promise.all([c.resolve('a'), c.resolve('b'), c.resolve('s')]));
      const pending = registry.resolve('top');
      for (const name of order) await nextTurn().then(gates[name].open);
      expect(new Set(await pending).size).to.equal(1);
    });
  }

  it('leave a value or a mock with a then method unchanged', async () => {
    const thenable = { then: sinon.fake() };
    const registry = createRegistry()
      .registerValue('value', thenable)
      .register('built', () => thenable, { eager: true })
      .register('fresh', () => thenable, { model: 'prototype' })
      .registerAsync(
        'user',
        slowly((c) => [c.value, c.built, c.fresh, c.createScope({ mock: thenable }).mock]),
      );
    await registry.start();
    expect(registry.user).to.have.ordered.members([thenable, thenable, thenable, thenable]);
    await registry.dispose();
    expect(thenable.then.callCount).to.equal(0);
  });

  it('are the remedy for a plain factory that returns a promise', () => {
    for (const model of ['singleton', 'prototype', 'scoped']) {
      const registry = createRegistry().register('a', () => Promise.reject(new Error('boom')), { model });
      expectThrow(() => registry.createScope().a, 'INVALID_CONFIGURATION', /"a".*registerAsync/);
    }
  });

  it('may try themselves again through their own container, once they have failed', async () => {
    const containers = [];
    const registry = createRegistry().registerAsync('link', async (c) => {
      if (containers.push(c) < 3) throw new Error('refused');
      return 'up';
    });
    await expectRejection(registry.resolve('link'), 'BUILD_FAILED');
    await expectRejection(containers[0].resolve('link'), 'BUILD_FAILED');
    expect(await containers[1].resolve('link')).to.equal('up');
  });

  describe('start', () => {
    it('waits for what the start before it is still closing', async () => {
      const [controller, closing] = [new AbortController(), gate()];
      let count = 0;
      const registry = createRegistry().registerAsync(
        'pool',
        slowly(() => ({ id: ++count })),
        { dispose: () => closing },
      );
      const first = registry.start({ signal: controller.signal });
      controller.abort();
      await expectRejection(first, 'BUILD_FAILED');
      await nextTurn();
      const second = registry.start();
      closing.open();
      expect((await second).pool.id).to.equal(2);
    });

    it('does not take over a build that holds what the start before it disposed', async () => {
      const closed = [];
      const [controller, slow] = [new AbortController(), gate()];
      let count = 0;
      const registry = createRegistry()
        .registerAsync('pool', async () => resource(closed, `pool ${++count}`))
        .registerAsync('queue', async ({ pool }) => {
          const name = `queue ${count}`;
          controller.abort();
          await slow;
          return resource(closed, name, { pool });
        });
      await expectRejection(registry.start({ signal: controller.signal }), 'BUILD_FAILED');
      const second = registry.start();
      await nextTurn();
      slow.open();
      await second;
      expect(registry.queue.pool).to.equal(registry.pool);
      expect(closed).to.eql(['pool 1', 'queue 1']);
    });

    it('builds one after another: the async ones, then the others, each in registration order', async () => {
      const events = [];
      const plain = (_, point) => events.push(point.fullName);
      const later = async (_, { fullName }) => {
        events.push(`${fullName} began`);
        await nextTurn();
        events.push(`${fullName} ended`);
      };
      const registry = createRegistry()
        .register('server', plain, { eager: true })
        .registerAsync('database', later)
        .namespace('jobs', (ns) => ns.register('timer', plain, { eager: true }).registerAsync('queue', later))
        .register('lazy', plain)
        .registerAsync('onDemand', later, { eager: false })
        .registerAsync('scoped', later, { model: 'scoped' })
        .registerAsync('fresh', later, { model: 'prototype' });
      expect(await registry.start()).to.equal(registry);
      expect(events).to.eql([
        'database began',
        'database ended',
        'jobs.queue began',
        'jobs.queue ended',
        'server',
        'jobs.timer',
      ]);
    });

    it('builds nothing twice when it is called again or twice at once', async () => {
      const make = sinon.fake(slowly(() => 1));
      const registry = createRegistry().registerAsync('a', make);
      await Promise.all([registry.start(), registry.start()]);
      await registry.registerAsync('b', async (c) => c.a + 1).start();
      expect([make.callCount, registry.b]).to.eql([1, 2]);
    });

    it('lets an async factory resolve one that is registered later', async () => {
      const registry = createRegistry()
        .registerAsync('first', async (c) => (await c.resolve('second')) + 1)
        .registerAsync('second', async () => 1);
      expect((await registry.start()).first).to.equal(2);
    });

    it('disposes what it built when one fails, names that one, and can be tried again', async () => {
      const closed = [];
      const cause = new Error('port taken');
      const listen = sinon.stub().returns('listening');
      listen.onFirstCall().throws(cause);
      const registry = createRegistry()
        .register('earlier', () => resource(closed, 'earlier'))
        .registerAsync('database', async () => resource(closed, 'database'))
        .register('repository', (c) => resource(closed, 'repository', { database: c.database }))
        .register('server', (c) => listen(c.repository), { eager: true });
      const { earlier } = registry;
      const error = await expectRejection(registry.start(), 'BUILD_FAILED', /"server"/);
      expect(error.cause).to.equal(cause);
      expect(closed).to.eql(['repository', 'database']);
      expectThrow(() => registry.database, 'NOT_READY');

      await registry.start();
      expect(registry.repository).not.to.equal(listen.firstCall.args[0]);
      expect(registry.earlier).to.equal(earlier);
      await registry.dispose();
      expect(closed.slice(2)).to.eql(['repository', 'database', 'earlier']);
    });

    it('attaches a failure of that disposal to its error', async () => {
      const failure = new Error('cannot close');
      const registry = createRegistry()
        .registerAsync('database', async () => ({}), { dispose: throwing(failure) })
        .registerAsync('server', throwing(new Error('port taken')));
      const error = await expectRejection(registry.start(), 'BUILD_FAILED', /port taken/);
      expect(error.disposalError.errors).to.have.members([failure]);
    });

    it('stops at the signal, and disposes the overtaken build when it lands', async () => {
      const closed = [];
      const [controller, connected, never] = [new AbortController(), gate(), sinon.fake()];
      const registry = createRegistry()
        .registerAsync('first', async () => resource(closed, 'first'))
        .registerAsync('slow', () => connected)
        .registerAsync('never', never);
      const starting = registry.start({ signal: controller.signal });
      await nextTurn();
      controller.abort('too slow');
      const error = await expectRejection(starting, 'BUILD_FAILED', /"slow"/);
      expect([error.cause, closed]).to.eql(['too slow', ['first']]);
      connected.open(resource(closed, 'slow'));
      await nextTurn();
      expect([closed, never.callCount]).to.eql([['first', 'slow'], 0]);
    });

    it('builds nothing under a signal that has fired', async () => {
      const make = sinon.fake();
      const registry = createRegistry().registerAsync('a', make);
      expect((await rejectionOf(registry.start({ signal: AbortSignal.abort('no') }))).cause).to.equal('no');
      expect(make.callCount).to.equal(0);
    });

    it('lets go of the signal when it ends', async () => {
      const controller = new AbortController();
      const registry = await createRegistry()
        .registerAsync('a', async () => 1)
        .start({ signal: controller.signal });
      expect(getEventListeners(controller.signal, 'abort')).to.eql([]);
      controller.abort();
      await nextTurn();
      expect(registry.a).to.equal(1);
    });

    it("leaves a parent's eager services to the parent", async () => {
      const make = sinon.fake();
      await createRegistry({ parent: createRegistry().registerAsync('a', make) }).start();
      expect(make.callCount).to.equal(0);
    });
  });
});
