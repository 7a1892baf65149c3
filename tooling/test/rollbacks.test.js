import { absent, createRegistry, onDispose, onStart, ready } from '@needle/core';
import { currentInstance, instancesOf, isInService, phaseOf, retryWhenReady } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, rejectionOf, throwing } from '../../packages/core/test/support/failures.js';
import { resource } from '../../packages/core/test/support/resource.js';
import { gate, nextTurn } from '../../packages/core/test/support/turns.js';

const [EAGER, LAZY, SCOPED] = [{ eager: true }, { eager: false }, { model: 'scoped' }];
const fail = throwing(new Error('No.'));

describe('what a start owns', () => {
  let registry, closed, broker;
  beforeEach(() => {
    [closed, broker] = [[], gate()];
    registry = createRegistry()
      .use(lifecycles())
      .use(refresh())
      .registerAsync('pool', async () => resource(closed, 'pool'));
  });

  /** Starts the registry, runs `meanwhile` when the pool is up, and then has the start fail. */
  async function failStart(meanwhile) {
    const start = rejectionOf(registry.registerAsync('broker', () => broker).start());
    await nextTurn();
    await meanwhile?.();
    broker.fail(new Error('No.'));
    await start;
  }

  it('is not what a scope or a child registry builds meanwhile, which it neither checks nor closes', async () => {
    const healthCheck = sinon.spy();
    const child = createRegistry({ parent: registry }).register('own', () => resource(closed, 'own'), { healthCheck });
    registry.register('session', () => resource(closed, 'session'), { ...SCOPED, healthCheck });
    const step = gate();
    registry.registerAsync('step', () => step);
    await failStart(async () => {
      child.get('own');
      registry.createScope().get('session');
      step.open();
      await nextTurn();
    });
    expect([closed, healthCheck.callCount]).to.eql([['pool'], 0]);
  });

  it('is what its factories build in a child registry or scope of their own, and it checks the first', async () => {
    const checked = [];
    const options = (name) => ({ healthCheck: () => void checked.push(name) });
    registry
      .register('session', () => resource(closed, 'session'), { ...SCOPED, ...options('session') })
      .register(
        'tenant',
        (c) => {
          createRegistry({ parent: c })
            .register('own', () => resource(closed, 'own'), options('own'))
            .get('own');
          c.createScope().get('session');
        },
        EAGER,
      );
    await expectRejection(registry.register('last', fail, EAGER).start(), 'BUILD_FAILED');
    expect(closed).to.have.members(['pool', 'own', 'session']);
    expect(checked).to.eql(['own']);
  });

  it('is retired when it fails, also without a disposer', async () => {
    let plain;
    await failStart(() => registry.register('plain', (c) => void (plain = currentInstance(c))).get('plain'));
    expect([phaseOf(plain), isInService(plain)]).to.eql(['retired', false]);
  });

  it('is out of service from the moment that it fails, while its dependents are still closing', async () => {
    const closing = gate();
    let plain;
    registry
      .register('plain', (c) => void (plain = currentInstance(c)))
      .registerAsync('slow', async (c) => [c.plain], { dispose: () => closing });
    const failing = failStart();
    await broker.catch(nextTurn);
    expect(phaseOf(plain)).to.equal('retired');
    closing.open();
    await failing;
  });

  it('takes with it what the program builds on its last instance while that closes', async () => {
    const closing = gate();
    registry = createRegistry()
      .registerAsync('pool', async () => ({}), { dispose: () => closing })
      .register('late', (c) => resource(closed, 'late', { pool: c.pool }));
    const failing = failStart();
    await broker.catch(nextTurn);
    registry.get('late');
    closing.open();
    await failing;
    expect(closed).to.eql(['late']);
  });

  it('is left to the start of a namespace that is under way within it', async () => {
    const inner = gate();
    registry.namespace('shop', (shop) => shop.register('till', () => resource(closed, 'till')));
    await failStart(async () => {
      const start = rejectionOf(registry.shop.registerAsync('bank', async (c) => (c.till, inner)).start());
      await nextTurn();
      inner.fail(new Error('No.'));
      await start;
      expect(closed).to.eql(['till']);
    });
  });

  it('is not a namespace, whose values stay in service', async () => {
    const block = sinon.spy((shop) => shop.register('till', (c) => [c.pool]));
    await failStart(() => registry.namespace('shop', block).shop.till);
    expect([registry.shop.knows('till'), block.callCount]).to.eql([true, 1]);
  });

  it('is forgotten when it fails, with the absence that depended on it', async () => {
    const factory = sinon.spy((c) => (c.pool, throwing(absent())()));
    const child = createRegistry({ parent: registry }).register('cache', factory);
    await failStart(() => child.optional('cache'));
    await registry.resolve('pool');
    child.optional('cache');
    expect(factory.callCount).to.equal(2);
  });

  it('does not take with it a service that went without one of its failed builds', async () => {
    registry.register('flaky', (c) => [c.pool, fail()]);
    const child = createRegistry({ parent: registry }).registerAsync('careful', async (c) => {
      await c.resolve('broker').catch(() => {});
      return resource(closed, 'careful');
    });
    let resolving;
    await failStart(() => void (resolving = child.resolve('careful')));
    await resolving;
    expect(closed).to.eql(['pool']);
  });

  it('takes with it a build of a scope that is still waiting', async () => {
    const paused = gate();
    registry
      .registerAsync('query', async (c) => [c.pool], { model: 'prototype' })
      .registerAsync('page', async (c) => (await c.resolve('query'), await paused, resource(closed, 'page')), SCOPED);
    let resolving;
    await failStart(() => ((resolving = registry.createScope().resolve('page')), nextTurn()));
    paused.open();
    await expectRejection(resolving, 'DISPOSED');
    expect(closed).to.have.members(['pool', 'page']);
  });

  it('takes with it a dependent in an open scope, after a thousand other scopes have come and gone', async () => {
    registry
      .register('session', (c) => resource(closed, 'session', { pool: c.pool }), SCOPED)
      .register('noise', () => 1, SCOPED);
    await failStart(() => {
      registry.createScope().get('session');
      for (let count = 0; count < 1100; count++) registry.createScope().get('noise');
    });
    expect(closed).to.eql(['session', 'pool']);
  });

  it('waits for the clean-up of a failed prototype before it closes what that used', async () => {
    const released = gate();
    registry
      .register('lease', (c) => (c.pool, onDispose(c, () => released), fail()), { model: 'prototype' })
      .register('worker', (c) => c.lease, EAGER);
    const start = rejectionOf(registry.start());
    await nextTurn();
    expect(closed).to.eql([]);
    released.open();
    await start;
    expect(closed).to.eql(['pool']);
  });

  it('is a prototype with a clean-up that nothing holds', async () => {
    registry.register('lease', (c) => onDispose(c, () => closed.push('lease')), { model: 'prototype' });
    await failStart(() => registry.get('lease'));
    expect(closed).to.have.members(['lease', 'pool']);
  });

  it('is not what the program builds while it is being undone', async () => {
    const closing = gate();
    registry.registerAsync('slow', async () => ({}), { dispose: () => closing });
    registry.register('late', (c) => (onStart(c, () => closed.push('late started')), resource(closed, 'late')));
    const failing = failStart();
    await broker.catch(nextTurn);
    registry.get('late');
    closing.open();
    await failing;
    expect(closed).to.eql(['late started', 'pool']);
  });

  describe('after its signal has overtaken a build', () => {
    let paused;
    beforeEach(async () => {
      paused = gate();
      const stop = new AbortController();
      registry = createRegistry()
        .register('helper', () => resource(closed, 'helper'))
        .register('other', () => resource(closed, 'other'))
        .registerAsync('slow', async (c) => (await paused, resource(closed, 'slow', { helper: c.helper })), {
          healthCheck: () => void closed.push('checked'),
        });
      const start = rejectionOf(registry.start({ signal: stop.signal }));
      await nextTurn();
      stop.abort();
      await start;
    });

    it('is that build and what it goes on to build, and nothing else', async () => {
      registry.get('other');
      paused.open();
      await nextTurn();
      expect(closed).to.eql(['slow', 'helper']);
    });

    it('is put into service by the next start', async () => {
      const start = registry.start();
      paused.open();
      await start;
      await nextTurn();
      expect([closed, isInService(instancesOf(registry).find(({ point }) => point.name === 'slow'))]).to.eql([
        ['checked'],
        true,
      ]);
    });

    it('passes to the next start, which undoes it if it fails', async () => {
      const start = rejectionOf(registry.register('last', fail, EAGER).start());
      paused.open();
      await start;
      expect(closed).to.eql(['checked', 'slow', 'helper']);
    });
  });

  describe('beside a refresh', () => {
    beforeEach(() => {
      registry
        .registerValue('version', 1)
        .register('helper', () => resource(closed, 'helper'))
        .register('link', (c) => resource(closed, 'link', { pool: c.pool }));
    });
    /** Builds `cache`, whose second version also uses the service `name`. */
    const cacheUsing = (name) =>
      registry
        .register('cache', (c) => resource(closed, `cache ${c.version}`, { used: c.version > 1 && c.get(name) }))
        .get('cache');

    it('is not the successor of a service that was there before, nor what that needs', async () => {
      cacheUsing('helper');
      await failStart(() => registry.replace('version', 2));
      expect(closed).to.eql(['cache 1', 'pool']);
    });

    it('is a successor that needs one of its builds, whose start hook waits for it', async () => {
      registry.register('worker', (c) => {
        const { version } = c;
        onStart(c, () => closed.push(`started ${version}`));
        return version > 1 && c.link;
      });
      registry.get('worker');
      await failStart(() => registry.replace('version', 2));
      expect(closed).to.eql(['started 1', 'link', 'pool']);
    });
  });
});

describe('a refresh that is refused', () => {
  it('retires what it built, and keeps a namespace that it filled', async () => {
    let staged;
    const block = sinon.spy((shop) => shop.register('till', (c) => void (staged = currentInstance(c))));
    const registry = createRegistry()
      .use(refresh())
      .registerValue('version', 1)
      .namespace('shop', block)
      .register('app', (c) => c.version > 1 && [c.shop.till, fail()]);
    registry.get('app');
    await rejectionOf(registry.replace('version', 2));
    expect([phaseOf(staged), registry.shop.knows('till'), block.callCount]).to.eql(['retired', true, 1]);
  });
});

describe('waiting for an async multiton', () => {
  let registry;
  const register = (factory) => registry.registerAsync('step', factory, { model: 'multiton', ...LAZY });
  beforeEach(() => (registry = createRegistry().use(lifecycles())));

  it('is a cycle for ready() if an instance needs itself', async () => {
    register(async (c, _, n) => c.get('step', 1 - n));
    await expectRejection(ready(registry, 'step', 0), 'CIRCULAR_DEPENDENCY', /step -> step -> step\)/);
  });

  it('is no cycle for ready() if an instance needs one with more arguments', async () => {
    register(async (c, _, ...args) => (args.length < 2 ? c.get('step', ...args, 'b') : args.join()));
    expect(await ready(registry, 'step', 'a')).to.equal('a,b');
  });

  it('ends for ready() if each instance needs a further one', async () => {
    register(async (c, _, n) => c.get('step', n + 1));
    const error = await expectRejection(ready(registry, 'step', 0), 'TOO_DEEP');
    expect(error.path).to.eql(Array(1001).fill('step'));
  });

  it('is left to the caller by retryWhenReady, since the next attempt may pass other arguments', async () => {
    register(async () => ({})).register('store', (c) => retryWhenReady(() => c.get('step', 1)));
    await expectRejection(registry.resolve('store'), 'NOT_READY');
  });
});
