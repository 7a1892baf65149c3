import { absent, createRegistry, graphOf, live, onStart, onStop, signalOf } from '@needle/core';
import {
  beginTransaction,
  buildAside,
  currentInstance,
  disposeInstances,
  isInService,
  on,
  phaseOf,
  setHook,
  startStatus,
  stopServices,
} from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf, throwing } from '../../packages/core/test/support/failures.js';
import { gate, nextTurn } from '../../packages/core/test/support/turns.js';

describe("a service's life", () => {
  let registry, events, errors, instances;
  beforeEach(() => {
    [events, errors, instances] = [[], [], {}];
    registry = createRegistry().use(lifecycles()).use(refresh());
    setHook(registry, 'backgroundError', (error) => errors.push(error));
  });
  afterEach(() => sinon.restore());

  const fail = throwing(new Error('No.'));
  const take = () => events.splice(0).join(', ');
  const EAGER = { eager: true };
  const PROTOTYPE = { model: 'prototype' };
  const acting =
    (name, { needs = [], start, stop } = {}) =>
    (c) => {
      for (const each of needs) c.get(each);
      instances[name] = currentInstance(c);
      onStart(c, () => (events.push(`start ${name}`), start?.(c)));
      onStop(c, () => (events.push(`stop ${name}`), stop?.(c)));
      return {};
    };
  const standing = (name) => [phaseOf(instances[name]), isInService(instances[name])];

  describe('as a plugin sees it', () => {
    it('is in service from the end of its start hook to the beginning of its stop hook', async () => {
      const [built, started] = [gate(), gate()];
      registry.registerAsync('worker', async (c) => (acting('worker', { start: () => started })(c), built));
      const resolving = registry.resolve('worker');
      for (const step of [built, started]) {
        await nextTurn();
        expect(standing('worker')).to.eql(['current', false]);
        step.open();
      }
      await resolving;
      expect(standing('worker')).to.eql(['current', true]);
      await stopServices(registry);
      expect(standing('worker')).to.eql(['current', false]);
      await registry.dispose();
      expect(standing('worker')).to.eql(['retired', false]);
    });

    it('is in service with no hooks once it is built, until it is swapped', async () => {
      const seen = [];
      const note = (instance) => seen.push([phaseOf(instance), isInService(instance)]);
      registry.register('pool', (c) => (note((instances.pool = currentInstance(c))), {})).get('pool');
      const { pool } = instances;
      note(pool);
      await registry.refresh('pool');
      [pool, instances.pool].forEach(note);
      expect(seen.join(' ')).to.equal('current,false current,true staged,false retired,false current,true');
    });

    it('is not in service while one of its start hooks is running, or after one has failed', async () => {
      const second = gate();
      registry.register('worker', (c) => (acting('worker')(c), onStart(c, () => second))).get('worker');
      expect(standing('worker')).to.eql(['current', false]);
      second.fail(new Error('No.'));
      await nextTurn();
      expect(standing('worker')).to.eql(['current', false]);
      expect(errors.map(({ path }) => path)).to.eql([['worker']]);
    });

    it('is retired when its factory has failed, while it closes, and when its change was refused', async () => {
      const closing = gate();
      let isBroken = false;
      registry
        .register('broken', (c) => (acting('broken')(c), fail()))
        .register('slow', (c) => void (instances.slow = currentInstance(c)), { dispose: () => closing })
        .register('plain', (c) => ((instances.plain = currentInstance(c)), {}), {
          healthCheck: () => isBroken && fail(),
        });
      expectThrow(() => registry.broken, 'BUILD_FAILED');
      registry.get('slow');
      const disposing = disposeInstances([instances.slow]);
      registry.get('plain');
      isBroken = true;
      await rejectionOf(registry.refresh('plain'));
      expect(['broken', 'slow', 'plain'].map((name) => phaseOf(instances[name]))).to.eql(Array(3).fill('retired'));
      closing.open();
      await disposing;
    });

    it('is retired when its registry is disposed, also with nothing to close', async () => {
      registry.register('plain', (c) => void (instances.plain = currentInstance(c))).get('plain');
      await registry.dispose();
      expect(standing('plain')).to.eql(['retired', false]);
    });

    it('is announced as stopping only if it has a stop hook', async () => {
      on(registry, 'stopping', ({ point }) => events.push(`stopping ${point.name}`));
      registry
        .register('timer', (c) => onStart(c, () => {}))
        .register('worker', acting('worker', { needs: ['timer'] }));
      registry.get('worker');
      await registry.dispose();
      expect(take()).to.equal('start worker, stopping worker, stop worker');
    });

    it('has a start that is under way, or has failed', async () => {
      const connected = gate();
      const start = registry.registerAsync('pool', () => connected).start();
      expect(startStatus(registry.createScope())).to.equal('starting');
      connected.fail(new Error('No.'));
      await rejectionOf(start);
      expect(startStatus(registry)).to.equal('failed');
    });
  });

  describe('with several hooks', () => {
    /** Adds a hook for each word: `+a` starts, `-a` stops, and `+a!` throws. */
    const adding = (words) => (c) => {
      for (const word of words.split(' ')) {
        (word[0] === '+' ? onStart : onStop)(c, () => (events.push(word), word.endsWith('!') && fail()));
      }
    };
    for (const [hooks, expected] of [
      ['+a -a +b -b', '+a, +b, -b, -a'],
      ['-a -b', '-b, -a'],
      ['+a -a +b! -b +c -c', '+a, +b!, -a'],
      ['-a +b! -b', '+b!'],
    ]) {
      it(`runs ${expected} of ${hooks}`, async () => {
        registry.register('worker', adding(hooks)).get('worker');
        await registry.dispose();
        expect(take()).to.equal(expected);
      });
    }

    it('drops those of a prototype whose factory has failed', async () => {
      registry
        .register('broken', (c) => (acting('broken')(c), fail()), PROTOTYPE)
        .register('worker', (c) => (expectThrow(() => c.broken, 'BUILD_FAILED'), acting('worker')(c)))
        .get('worker');
      await registry.dispose();
      expect(take()).to.equal('start worker, stop worker');
    });

    it('runs those of an async prototype that nobody awaited once that is built', async () => {
      const connected = gate();
      registry
        .registerAsync('poller', async (c) => (acting('poller')(c), connected), PROTOTYPE)
        .register('feed', (c) => (acting('feed')(c), void c.resolve('poller')))
        .get('feed');
      await nextTurn();
      expect(take()).to.equal('start feed');
      connected.open();
      await nextTurn();
      expect(take()).to.equal('start poller');
    });

    it('runs one that is added later, after those that are running', async () => {
      const started = gate();
      const c = registry.register('worker', (c) => (acting('worker', { start: () => started })(c), [c])).worker[0];
      onStart(c, () => events.push('late'));
      expect(take()).to.equal('start worker');
      started.open();
      await nextTurn();
      expect(take()).to.equal('late');
      onStart(c, () => events.push('later'));
      expect(take()).to.equal('later');
      await registry.dispose();
      onStart(c, () => events.push('too late'));
      expect(take()).to.equal('stop worker');
    });

    it('waits for a running start hook before it stops, fires its signal, and runs no further one', async () => {
      const started = gate();
      registry.register('worker', (c) => {
        onStart(c, () => started);
        onStop(c, () => events.push(`stop, aborted: ${signalOf(c).aborted}`));
        signalOf(c).addEventListener('abort', () => events.push('abort'));
        adding('+b -b')(c);
      });
      registry.get('worker');
      const stopping = stopServices(registry);
      await nextTurn();
      expect(take()).to.equal('abort');
      started.open();
      await stopping;
      expect(take()).to.equal('stop, aborted: true');
    });

    it('stops after a running start hook if its factory asked for no signal', async () => {
      const started = gate();
      registry.register('worker', acting('worker', { start: () => started })).get('worker');
      const stopping = stopServices(registry);
      started.open();
      await stopping;
      expect(take()).to.equal('start worker, stop worker');
    });

    it('stops after a start hook that outlasted its deadline, and reports a failure of that', async () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const started = gate();
      registry.register('worker', (c) => (onStart(c, () => started), adding('-a! +b')(c)), EAGER);
      const start = expectRejection(registry.start({ timeout: 50 }), 'TIMEOUT');
      await clock.tickAsync(50);
      await start;
      started.open();
      await nextTurn();
      expect([take(), errors.map(({ message }) => message.split(' failed')[0])]).to.eql([
        '-a!',
        ['The stop hook of "worker"'],
      ]);
    });
  });

  describe('at its start', () => {
    it('waits for a dependency that an earlier lookup is still starting, also behind one with no hooks', async () => {
      const started = gate();
      registry
        .register('pool', acting('pool', { start: () => started }))
        .register('store', (c) => [c.pool])
        .register('worker', acting('worker', { needs: ['store'] }));
      registry.get('pool');
      const resolving = registry.resolve('worker').then(() => events.push('resolved'));
      await nextTurn();
      expect(take()).to.equal('start pool');
      started.open();
      await resolving;
      expect(take()).to.equal('start worker, resolved');
    });

    it('is awaited by resolve() if a dependency has the hook, and not by an unrelated resolve()', async () => {
      const started = gate();
      registry
        .register('pool', acting('pool', { start: () => started }))
        .register('store', (c) => [c.pool])
        .register('clock', () => ({}));
      const resolving = ['store', 'clock'].map((name) => registry.resolve(name).then(() => events.push(name)));
      await nextTurn();
      expect(take()).to.equal('start pool, clock');
      started.open();
      await Promise.all(resolving);
    });

    it('lets a start hook resolve a service that depends on its own', async () => {
      registry
        .register('broker', acting('broker', { start: (c) => nextTurn().then(() => c.resolve('consumer')) }))
        .register('consumer', acting('consumer', { needs: ['broker'] }));
      await registry.resolve('broker');
      expect(take()).to.equal('start broker, start consumer');
    });

    it('does not wait for the factory of another registry that looks it up', () => {
      registry.register('pool', acting('pool'));
      createRegistry()
        .register('app', () => [registry.pool, events.push('app built')])
        .get('app');
      expect(take()).to.equal('start pool, app built');
    });

    it('starts when the prototype that looked it up has been built', () => {
      registry.register('pool', acting('pool')).register('job', (c) => [c.pool, events.push('job built')], PROTOTYPE);
      registry.get('job');
      expect(take()).to.equal('job built, start pool');
    });

    it('starts all that one lookup has built', () => {
      registry
        .register('a', acting('a'))
        .register('b', acting('b'))
        .register('app', (c) => [c.a, c.b])
        .get('app');
      expect(take()).to.equal('start a, start b');
    });

    it('starts when its own build ends, if the lookup that began it did not wait', async () => {
      const connected = gate();
      registry.registerAsync('pool', async (c) => (acting('pool')(c), connected));
      await registry.registerAsync('app', async (c) => void c.resolve('pool')).resolve('app');
      expect(take()).to.equal('');
      connected.open();
      await nextTurn();
      expect(take()).to.equal('start pool');
    });

    it('starts a service that a factory has built, though that factory then fails', async () => {
      const started = gate();
      registry
        .register('pool', acting('pool', { start: () => started }))
        .registerAsync('app', async (c) => (c.pool, await nextTurn(), fail()));
      const resolving = rejectionOf(registry.resolve('app')).then(() => events.push('rejected'));
      await nextTurn().then(nextTurn);
      expect(take()).to.equal('start pool');
      started.open();
      await resolving;
    });

    it('is awaited by a refresh that has been committed, whose signal then no longer counts', async () => {
      let isSecond = false;
      const [started, stop] = [gate(), new AbortController()];
      registry.register('worker', acting('worker', { start: () => isSecond && started })).get('worker');
      const old = instances.worker;
      isSecond = true;
      const overlay = (slot) => slot;
      const transaction = beginTransaction(registry, overlay, { signal: stop.signal });
      buildAside(old, { instance: undefined }, overlay);
      expect(transaction.stop([old]).map(({ point }) => point.name)).to.eql(['worker']);
      transaction.commit([old]);
      stop.abort();
      const activated = transaction.activate();
      await nextTurn();
      started.open();
      await activated;
      expect([errors, standing('worker')]).to.eql([[], ['current', true]]);
    });

    it("does not count a start hook's lookups for the service that needed it", () => {
      registry
        .register('clock', () => ({}))
        .register('worker', acting('worker', { start: () => void registry.clock }))
        .register('job', (c) => c.worker, PROTOTYPE)
        .get('job');
      expect(graphOf(registry).edges).to.eql([{ from: 'job', to: 'worker', live: false }]);
    });

    it('never starts if it is absent', async () => {
      registry.register('worker', (c) => (acting('worker')(c), throwing(absent())()), EAGER);
      await registry.start();
      await registry.dispose();
      expect(take()).to.equal('');
    });

    it('does not undo a start because an earlier start hook of a dependency has failed', async () => {
      registry.register('pool', acting('pool', { start: fail })).get('pool');
      await registry.register('worker', acting('worker', { needs: ['pool'] }), EAGER).start();
      expect([take(), errors.length]).to.eql(['start pool, start worker', 1]);
    });
  });

  describe('at its stop', () => {
    it('waits for all its dependents, also behind a service with no hooks', async () => {
      const stopped = { a: gate(), b: gate() };
      registry.register('pool', acting('pool')).register('store', (c) => [c.pool]);
      for (const name of ['a', 'b'])
        registry.register(name, acting(name, { needs: ['store'], stop: () => stopped[name] })).get(name);
      take();
      const stopping = stopServices(registry);
      stopped.a.open();
      await nextTurn();
      expect(take()).to.equal('stop b, stop a');
      stopped.b.open();
      await stopping;
      expect(take()).to.equal('stop pool');
    });

    it('waits for a service that reaches it through live() and a prototype', async () => {
      const stopped = gate();
      registry
        .register('pool', acting('pool'))
        .register('query', (c) => ({ pool: c.pool }), PROTOTYPE)
        .register('worker', (c) => (acting('worker', { stop: () => stopped })(c), live(c, 'query')));
      expect(registry.worker.pool).to.equal(registry.pool);
      take();
      const stopping = stopServices(registry);
      await nextTurn();
      expect(take()).to.equal('stop worker');
      stopped.open();
      await stopping;
      expect(take()).to.equal('stop pool');
    });

    it('stops dependents first at a swap, and reports a stop hook that fails', async () => {
      registry
        .register('pool', acting('pool', { stop: fail }))
        .register('store', (c) => [c.pool])
        .register('worker', acting('worker', { needs: ['store'] }))
        .get('worker');
      take();
      await registry.refresh('pool');
      expect(take()).to.equal('stop worker, stop pool, start pool, start worker');
      expect(errors.map(({ path }) => path)).to.eql([['pool']]);
    });

    it('is stopped once by stopServices, which names the hooks that fail or are stuck', async () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      registry.register('a', acting('a', { stop: fail })).register('b', acting('b', { stop: gate }));
      for (const name of ['a', 'b']) registry.get(name);
      await expectRejection(stopServices(registry, { timeout: -1 }), 'INVALID_CONFIGURATION', /"timeout"/);
      const stopping = rejectionOf(stopServices(registry, { timeout: 50 }));
      await clock.tickAsync(50);
      expect((await stopping).message).to.equal('Could not stop "a", "b".');
      await registry.dispose();
      expect(take()).to.equal('start a, start b, stop b, stop a');
    });

    it('starts no successor after stopServices, in a namespace too, but what a lookup builds', async () => {
      registry.namespace('jobs', (jobs) => jobs.register('worker', acting('worker'))).jobs.get('worker');
      await stopServices(registry);
      await registry.refresh('jobs.worker');
      registry.register('mailer', acting('mailer')).get('mailer');
      expect(take()).to.equal('start worker, stop worker, start mailer');
    });
  });
});
