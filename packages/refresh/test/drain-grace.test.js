import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { createRegistry, live, onDispose } from '@needle/core';
import { setHook } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { gate } from './support/waiting.js';

class Builder {
  constructor(outcome) {
    this.outcome = outcome;
  }
  then(...handlers) {
    return this.outcome.then(...handlers);
  }
}

class Client extends EventEmitter {
  users = { find() {} };
  query = { users: new (class Table {})() };
  settings = { hosts: ['a'], since: new Date(0) };
  give(result) {
    return result;
  }
  run() {}
}

describe('the grace of an old instance', () => {
  let clock, registry, client, closed, onError;
  function create(options) {
    const dispose = (name) => ({ dispose: () => closed.push(name) });
    registry = createRegistry()
      .use(lifecycles())
      .use(refresh({ onError, ...options }))
      .register('tunnel', () => ({}), dispose('tunnel'))
      .register('client', (c) => c.tunnel && new Client(), dispose('client'))
      .register('report', (c) => ({ client: c.client }), dispose('report'))
      .register('cache', () => ({}), dispose('cache'));
    client = live(registry, 'client');
  }
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    closed = [];
    onError = sinon.spy();
    create();
  });
  afterEach(async () => {
    await registry.dispose();
    clock.restore();
  });

  async function swap(...names) {
    const refreshed = registry.refresh(...names);
    await clock.tickAsync(0);
    await refreshed;
  }

  async function expectToCloseAfter(delay, names = ['client']) {
    if (delay) {
      await clock.tickAsync(delay - 1);
      expect(closed).to.deep.equal([]);
    }
    await clock.tickAsync(delay && 1);
    expect(closed.splice(0)).to.deep.equal(names);
  }

  const LOOSE = {
    'a nested object': () => client.users.find(),
    'an object deep in data': () => client.query.users,
    'a builder': () => client.give(new (class Select {})()),
    'data that holds a function, after much that held none': () => {
      for (let page = 0; page < 100; page++) client.give({ page });
      client.give({ page: 100, next() {} });
    },
    'data that can be iterated later': () => client.give({ [Symbol.asyncIterator]() {} }),
    'a lazy promise': () => client.give(new Builder()),
    'a stream': () => client.give(Readable.from([])),
    'a generator': () => client.give((async function* () {})()),
    'a promise of a stream': () => client.give(Promise.resolve(Readable.from([]))),
    'a promise of data that holds a stream': () =>
      client.give(Promise.resolve({ status: 200, body: Readable.from([]) })),
    'a promise of a response': () => client.give(Promise.resolve(new Response('text'))),
    'a promise of a connection': () => client.give(Promise.resolve({ release() {} })),
    'a call with a callback': () => client.run('text', () => {}),
    'a call with a callback among many arguments': () => client.run(1, 2, 3, () => {}, 5),
    'a promise of an instance of any class': () => client.give(Promise.resolve(new (class Document {})())),
  };
  for (const [what, use] of Object.entries(LOOSE)) {
    it(`is 5 s after ${what}, but not in a thread`, async () => {
      use();
      await clock.tickAsync(0);
      await swap('client');
      await expectToCloseAfter(5000);
      await registry.runThread(async () => {
        use();
        await clock.tickAsync(0);
      });
      await swap('client');
      await expectToCloseAfter(0);
      expect(onError.called).to.equal(false);
    });
  }

  it('is none after data, promises and listeners', async () => {
    client.give([{ id: 1, at: new Date(), tags: new Set(), bytes: Buffer.alloc(1) }]);
    client.give(runInNewContext('({ rows: [new Map()] })'));
    client.on('error', () => client.settings.hosts).emit('error');
    await client.give(Promise.resolve({ count: 1 }));
    await swap('client');
    await expectToCloseAfter(0);
  });

  it('is none after a promise of rows, whose getters do not run', async () => {
    const load = sinon.spy();
    const row = Object.defineProperty({}, 'commit', { get: load });
    await client.give(Promise.resolve({ rows: [row], release: '1.0' }));
    await swap('client');
    await expectToCloseAfter(0);
    expect(load.called).to.equal(false);
  });

  for (const [options, delay] of [
    [{ drainGrace: 200 }, 200],
    [{ drainGrace: 0 }, 0],
    [{ drainTimeout: 300 }, 300],
  ]) {
    it(`is ${delay} ms with ${JSON.stringify(options)}`, async () => {
      create(options);
      client.users.find();
      await swap('client');
      await expectToCloseAfter(delay);
      expect(onError.called).to.equal(false);
    });
  }

  it('keeps open what it uses, also over later refreshes, and nothing else', async () => {
    void [registry.report, registry.cache, client.users];
    await swap('client', 'cache');
    expect(closed.splice(0)).to.have.members(['cache', 'report']);
    await clock.tickAsync(1000);
    await swap('tunnel', 'cache');
    expect(closed.splice(0)).to.have.members(['cache', 'report', 'client']);
    await expectToCloseAfter(4000, ['client', 'tunnel']);
  });

  it('lasts until a lazy promise that was awaited has settled', async () => {
    const slow = gate();
    const query = client.give(new Builder(slow.promise));
    await swap('client');
    await clock.tickAsync(4000);
    const done = query.then(() => 'done');
    await clock.tickAsync(10_000);
    expect(closed).to.deep.equal([]);
    slow.open();
    expect(await done).to.equal('done');
    await expectToCloseAfter(0);
  });

  it('leaves open an object that a multiton’s new registration gives again', async () => {
    const shared = { [Symbol.dispose]: sinon.spy() };
    const register = () => registry.register('shard', () => shared, { model: 'multiton' }).shard('a');
    register();
    register();
    await swap('shard');
    await clock.tickAsync(5000);
    expect([registry.shard('a') === shared, shared[Symbol.dispose].called]).to.deep.equal([true, false]);
  });

  it('follows a call that was running at the swap, if that brings the first loose end', async () => {
    const reply = gate();
    client.give(reply.promise);
    await swap('client');
    await clock.tickAsync(1000);
    reply.open(Readable.from([]));
    await expectToCloseAfter(5000);
  });

  for (const [what, factory] of [
    ['a disposer of its own', () => ({ users: { find() {} }, [Symbol.dispose]: () => closed.push('tunnel') })],
    ['a clean-up', (c) => (onDispose(c, () => closed.push('tunnel')), new Client())],
    ['a dependency that has a disposer', (c) => c.tunnel && new Client()],
  ]) {
    it(`is given for ${what}`, async () => {
      live(registry.register('bare', factory), 'bare').users.find();
      await swap('bare', 'tunnel');
      await expectToCloseAfter(5000, ['tunnel']);
    });
  }

  it('lets a loose end be the first to use a deferred dependency', async () => {
    registry
      .register('lazy', () => ({ size: 1 }), { model: 'singleton_deferred' })
      .register('bare', ({ lazy }) => ({ users: { count: () => lazy.size } }));
    const { users } = live(registry, 'bare');
    await swap('lazy');
    expect(users.count()).to.equal(1);
  });

  it('ends when the container is disposed', async () => {
    client.users.find();
    await swap('client');
    await registry.dispose();
    expect([closed, clock.countTimers()]).to.deep.equal([['client', 'client', 'tunnel'], 0]);
  });

  for (const [kind, of] of Object.entries({
    'of another realm': runInNewContext('async (promise) => promise'),
    'with members': (promise) => Object.assign(promise, { cancel() {} }),
    'of a subclass': (promise) => class extends Promise {}.resolve(promise),
  })) {
    it(`is not needed for a promise ${kind}, which is followed`, async () => {
      const slow = gate();
      client.give(of(slow.promise));
      await swap('client');
      await clock.tickAsync(10_000);
      expect(closed).to.deep.equal([]);
      slow.open();
      await expectToCloseAfter(0);
    });
  }

  it('leaves a plugin’s asyncCall hook its say', async () => {
    setHook(registry, 'asyncCall', (target, promise) => promise.then((value) => [target instanceof Client, value]));
    expect(await client.give(Promise.resolve(1))).to.deep.equal([true, 1]);
  });

  for (const [cause, hold] of Object.entries({
    'A call has not ended': () => client.give(gate().promise),
    'A scope, thread or call from before the swap has not ended': () => client.run(registry.createScope()),
  })) {
    it(`is cut short by the timeout, with a report: ${cause}`, async () => {
      hold();
      await swap('client');
      await expectToCloseAfter(30_000);
      expect(onError.callCount).to.equal(1);
      expect(onError.args[0][0]).to.deep.include({ code: 'TIMEOUT', path: ['client'] });
      expect(onError.args[0][0].message).to.include('"client" did not drain in 30000 ms').and.include(cause);
    });
  }
});
