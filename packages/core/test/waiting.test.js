import { createRegistry, onDispose, onStart, ready } from '@needle/core';
import {
  beginTransaction,
  buildAside,
  disposeInstances,
  instancesOf,
  retryWhenReady,
  waitingFor,
} from '@needle/core/plugin';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, rejectionOf, throwing } from './support/failures.js';
import { gate, nextTurn } from './support/turns.js';

const instanceOf = (registry, name) => instancesOf(registry).find(({ point }) => point.name === name);
const LAZY = { eager: false };

describe('the time that a wait gets', () => {
  let clock;
  beforeEach(() => (clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })));
  afterEach(() => sinon.restore());
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /** Runs all timers, and returns how `promise` ended and at which time of the fake clock. */
  async function endOf(promise) {
    const ended = promise
      .then(
        () => 'done',
        (error) => error.code ?? error.errors[0].code,
      )
      .then((how) => [how, clock.now]);
    const began = clock.now;
    await clock.tickAsync(1000);
    const [how, at] = await Promise.race([ended, ['waiting', began]]);
    return `${how} at ${at - began}`;
  }

  it('begins again when a build that it waits for ends, however far down', async () => {
    const registry = createRegistry()
      .registerAsync('app', async (c) => (await c.resolve('store'), gate()))
      .registerAsync('store', async (c) => (await c.resolve('pool'), gate()), LAZY)
      .registerAsync('pool', () => sleep(60), LAZY);
    expect(await endOf(registry.start({ timeout: 100 }))).to.equal('TIMEOUT at 160');
  });

  it('is granted again to each service of a parallel start that waits for a chain of slow ones', async () => {
    const registry = createRegistry().registerAsync('s0', () => sleep(70));
    for (const n of [1, 2, 3, 4])
      registry.registerAsync(`s${n}`, async (c) => (await c.resolve(`s${n - 1}`), sleep(70)));
    expect(await endOf(registry.start({ timeout: 100, parallel: true }))).to.equal('done at 350');
  });

  for (const model of ['prototype', 'scoped']) {
    it(`does not begin again for a ${model} service, which a factory could build for ever`, async () => {
      const registry = createRegistry()
        .registerAsync('attempt', () => sleep(60), { model })
        .registerAsync('pool', async (c) => (await c.createScope().resolve('attempt'), gate()));
      expect(await endOf(registry.start({ timeout: 100 }))).to.equal('TIMEOUT at 100');
    });
  }

  for (const [first, second, expected] of [
    [100, undefined, 'TIMEOUT at 100'],
    [100, 300, 'TIMEOUT at 100'],
    [300, 100, 'TIMEOUT at 100'],
  ]) {
    it(`is the shorter of ${first} and ${second} ms for every service of two starts that overlap`, async () => {
      const connected = gate();
      const registry = createRegistry()
        .registerAsync('pool', () => connected)
        .registerAsync('cache', gate);
      const starts = [first, second].map((timeout) => registry.start({ timeout }));
      await nextTurn();
      connected.open();
      expect(await endOf(Promise.all(starts))).to.equal(expected);
    });
  }

  it("is not shortened for a staged build by the start's deadline", async () => {
    let isSlow = false;
    const registry = createRegistry().registerAsync('pool', async () => isSlow && sleep(500), LAZY);
    await registry.resolve('pool');
    isSlow = true;
    const overlay = (slot) => slot;
    const transaction = beginTransaction(registry, overlay);
    const staged = buildAside(instanceOf(registry, 'pool'), { instance: undefined }, overlay);
    const waiting = transaction.wait(staged, staged.promise);
    registry.registerAsync('cache', () => sleep(50));
    const starts = [registry.start(), registry.start({ timeout: 100 })];
    expect(await endOf(Promise.all([waiting, ...starts]))).to.equal('done at 500');
  });

  it('limits the wait for a disposer that someone else has called, who is the one to report it', async () => {
    const registry = createRegistry().register('pool', () => ({}), { dispose: gate });
    registry.get('pool');
    const pool = instanceOf(registry, 'pool');
    void disposeInstances([pool]);
    expect(await endOf(disposeInstances([pool], { timeout: 100 }))).to.equal('done at 100');
  });

  it('names only the builds that are still under way', async () => {
    const registry = createRegistry()
      .registerAsync('app', async (c) => void (await Promise.all([c.resolve('stuck'), c.resolve('quick')])))
      .registerAsync('stuck', gate, LAZY)
      .registerAsync('quick', async () => {}, LAZY);
    void registry.start();
    await nextTurn();
    expect(waitingFor(registry)).to.eql([['app', 'stuck']]);
  });
});

describe('a start with a signal', () => {
  it('fails if the signal fires in its last start hook', async () => {
    const stop = new AbortController();
    const registry = createRegistry().register('worker', (c) => onStart(c, () => stop.abort()), { eager: true });
    const error = await expectRejection(registry.start({ signal: stop.signal }), 'BUILD_FAILED');
    expect([error.cause, error.path]).to.eql([stop.signal.reason, ['start()']]);
  });
});

describe('a factory that meets an async service that is not ready', () => {
  const MULTI = { model: 'prototype', parameterized: true };

  it('runs again under ready(), also if the service was dropped once meanwhile', async () => {
    let runs = 0;
    const registry = createRegistry()
      .registerAsync('pool', async () => 'pool')
      .register('store', (c) => {
        if (++runs === 2) instanceOf(registry, 'pool').slot.instance = undefined;
        return c.pool;
      });
    expect([await ready(registry, 'store'), runs]).to.eql(['pool', 3]);
  });

  it("does not wait under ready() for another service's clean-up", async () => {
    const registry = createRegistry()
      .register('broken', (c) => (onDispose(c, gate), throwing(new Error('No.'))()))
      .registerAsync('pool', async () => 'pool')
      .register('store', (c) => c.pool);
    expect(() => registry.broken).to.throw('No.');
    expect(await ready(registry, 'store')).to.equal('pool');
  });

  it('fails under ready() if that service is of a scope that has closed', async () => {
    const registry = createRegistry()
      .registerAsync('session', async () => ({}), { model: 'scoped' })
      .register('job', (c) => {
        const scope = c.createScope();
        try {
          return scope.session;
        } finally {
          void scope.dispose();
        }
      });
    await expectRejection(ready(registry, 'job'), 'NOT_READY');
  });

  for (const [what, lookUp, code] of [
    ['fails for another reason', (c) => c.missing, 'SERVICE_NOT_FOUND'],
    ['throws what is no object', throwing('No.'), 'BUILD_FAILED'],
    ['needs an async prototype', (c) => c.get('query', 1), 'NOT_READY'],
  ]) {
    it(`is not repeated by retryWhenReady if it ${what}`, async () => {
      const factory = sinon.spy((c) => retryWhenReady(() => lookUp(c)));
      const registry = createRegistry()
        .registerAsync('query', async () => {}, MULTI)
        .register('store', factory);
      expect([(await rejectionOf(registry.resolve('store'))).code, factory.callCount]).to.eql([code, 1]);
    });
  }
});
