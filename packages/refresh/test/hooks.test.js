import { EventEmitter } from 'node:events';
import { createRegistry, live, onStart, onStop } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('a service that acts, in a refresh', () => {
  let events, onError, registry;
  beforeEach(() => {
    events = [];
    onError = sinon.spy();
    registry = createRegistry().use(lifecycles()).use(refresh({ onError })).registerValue('n', 1);
  });
  afterEach(() => registry.dispose());

  async function startWorker({ start, stop, ...options } = {}) {
    const factory = (c) => {
      const { n } = c;
      onStart(c, () => (events.push(`start ${n}`), start?.(n)));
      onStop(c, () => (events.push(`stop ${n}`), stop?.(n)));
      return { [Symbol.dispose]: () => events.push(`close ${n}`) };
    };
    await registry.register('worker', factory, { eager: true, ...options }).start();
    events.length = 0;
  }

  it('stops before its successor starts, and is disposed only when it has stopped', async () => {
    const jobs = gate();
    await startWorker({ stop: (n) => n === 1 && jobs.promise });
    await registry.replace('n', 2);
    expect(events).to.eql(['stop 1', 'start 2']);
    jobs.open();
    await settle();
    expect(events.at(-1)).to.equal('close 1');
  });

  it('stops before the drain waits for scopes', async () => {
    await startWorker();
    const scope = registry.createScope();
    await registry.replace('n', 2);
    expect(events).to.eql(['stop 1', 'start 2']);
    await scope.dispose();
  });

  it('never overlaps its successor if it is exclusive', async () => {
    await startWorker({ exclusive: true, stop: () => settle().then(() => events.push('stopped')) });
    await registry.replace('n', 2);
    expect(events).to.eql(['stop 1', 'stopped', 'close 1', 'start 2']);
  });

  it('neither starts nor stops for a change that is refused', async () => {
    await startWorker();
    await registry.registerAsync('pool', (c) => c.n, { healthCheck: (n) => n > 1 && JSON.parse('{') }).start();
    await rejectionOf(registry.replace('n', 2));
    expect(events).to.eql(['close 2']);
  });

  it('reports a start hook that fails after the swap', async () => {
    await startWorker({ start: (n) => n > 1 && Promise.reject(new Error('Port taken.')) });
    expect((await registry.replace('n', 2)).rebuilt).to.include('worker');
    expect(onError.args.join()).to.include('Port taken.');
  });

  it('is built outside the thread that first needs it, and outside one that refreshes it', async () => {
    const seen = [];
    const look = (user) => settle().then(() => user.name).catch((error) => error.code); // prettier-ignore
    registry
      .register('user', () => ({ name: 'reader' }), { model: 'threaded' })
      .register('consumer', (c) => {
        const user = live(c, 'user');
        seen.push(look(user));
        onStart(c, () => void seen.push(look(user)));
      });
    await registry.runThread(async () => {
      void registry.consumer;
      await registry.refresh('consumer');
      expect(await Promise.all(seen)).to.eql(Array(4).fill('NO_SCOPE'));
    });
  });

  it('reconnects once when its connection drops, and not when Needle closes it', async () => {
    const connect = sinon.spy(() => new EventEmitter());
    await registry.register('conn', connect, { eager: true, dispose: (conn) => conn.emit('close') }).start();
    live(registry, 'conn').on('close', () => connect.callCount < 10 && registry.dirty('conn'));
    await registry.refresh('conn');
    await settle();
    expect(connect.callCount).to.equal(2);
    registry.conn.emit('close');
    await settle();
    expect(connect.callCount).to.equal(3);
  });
});
