import { createRegistry, onStart, onStop } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf, throwing } from './support/failures.js';
import { gate, nextTurn } from './support/turns.js';

describe('start and stop hooks', () => {
  let events;
  beforeEach(() => (events = []));
  afterEach(() => sinon.restore());

  const acting =
    (name, { needs = [], start, stop } = {}) =>
    (c) => {
      for (const each of needs) c.get(each);
      events.push(`build ${name}`);
      onStart(c, () => (events.push(`start ${name}`), start?.()));
      onStop(c, () => (events.push(`stop ${name}`), stop?.()));
      return { [Symbol.dispose]: () => events.push(`close ${name}`) };
    };
  const take = () => events.splice(0).join(', ');

  it('of a prototype from another registry run with the service that holds it', () => {
    const library = createRegistry().register('poller', acting('poller'), { model: 'prototype' });
    createRegistry()
      .register('feed', () => [library.poller, events.push('build feed')])
      .get('feed');
    expect(take()).to.equal('build poller, build feed, start poller');
  });

  it('start after all builds and checks, dependencies first, and stop before any disposer', async () => {
    const registry = createRegistry()
      .register('worker', acting('worker', { needs: ['pool'] }), { eager: true })
      .registerAsync('pool', acting('pool'), { healthCheck: () => void events.push('check pool') });
    await registry.start();
    expect(take()).to.equal('build pool, check pool, build worker, start pool, start worker');
    await registry.start();
    await registry.dispose();
    expect(take()).to.equal('stop worker, stop pool, close worker, close pool');
  });

  it('are each awaited', async () => {
    const [started, stopped] = [gate(), gate()];
    const registry = createRegistry()
      .register('pool', acting('pool', { start: () => started }))
      .register('worker', acting('worker', { needs: ['pool'], stop: () => stopped }), { eager: true });
    const start = registry.start();
    await nextTurn();
    expect(take()).to.equal('build pool, build worker, start pool');
    started.open();
    await start;
    const disposal = registry.dispose();
    await nextTurn();
    expect(take()).to.equal('start worker, stop worker');
    stopped.open();
    await disposal;
    expect(take()).to.equal('stop pool, close worker, close pool');
  });

  it('never run in a start that a check refuses', async () => {
    const registry = createRegistry()
      .registerAsync('worker', acting('worker'))
      .registerAsync('pool', () => ({}), { healthCheck: throwing(new Error('Down.')) });
    await rejectionOf(registry.start());
    expect(take()).to.equal('build worker, close worker');
  });

  it('undo a start in which one fails, and stop only what had started', async () => {
    const registry = createRegistry()
      .registerAsync('a', acting('a'))
      .registerAsync('b', acting('b', { start: throwing(new Error('Port taken.')) }))
      .registerAsync('c', acting('c'));
    await expectRejection(registry.start(), 'BUILD_FAILED', /start hook of "b" failed.*Port taken/s);
    expect(take()).to.equal('build a, build b, build c, start a, start b, stop a, close c, close b, close a');
  });

  it('are under the deadlines of start() and dispose()', async () => {
    const stuck = () => gate();
    const starting = createRegistry().registerAsync('a', acting('a', { start: stuck }));
    await expectRejection(starting.start({ timeout: 5 }), 'TIMEOUT', /"a"/);
    const stopping = createRegistry().registerAsync('b', acting('b', { stop: stuck }));
    await stopping.start();
    expect((await rejectionOf(stopping.dispose({ timeout: 5 }))).message).to.include('"b"');
    expect(events).to.include.members(['close a', 'close b']);
  });

  it('run when the outermost lookup has built all that it needs', () => {
    const registry = createRegistry()
      .register('pool', acting('pool'))
      .register('worker', acting('worker', { needs: ['pool'] }));
    void registry.worker;
    expect(take()).to.equal('build pool, build worker, start pool, start worker');
  });

  for (const method of ['register', 'registerAsync']) {
    it(`are awaited by resolve(), after ${method}()`, async () => {
      const start = () => nextTurn().then(() => events.push('started'));
      await createRegistry()[method]('worker', acting('worker', { start }), { eager: false }).resolve('worker');
      expect(take()).to.equal('build worker, start worker, started');
    });
  }

  it('run for a scoped service, and for a prototype with its holder', async () => {
    const scope = createRegistry()
      .register('timer', acting('timer'), { model: 'prototype' })
      .register('job', acting('job', { needs: ['timer'] }), { model: 'scoped' })
      .createScope();
    void scope.job;
    await scope.dispose();
    expect(take()).to.equal('build timer, build job, start timer, start job, stop job, stop timer, close job');
  });

  it('warn of a failure after an ordinary lookup', () => {
    const warn = sinon.stub(console, 'warn');
    void createRegistry().register('a', acting('a', { start: throwing(new Error('Port taken.')) })).a;
    expect(warn.args.join()).to.include('Port taken.');
  });

  it('do not keep a disposer from running when one throws', async () => {
    const registry = createRegistry().register('a', acting('a', { stop: throwing(new Error('Stuck.')) }));
    void registry.a;
    expect((await rejectionOf(registry.dispose())).errors[0].message).to.include('Stuck.');
    expect(events).to.include('close a');
  });

  it('need a factory and a function', () => {
    expectThrow(() => onStart(createRegistry(), () => {}), 'INVALID_CONFIGURATION', /onStart/);
    expectThrow(() => onStop(createRegistry(), 1), 'INVALID_CONFIGURATION', /a container and a function/);
  });
});
