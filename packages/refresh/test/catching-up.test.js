import { runInNewContext } from 'node:vm';
import { createRegistry, NeedleError } from '@needle/core';
import { layers, liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { z } from 'zod';
import { lagOf } from './support/status.js';
import { gate } from './support/waiting.js';

describe('a program that falls behind its source', () => {
  let clock, source, registry, errors, notify, connect;
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    [errors, connect] = [[], sinon.stub()];
    source = { load: sinon.stub().returns({ n: 1 }), watch: (given) => void (notify = given) };
  });
  afterEach(async () => {
    await registry.dispose();
    expect(clock.countTimers()).to.equal(0);
    clock.restore();
  });

  async function start(options, followed = source) {
    registry = await createRegistry()
      .use(refresh({ onError: (error) => errors.push(error), ...options }))
      .use(liveConfig('config', followed, { schema: z.object({ n: z.number() }) }))
      .registerAsync('pool', async (c) => connect(c.config.n))
      .start();
  }
  const noticeAnd = (milliseconds = 0) => (notify(), clock.tickAsync(milliseconds));
  const save = (data) => (source.load.returns(data), noticeAnd());

  describe('since a read failed', () => {
    it('reads again until that works, and reports the outage once', async () => {
      await start();
      source.load.throws(new Error('LOADING'));
      await noticeAnd(60_000);
      expect(lagOf(registry)).to.include({ stage: 'read', since: 0, isRetrying: true });
      expect(source.load.callCount).to.be.within(10, 20);
      source.load.returns({ n: 2 });
      await clock.tickAsync(5000);
      expect([registry.config.n, errors.length, lagOf(registry), clock.countTimers()]).to.eql([2, 1, undefined, 0]);
    });

    it('waits for a notice if the data was refused, and shows the reason', async () => {
      await start();
      source.load.throws(new NeedleError('INVALID_CONFIGURATION', 'app.yml:1:1: Bad.'));
      await noticeAnd(60_000);
      const { isRetrying, error } = lagOf(registry);
      expect([source.load.callCount, isRetrying]).to.eql([2, false]);
      expect(error.message).to.equal('The source of "config" could not be read: app.yml:1:1: Bad.');
      await save({ n: 1 });
      expect(lagOf(registry)).to.equal(undefined);
    });

    it('gives up a load at the timeout, and ignores what that returns later', async () => {
      await start({ timeout: 1000 });
      const stuck = gate();
      await save(stuck.promise);
      source.load.returns({ n: 3 });
      await clock.tickAsync(1100);
      stuck.open({ n: 2 });
      await clock.tickAsync(10);
      expect([registry.config.n, errors.map(({ code }) => code)]).to.eql([3, ['TIMEOUT']]);
    });

    it('without a timeout, begins another load after 10 s, and still takes a slow one', async () => {
      await start();
      await save(gate().promise);
      source.load.callsFake(() => new Promise((resolve) => setTimeout(resolve, 15_000, { n: 2 })));
      await clock.tickAsync(10_000);
      expect([lagOf(registry).stage, errors.map(({ code }) => code)]).to.eql(['read', ['TIMEOUT']]);
      await clock.tickAsync(15_010);
      expect([registry.config.n, lagOf(registry)]).to.eql([2, undefined]);
    });
  });

  describe('since the watching failed', () => {
    it('reports an error of another realm, and polls until the source next notifies', async () => {
      await start();
      const trouble = runInNewContext('new Error("lost")');
      notify(trouble);
      source.load.returns({ n: 2 });
      await clock.tickAsync(200);
      expect([registry.config.n, errors, lagOf(registry).stage]).to.eql([2, [trouble], 'watch']);
      await noticeAnd(10);
      expect([lagOf(registry), clock.countTimers()]).to.eql([undefined, 0]);
    });

    it('does not try refused data again at each poll', async () => {
      await start();
      connect.throws(new Error('down'));
      await save({ n: 2 });
      notify(new Error('lost'));
      await clock.tickAsync(60_000);
      expect([connect.callCount, errors.length]).to.eql([2, 2]);
    });

    it("does not take one layer's notice for the recovery of another", async () => {
      let notifyOther;
      await start({}, layers(source, { load: () => ({}), watch: (given) => void (notifyOther = given) }));
      notifyOther(new Error('lost'));
      await noticeAnd();
      expect(lagOf(registry).stage).to.equal('watch');
      notifyOther();
      expect(lagOf(registry)).to.equal(undefined);
    });
  });

  describe('since it refused a value', () => {
    const retry = { attempts: 3, delay: 1000 };

    it('says so, until a refresh by hand applies it', async () => {
      await start();
      connect.onSecondCall().throws(new Error('down'));
      await save({ n: 2 });
      await clock.tickAsync(60_000);
      expect(lagOf(registry)).to.include({ stage: 'apply', isRetrying: false, error: errors[0] });
      await Promise.all([registry.refresh('config'), clock.tickAsync(10)]);
      expect([registry.config.n, lagOf(registry)]).to.eql([2, undefined]);
    });

    it('with retry, applies it once the cause is gone', async () => {
      await start({ retry });
      connect.onSecondCall().throws(new Error('down'));
      await save({ n: 2 });
      expect(lagOf(registry)).to.include({ stage: 'apply', isRetrying: true });
      await clock.tickAsync(1010);
      expect([registry.config.n, lagOf(registry)]).to.eql([2, undefined]);
    });

    it('doubles the delay, and stops after the last attempt', async () => {
      await start({ retry });
      const times = [];
      connect.callsFake(() => Promise.reject(new Error(`down ${times.push(Date.now())}`)));
      await save({ n: 2 });
      await clock.tickAsync(60_000);
      expect([times, lagOf(registry).isRetrying]).to.eql([[0, 1000, 3000], false]);
    });

    it('ends the wait for a newer value, also for the one in force', async () => {
      await start({ retry });
      connect.withArgs(2).throws(new Error('down'));
      for (const n of [2, 3, 2, 3]) await save({ n });
      await clock.tickAsync(60_000);
      expect([connect.args.flat(), lagOf(registry)]).to.eql([[1, 2, 3, 2], undefined]);
    });

    it('does not try again what the schema refused', async () => {
      await start({ retry });
      await save({ n: 'two' });
      await clock.tickAsync(60_000);
      expect([source.load.callCount, errors.length, lagOf(registry).isRetrying]).to.eql([2, 1, false]);
    });
  });
});
