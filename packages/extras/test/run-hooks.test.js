import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry, onStart, onStop } from '@needle/core';
import { health, run } from '@needle/extras';
import { expect } from 'chai';
import sinon from 'sinon';

describe('run, with hooks', () => {
  afterEach(() => sinon.restore());

  /** A registry whose worker uses a pool. Each notes its hooks and its disposal, and the hooks take a turn. */
  function create(events) {
    const service = (name, uses) => (c) => {
      onStart(c, () => turn().then(() => events.push(`started ${name}`)));
      onStop(c, () => turn().then(() => events.push(`stopped ${name}`)));
      return { used: uses && c[uses], [Symbol.dispose]: () => events.push(`closed ${name}`) };
    };
    return createRegistry()
      .register('worker', service('worker', 'pool'), { eager: true })
      .register('pool', service('pool'));
  }

  it('calls its own onStart after all start hooks, and the stop hooks before it waits for an open scope', async () => {
    const events = [];
    const registry = create(events);
    const stop = new AbortController();
    const job = registry.createScope();
    registry.register(
      'ender',
      (c) => onStop(c, () => void setTimeout(() => (events.push('job ended'), job.dispose()), 200)),
      {
        eager: true,
      },
    );
    await run(registry, { signal: stop.signal, onStart: () => stop.abort(events.push('onStart')) });
    expect(events.slice(0, 3)).to.eql(['started pool', 'started worker', 'onStart']);
    expect(events.slice(3)).to.have.members([
      'stopped worker',
      'stopped pool',
      'job ended',
      'closed worker',
      'closed pool',
    ]);
    expect(events.slice(-2)).to.eql(['closed worker', 'closed pool']);
  });

  it('leaves the services at work for stopDelay, while health fails', async () => {
    const events = [];
    const registry = create(events);
    const stop = new AbortController();
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const ran = run(registry, { signal: stop.signal, stopDelay: 5000, onStart: () => stop.abort() });
    while (!stop.signal.aborted) await turn();
    await clock.tickAsync(4999);
    expect([(await health(registry)).ok, events]).to.eql([false, ['started pool', 'started worker']]);
    await clock.tickAsync(1);
    await ran;
    expect(events.slice(2)).to.eql(['stopped worker', 'stopped pool', 'closed worker', 'closed pool']);
  });
});
