import fs, { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry, NeedleError } from '@needle/core';
import { instancesOf } from '@needle/core/plugin';
import { sourceStatusesOf } from '@needle/internal';
import { layers, liveConfig, refresh } from '@needle/refresh';
import { directorySource, fileSource } from '@needle/refresh/node';
import { expect } from 'chai';
import sinon from 'sinon';
import { lagOf } from './support/status.js';
import { gate, rejectionOf, until } from './support/waiting.js';

describe('an outage of a source', () => {
  let clock, source, registry, errors, notify, connect;
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    [errors, connect] = [[], sinon.stub()];
    source = { load: sinon.stub().returns({ n: 1 }), watch: (given) => void (notify = given) };
  });
  afterEach(() => (sinon.restore(), registry.dispose()));

  async function start(options, followed = source) {
    registry = await createRegistry()
      .use(refresh({ onError: (error) => errors.push(error), ...options }))
      .use(liveConfig('config', followed))
      .registerAsync('pool', async (c) => connect(c.config.n))
      .start();
  }
  const noticeAnd = (milliseconds = 0) => (notify(), clock.tickAsync(milliseconds));
  const save = (data, milliseconds) => (source.load.returns(data), noticeAnd(milliseconds));
  const messages = () => errors.map(({ message }) => message);
  const invalid = (text) => new NeedleError('INVALID_CONFIGURATION', text);

  for (const [timeout, delay, outcome] of [
    [1000, 1000, 'It will be tried again.'],
    [undefined, 10_000, 'Another load has begun.'],
  ]) {
    it(`names the service whose load is stuck, ${timeout ? 'with' : 'without'} a timeout`, async () => {
      await start({ timeout });
      await save(gate().promise, delay);
      expect(messages()).to.eql([`The source of "config" did not load within ${delay} ms. ${outcome}`]);
      expect(errors[0].path).to.eql(['config']);
    });
  }

  it('is reported once, however many loads are stuck', async () => {
    await start();
    await save(gate().promise, 70_000);
    expect([source.load.callCount, errors.length]).to.eql([5, 1]);
  });

  it('leaves no timer for a stuck load after disposal', async () => {
    await start();
    await save(gate().promise);
    await registry.dispose();
    await turn();
    expect(clock.countTimers()).to.equal(0);
  });

  it('ends when a refresh by hand has read the source, and not when other services are rebuilt', async () => {
    await start();
    source.load.onSecondCall().throws(invalid('Bad.'));
    await noticeAnd();
    await Promise.all([registry.refresh('pool'), clock.tickAsync(1)]);
    expect(lagOf(registry).stage).to.equal('read');
    await Promise.all([registry.refresh('config'), clock.tickAsync(1)]);
    expect(lagOf(registry)).to.equal(undefined);
  });

  it('does not end when data from before it is applied', async () => {
    await start();
    const busy = gate();
    connect.onSecondCall().returns(busy.promise);
    const refreshing = registry.refresh('pool');
    await save({ n: 2 });
    source.load.throws(invalid('Bad.'));
    await noticeAnd();
    busy.open();
    await Promise.all([refreshing, clock.tickAsync(10)]);
    expect([registry.config.n, lagOf(registry).stage]).to.eql([2, 'read']);
  });

  describe('of the watching', () => {
    it('is polled by one timer, however often it is reported', async () => {
      await start();
      for (const text of ['a', 'b', 'c']) notify(new Error(text));
      expect([clock.countTimers(), lagOf(registry).isRetrying]).to.eql([1, true]);
    });

    it('is not polled while a load is running', async () => {
      await start();
      await save(gate().promise);
      const timers = clock.countTimers();
      notify(new Error('lost'));
      expect(clock.countTimers()).to.equal(timers);
    });

    it('has each fault that the polls find in the data reported once', async () => {
      await start();
      notify(new Error('lost'));
      for (const text of ['Bad.', 'Worse.']) {
        source.load.throws(invalid(text));
        await clock.tickAsync(120_000);
      }
      expect(messages()).to.eql(['lost', 'Bad.', 'Worse.']);
    });

    it('covers the reads that fail in it', async () => {
      await start();
      notify(new Error('lost'));
      source.load.throws(new Error('down'));
      await clock.tickAsync(1000);
      expect(messages()).to.eql(['lost']);
    });

    it('lets a poll apply new data after a refusal', async () => {
      await start();
      connect.withArgs(2).throws(new Error('no'));
      await save({ n: 2 });
      notify(new Error('lost'));
      source.load.returns({ n: 3 });
      await clock.tickAsync(200);
      expect(registry.config.n).to.equal(3);
    });

    it('does not end with another error, nor while one of two layers is still in trouble', async () => {
      let notifyOther;
      await start({}, layers(source, { load: () => ({}), watch: (given) => void (notifyOther = given) }));
      notify(new Error('lost'));
      await clock.tickAsync(10);
      notify(new Error('still lost'));
      notifyOther(new Error('lost too'));
      notify();
      expect(lagOf(registry)).to.include({ stage: 'watch', since: 0 });
    });
  });

  it('counts a notice as one, although a retry comes due before its load', async () => {
    await start({ retry: { attempts: 2, delay: 100 } });
    connect.withArgs(2).throws(new Error('no'));
    await save({ n: 2 });
    notify();
    clock.tick(100);
    await clock.tickAsync(1000);
    expect(connect.withArgs(2).callCount).to.equal(3);
  });

  it('takes a value again that a refresh by hand has since replaced', async () => {
    await start();
    await save({ n: 2 });
    source.load.returns({ n: 3 });
    await Promise.all([registry.refresh('config'), clock.tickAsync(1)]);
    await save({ n: 2 });
    expect(registry.config.n).to.equal(2);
  });

  it('does not start over for a repeated notice, after a newer value has cancelled a refresh', async () => {
    await start();
    const busy = gate();
    connect.returns(busy.promise);
    for (const n of [2, 3, 3]) await save({ n }, 1);
    busy.open();
    await clock.tickAsync(1);
    expect(connect.args.flat()).to.eql([1, 2, 3]);
  });

  it('is not reported for a refresh that disposal has ended', async () => {
    await start();
    connect.returns(gate().promise);
    await save({ n: 2 });
    const instances = instancesOf(registry);
    await Promise.all([registry.dispose(), clock.tickAsync(10)]);
    expect([errors, sourceStatusesOf(instances)]).to.eql([[], []]);
  });

  it('needs no host to hear of its end, in layers that are watched by hand', async () => {
    await start();
    const notices = [];
    await layers(source).watch((error) => notices.push(error?.message));
    notify(new Error('lost'));
    notify();
    expect(notices).to.eql(['lost', undefined]);
  });

  it('is borne where timers are numbers, as in a browser', async () => {
    const { setTimeout: fake } = globalThis;
    sinon.stub(globalThis, 'setTimeout').callsFake((...args) => Number(fake(...args)));
    await start();
    source.load.onSecondCall().throws(new Error('down'));
    await save({ n: 2 }, 200);
    expect([registry.config.n, messages()]).to.eql([2, ['down']]);
  });
});

describe('an outage of the file system', () => {
  let folder, file, registry, errors, timers;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'needle-outage-'));
    writeFileSync((file = join(folder, 'a.json')), '{"n":1}');
    [errors, timers] = [[], []];
    sinon.stub(fs, 'watch').returns({ on: sinon.stub().returnsThis(), close() {} });
    syncBuiltinESMExports();
    // The watching takes its timers from here, since a test runner may fake `setTimeout`.
    sinon.stub(AbortSignal, 'timeout').callsFake((delay) => {
      const controller = new AbortController();
      timers.push({ delay, fire: () => controller.abort() });
      return controller.signal;
    });
  });
  afterEach(async () => {
    await registry?.dispose();
    sinon.restore();
    syncBuiltinESMExports();
    rmSync(folder, { recursive: true });
  });

  async function start(source) {
    registry = await createRegistry()
      .use(refresh({ onError: (error) => errors.push(error.code) }))
      .use(liveConfig('config', source))
      .start();
  }
  /** Fires the latest timer, and returns the delay of the one that follows from it. */
  async function nextDelay() {
    const { length } = timers;
    timers.at(-1).fire();
    return (await until(() => timers[length])).delay;
  }

  it('has watchers opened again each second, is reported once, and ends when they are open', async () => {
    const watcher = fs.watch();
    fs.watch.withArgs(file).throws(Object.assign(new Error(), { code: 'ENOSPC' }));
    await start(fileSource(file));
    expect([timers[0].delay, await nextDelay(), await nextDelay()]).to.eql([1000, 50, 1000]);
    expect([errors, lagOf(registry).stage]).to.eql([['ENOSPC'], 'watch']);
    fs.watch.withArgs(file).returns(watcher);
    expect([await nextDelay(), await nextDelay(), lagOf(registry)]).to.eql([50, 5000, undefined]);
  });

  it('ends also for a source that is watched by hand', async () => {
    fs.watch.onFirstCall().throws(Object.assign(new Error(), { code: 'ENOSPC' }));
    const stop = await fileSource(file).watch((error) => errors.push(error.code));
    expect([await nextDelay(), await nextDelay(), errors]).to.eql([50, 5000, ['ENOSPC']]);
    stop();
  });

  it('is not polled for with a pollInterval of 0', async () => {
    await start(fileSource(file, { pollInterval: 0 }));
    expect(timers).to.eql([]);
  });

  it('is not polled for once the source has stopped during a look', async () => {
    const stop = await fileSource(file).watch(() => {});
    await nextDelay();
    const stat = sinon.spy(fs.promises, 'stat');
    syncBuiltinESMExports();
    timers.at(-1).fire();
    stop();
    await until(() => stat.callCount === 3);
    expect(timers).to.have.length(2);
  });

  for (const [what, spoil, isRetrying] of [
    ['is tried again if a file has gone', () => rmSync(file), true],
    ['is not what a syntax error is taken for', () => writeFileSync(file, '{'), false],
  ]) {
    it(what, async () => {
      await start(fileSource(file));
      spoil();
      const { error, ...lag } = await until(() => (timers.at(-1).fire(), lagOf(registry)));
      expect(lag).to.include({ stage: 'read', isRetrying });
      expect(error.cause.cause.message).to.include(file);
    });
  }

  it('fails the start with a folder that is missing', async () => {
    const { message } = await rejectionOf(start(directorySource(join(folder, 'none'))));
    expect(message).to.include('The folder does not exist.');
  });
});
