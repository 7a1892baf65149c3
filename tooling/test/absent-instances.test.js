import { absent, createRegistry } from '@needle/core';
import { disposeInstances, instancesOf, labelOf, on } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { expectThrow, throwing } from '../../packages/core/test/support/failures.js';
import { gate, nextTurn } from '../../packages/core/test/support/turns.js';

describe('an absent instance', () => {
  let registry, events;
  beforeEach(() => {
    events = [];
    registry = createRegistry().use(lifecycles()).use(refresh()).registerValue('open', false);
    for (const event of ['absent', 'instanceRemoved']) {
      on(registry, event, (instance) => events.push(`${event} ${labelOf(instance)} ${instance.status}`));
    }
    on(registry, 'failed', (point) => events.push(`failed ${point.name}`));
  });
  const pool = (c, _, key) => (c.open ? `pool ${key}` : throwing(absent())());
  const MULTITON = { model: 'multiton' };
  const without = (lookUp) => {
    try {
      return lookUp();
    } catch {
      return 'none';
    }
  };

  it('says why it is absent', () => {
    expectThrow(
      () => registry.register('pool', pool).pool,
      'SERVICE_NOT_FOUND',
      /is absent. Its factory threw absent\(\)\.$/,
    );
    expect(absent()).to.include({ code: 'SERVICE_NOT_FOUND', message: 'absent() was thrown outside a factory.' });
    expect(absent('No key.').message).to.equal('absent() was thrown outside a factory. No key.');
    expectThrow(() => absent(1), 'INVALID_CONFIGURATION', /takes a reason as a string/);
  });

  it('is announced outside a scope only, and not as a failure', () => {
    registry.register('pool', pool).register('session', pool, { model: 'scoped' });
    expect([registry.optional('pool'), registry.createScope().optional('session')]).to.eql([undefined, undefined]);
    expect(events.filter((event) => !event.startsWith('instanceRemoved'))).to.eql(['absent pool failed']);
  });

  it('of a multiton is remembered for a singleton that went without, and not for a request', async () => {
    registry
      .register('pool', pool, MULTITON)
      .register('report', (c) => without(() => c.get('pool', 'singleton')))
      .register('page', (c) => without(() => c.get('pool', 'scoped')), { model: 'scoped' });
    const scope = registry.createScope();
    const answers = [registry.report, scope.page, without(() => registry.get('pool', 'direct'))];
    expect(answers).to.eql(['none', 'none', 'none']);
    expect(events.filter((event) => event.startsWith('instanceRemoved'))).to.eql([
      'instanceRemoved pool("scoped") failed',
      'instanceRemoved pool("direct") failed',
    ]);
    await scope.dispose();
    await registry.replace('open', true);
    expect(registry.report).to.equal('pool singleton');
  });

  it('of an async multiton is remembered for a singleton that joined the wait for it', async () => {
    const asked = gate();
    registry
      .registerAsync('pool', async (...args) => (await asked, pool(...args)), MULTITON)
      .registerAsync('report', (c) => c.resolve('pool', 'a').catch(() => 'none'));
    const answers = Promise.all([registry.resolve('pool', 'a').catch(() => 'none'), registry.resolve('report')]);
    await nextTurn();
    asked.open();
    expect(await answers).to.eql(['none', 'none']);
    await registry.replace('open', true);
    expect(registry.report).to.equal('pool a');
  });

  it('is not remembered if its build was given up before', async () => {
    const asked = gate();
    registry.registerAsync('pool', async (...args) => (await asked, pool(...args)));
    const resolving = registry.resolve('pool').catch(() => {});
    await disposeInstances(instancesOf(registry).filter(({ point }) => point.name === 'pool'));
    asked.open();
    await resolving;
    expect(events).to.eql(['instanceRemoved pool failed']);
  });
});
