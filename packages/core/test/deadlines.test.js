import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createRegistry, onDispose } from '@needle/core';
import { delayDisposal, instancesOf, isClosing, waitingFor, withDeadline } from '@needle/core/plugin';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf } from './support/failures.js';
import { resource } from './support/resource.js';
import { gate, nextTurn } from './support/turns.js';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('deadlines', () => {
  let clock, closed;
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    closed = [];
  });
  afterEach(() => clock.restore());

  /** What `promise` rejects with after exactly `ms`. */
  async function failureAfter(ms, promise) {
    const failed = sinon.fake();
    promise.catch(failed);
    await clock.tickAsync(ms - 1);
    expect(failed.args).to.eql([]);
    await clock.tickAsync(1);
    expect(failed.callCount).to.equal(1);
    return failed.firstArg;
  }

  const stuckBroker = (connected = gate()) =>
    createRegistry()
      .registerAsync('database', async () => resource(closed, 'database'))
      .registerAsync('app', async (c) => ({ broker: await c.resolve('broker') }))
      .registerAsync('broker', (c) => (onDispose(c, () => closed.push('socket')), connected));

  describe('start({ timeout })', () => {
    for (const parallel of [false, true]) {
      it(`names the innermost service that is stuck, and undoes all (parallel: ${parallel})`, async () => {
        const error = await failureAfter(100, stuckBroker().start({ timeout: 100, parallel }));
        expect(error.code).to.equal('TIMEOUT');
        expect(error.message).to.equal('"broker" is stuck (app -> broker). It did not end within 100 ms.');
        expect(error.path).to.eql(['app', 'broker']);
        expect(closed).to.have.members(['socket', 'database']);
        expect(clock.countTimers()).to.equal(0);
      });
    }

    it('is not put off by a disposal that has a timeout too', async () => {
      const registry = stuckBroker();
      setTimeout(() => registry.dispose({ timeout: 100 }), 50);
      expect((await failureAfter(100, registry.start({ timeout: 100 }))).code).to.equal('TIMEOUT');
    });

    it('ends though a start without a timeout has begun the stuck disposer', async () => {
      const migrated = gate();
      const registry = createRegistry()
        .registerAsync('database', async () => ({}), { dispose: () => gate() })
        .registerAsync('app', () => migrated);
      void registry.start();
      const second = registry.start({ timeout: 100 });
      await clock.tickAsync(0);
      migrated.fail(new Error('broken'));
      expect((await failureAfter(100, second)).code).to.equal('BUILD_FAILED');
    });

    it('leaves what it undid able to ask for a service that needs its successor', async () => {
      let old;
      const registry = createRegistry()
        .registerAsync('database', async (c) => ((old ??= c), {}))
        .registerAsync('broker', () => gate())
        .registerAsync('report', async (c) => ({ database: await c.resolve('database') }));
      await failureAfter(100, registry.start({ timeout: 100 }));
      expect((await old.resolve('report')).database).to.equal(registry.database);
    });

    describe('after a failed start whose undoing is stuck', () => {
      let registry, closing, isBroken, built;
      beforeEach(async () => {
        [closing, isBroken, built] = [gate(), true, 0];
        registry = createRegistry()
          .registerAsync('database', async () => ({ id: ++built }), { dispose: () => closing })
          .registerAsync('app', async () => (isBroken ? Promise.reject(new Error('broken')) : {}));
        registry.start().catch(() => {});
        await clock.tickAsync(0);
        isBroken = false;
      });

      it('names the disposer, and leaves the wait to the next start', async () => {
        const error = await failureAfter(100, registry.start({ timeout: 100 }));
        expect(error.message).to.equal('"database" is stuck. It did not end within 100 ms.');
        const retries = Promise.all([registry.start(), registry.start()]);
        await clock.tickAsync(0);
        closing.open();
        await retries;
        expect(registry.database).to.eql({ id: 2 });
      });

      it('does not wait if its signal has fired already', async () => {
        const signal = AbortSignal.abort();
        expect((await rejectionOf(registry.start({ signal }))).cause).to.equal(signal.reason);
      });

      it('stops at its signal', async () => {
        const controller = new AbortController();
        setTimeout(() => controller.abort(), 100);
        const error = await failureAfter(100, registry.start({ signal: controller.signal }));
        expect(error.cause).to.equal(controller.signal.reason);
      });
    });

    it('disposes a stuck build that lands later, and never hands it out', async () => {
      const connected = gate();
      const registry = stuckBroker(connected);
      await failureAfter(100, registry.start({ timeout: 100 }));
      connected.open(resource(closed, 'broker'));
      await nextTurn();
      expect(closed).to.have.members(['socket', 'database', 'broker']);
      expectThrow(() => registry.broker, 'NOT_READY');
      expectThrow(() => registry.app, 'NOT_READY');
    });

    it('is for each build, not for the sum of those that one waits for', async () => {
      const registry = createRegistry()
        .registerAsync('app', async (c) => (await c.resolve('first'), await c.resolve('second'), sleep(90)))
        .registerAsync('first', () => sleep(90))
        .registerAsync('second', () => sleep(90));
      const started = registry.start({ timeout: 100 });
      await clock.tickAsync(270);
      expect(await started).to.equal(registry);
      expect(clock.countTimers()).to.equal(0);
    });

    it('is for each build too where those that one waits for are in another registry', async () => {
      const library = createRegistry().registerAsync('client', () => sleep(90));
      const registry = createRegistry().registerAsync('app', async () => (await library.resolve('client'), gate()));
      expect((await failureAfter(190, registry.start({ timeout: 100 }))).code).to.equal('TIMEOUT');
    });

    it('holds for a health check', async () => {
      const registry = createRegistry().registerAsync('database', async () => resource(closed, 'database'), {
        healthCheck: gate,
      });
      expect((await failureAfter(100, registry.start({ timeout: 100 }))).message).to.match(/^"database" is stuck\./);
      expect(closed).to.eql(['database']);
    });

    it('holds for the disposers that undo the start', async () => {
      const registry = stuckBroker().registerAsync('database', async () => 'open', { dispose: gate });
      const error = await failureAfter(200, registry.start({ timeout: 100 }));
      expect(error.disposalError.message).to.equal('Could not dispose "database".');
    });

    for (const timeout of [undefined, Infinity, 2 ** 31]) {
      it(`sets no timer for ${timeout}`, async () => {
        void stuckBroker().start({ timeout });
        await nextTurn();
        expect(clock.countTimers()).to.equal(0);
      });
    }
  });

  it("names the innermost service when a start's signal fires", async () => {
    const stop = new AbortController();
    const started = stuckBroker().start({ signal: stop.signal });
    await nextTurn();
    stop.abort(new Error('Enough'));
    await expectRejection(started, 'BUILD_FAILED', /^Could not build "broker" \(app -> broker\). Enough$/);
  });

  describe('dispose({ timeout })', () => {
    const stuckPool = (options) =>
      createRegistry()
        .register('log', () => resource(closed, 'log'))
        .register('pool', (c) => (onDispose(c, () => closed.push('timer')), [c.log]), { dispose: gate, ...options })
        .register('server', (c) => resource(closed, 'server', { pool: c.pool }), options);

    function expectStuckPool(error) {
      expect(error.message).to.equal('Could not dispose "pool".');
      expect(error.errors.map(({ code, path }) => [code, path])).to.eql([['TIMEOUT', ['pool']]]);
      expect(closed).to.eql(['server', 'timer', 'log']);
    }

    it('leaves a stuck disposer behind, names it, and runs all the others', async () => {
      const registry = stuckPool();
      registry.get('server');
      expectStuckPool(await failureAfter(100, registry.dispose({ timeout: 100 })));
      expectThrow(() => registry.log, 'DISPOSED');
    });

    it('gives each disposer its own time', async () => {
      const registry = createRegistry();
      for (const name of 'abc') registry.register(name, () => name, { dispose: () => sleep(90) }).get(name);
      const disposed = registry.dispose({ timeout: 100 });
      await clock.tickAsync(270);
      expect(await disposed).to.equal(undefined);
    });

    it('frees a disposal that began without one', async () => {
      const registry = stuckPool();
      registry.get('server');
      const first = rejectionOf(registry.dispose());
      await clock.tickAsync(5000);
      expectStuckPool(await failureAfter(100, registry.dispose({ timeout: 100 })));
      expectStuckPool(await first);
    });

    it('holds for a scope that is closing below', async () => {
      const registry = stuckPool({ model: 'scoped' });
      const scope = registry.createScope();
      scope.get('server');
      const ended = rejectionOf(scope.dispose());
      expectStuckPool(await failureAfter(100, registry.dispose({ timeout: 100 })));
      expectStuckPool(await ended);
    });
  });

  for (const timeout of [-1, NaN, '100', null]) {
    it(`refuses the timeout ${JSON.stringify(timeout)} (${typeof timeout}), and changes nothing`, async () => {
      const registry = createRegistry().registerValue('answer', 42);
      await expectRejection(registry.start({ timeout }), 'INVALID_CONFIGURATION', /"timeout" must be a number/);
      expectThrow(() => registry.dispose({ timeout }), 'INVALID_CONFIGURATION', /"timeout" must be a number/);
      expect(registry.answer).to.equal(42);
    });
  }

  describe('in the plugin kit', () => {
    const built = () => {
      const registry = createRegistry().register('pool', () => resource(closed, 'pool'));
      registry.get('pool');
      return [registry, instancesOf(registry)[0]];
    };

    it('withDeadline gives the outcome, a timeout, or the reason of its signal', async () => {
      const [, pool] = built();
      expect(await withDeadline(pool, Promise.resolve(42))).to.equal(42);
      expect((await failureAfter(100, withDeadline(pool, gate(), { timeout: 100 }))).path).to.eql(['pool']);

      const stop = new AbortController();
      const waiting = rejectionOf(withDeadline(pool, gate(), { signal: stop.signal, timeout: 100 }));
      stop.abort('Enough');
      expect(await waiting).to.equal('Enough');
      expect(await rejectionOf(withDeadline(pool, 42, { signal: stop.signal }))).to.equal('Enough');
      expect(clock.countTimers()).to.equal(0);
    });

    it('withDeadline also limits work that belongs to a container, which waitingFor does not list', async () => {
      const [registry] = built();
      expect(await withDeadline(registry, Promise.resolve(42), { timeout: 100 })).to.equal(42);
      const waiting = withDeadline(registry, gate(), { timeout: 100 });
      expect(waitingFor(registry)).to.eql([]);
      expect(await failureAfter(100, waiting)).to.deep.include({ code: 'TIMEOUT', path: ['registry'] });
      expect(clock.countTimers()).to.equal(0);
    });

    it('waitingFor tells what holds a start up, in that container alone', async () => {
      const connected = gate();
      const registry = stuckBroker(connected);
      const started = registry.start();
      await nextTurn();
      expect(waitingFor(registry)).to.eql([['app', 'broker']]);
      expect(waitingFor(createRegistry({ parent: registry }))).to.eql([]);
      connected.open();
      await started;
      expect(waitingFor(registry)).to.eql([]);
    });

    it('delayDisposal holds the disposers up, while isClosing says that the end has begun', async () => {
      const [registry] = built();
      const scope = registry.createScope();
      const work = gate();
      delayDisposal(scope, work);
      expect(isClosing(scope)).to.equal(false);
      const disposed = registry.dispose();
      await nextTurn();
      expect([isClosing(scope), closed]).to.eql([true, []]);
      work.fail(new Error('Its caller reports this'));
      await disposed;
      expect(closed).to.eql(['pool']);
    });
  });
});

describe('a stuck start in a CommonJS program with nothing else to do', () => {
  it('ends with an error, and not in silence', async () => {
    const program = `require('@needle/core').createRegistry()
      .registerAsync('broker', () => new Promise(() => {})).start({ timeout: 20 })`;
    const run = promisify(execFile)(process.execPath, ['--input-type=commonjs', '--eval', program], {
      cwd: import.meta.dirname,
    });
    const { code, stderr } = await rejectionOf(run);
    expect(code).to.equal(1);
    expect(stderr).to.include('"broker" is stuck');
  });
});
