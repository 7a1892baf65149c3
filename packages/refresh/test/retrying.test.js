import { createRegistry } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { gate } from './support/waiting.js';

describe('a background refresh that is refused', () => {
  let clock, registry, connect, errors, results;
  beforeEach(async () => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    [connect, errors, results] = [sinon.stub(), [], []];
    const onError = () => errors.push(Date.now());
    registry = await createRegistry()
      .use(refresh({ retry: { attempts: 3, delay: 100 }, onError, onRefresh: ({ rebuilt }) => results.push(rebuilt) }))
      .registerAsync('pool', async () => ({ connection: await connect() }))
      .register('mailer', () => ({}), { eager: true })
      .start();
  });
  afterEach(() => (clock.restore(), registry.dispose()));

  it('is tried again after a delay that doubles, until the attempts are used up', async () => {
    connect.rejects(new Error('down'));
    registry.dirty('pool');
    await clock.tickAsync(10_000);
    expect([errors, results]).to.eql([[0, 100, 300], []]);
  });

  it('is not tried again once it has succeeded', async () => {
    connect.onSecondCall().rejects(new Error('down'));
    registry.dirty('pool');
    await clock.tickAsync(10_000);
    expect([errors, results]).to.eql([[0], [['pool']]]);
  });

  it('is dropped if another refresh has done its work meanwhile', async () => {
    connect.onSecondCall().rejects(new Error('down'));
    registry.dirty('pool');
    await Promise.all([registry.refresh('pool'), clock.tickAsync(10_000)]);
    expect([connect.callCount, results]).to.eql([3, [['pool']]]);
  });

  it('lets later calls of dirty join one refresh of their own, across a retry', async () => {
    const busy = gate();
    connect.onSecondCall().rejects(new Error('down'));
    connect.onThirdCall().returns(busy.promise);
    registry.register('slow', () => ({}), { eager: true, healthCheck: () => connect() });
    registry.dirty('pool');
    await clock.tickAsync(0);
    registry.get('slow');
    const refreshing = registry.refresh('slow');
    await clock.tickAsync(100);
    registry.dirty('mailer');
    connect.onCall(3).callsFake(() => registry.dirty('mailer'));
    busy.open();
    await Promise.all([refreshing, clock.tickAsync(100)]);
    expect(results).to.eql([['slow'], ['pool'], ['mailer']]);
  });

  for (const [when, answer, reported] of [
    ['an attempt', () => gate().promise, []],
    ['a pause', () => Promise.reject(new Error('down')), [0]],
  ]) {
    it(`ends quietly when the registry is disposed during ${when}`, async () => {
      connect.callsFake(answer);
      registry.dirty('pool');
      await clock.tickAsync(10);
      await Promise.all([registry.dispose(), clock.tickAsync(10)]);
      expect([errors, connect.callCount, clock.countTimers()]).to.eql([reported, 2, 0]);
    });
  }

  it('needs a valid retry option', () => {
    expect(() => refresh({ retry: 3 })).to.throw('"retry" of refresh()');
  });
});
