// How a Redis source gets over connections that give up. The clients are stand-ins, so that each can fail at a chosen moment.
import { EventEmitter } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { publishConfig, redisSource } from '@needle/refresh/node';
import { expect } from 'chai';
import sinon from 'sinon';
import { lagOf } from './support/status.js';
import { gate, rejectionOf } from './support/waiting.js';

/** A client whose duplicates are listed in `copies`, and all connect by its `connect`. */
function clientWith(members) {
  const client = Object.assign(new EventEmitter(), {
    copies: [],
    get: sinon.stub().resolves('{"n":1}'),
    connect: sinon.stub().resolves(),
    duplicate(options) {
      const close = () => void (copy.closes++, (copy.isOpen = false));
      const copy = Object.assign(new EventEmitter(), {
        given: options,
        isOpen: true,
        closes: 0,
        connect: client.connect,
        subscribe: async () => {},
        get: async () => '{"n":2}',
        ...(client.defineCommand ? { defineCommand() {}, isOpen: undefined, disconnect: close } : { destroy: close }),
      });
      client.copies.push(copy);
      return copy;
    },
    ...members,
  });
  return client;
}

const LIBRARIES = {
  'node-redis': {
    create: (members) => clientWith({ isOpen: true, ...members }),
    giveUp: (connection) => (connection.emit('error', new Error('gave up')), (connection.isOpen = false)),
    reason: 'gave up',
    ended: { isOpen: false },
  },
  ioredis: {
    create: (members) => clientWith({ defineCommand() {}, status: 'ready', ...members }),
    giveUp: (connection) => connection.emit('end'),
    reason: 'the connection has closed',
    ended: { status: 'end' },
  },
};

describe('a Redis source in trouble', () => {
  let clock, notices;
  beforeEach(() => {
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    notices = [];
  });
  afterEach(() => sinon.restore());
  const notify = (error) => notices.push(error?.message ?? 'changed');
  const outage = (reason) => `Cannot follow Redis key "app": ${reason}. The last good value stays.`;
  const following = (client, options) =>
    createRegistry()
      .use(refresh({ onError() {} }))
      .use(liveConfig('config', redisSource(client, 'app', options)));

  for (const [library, { create, giveUp, reason, ended }] of Object.entries(LIBRARIES)) {
    describe(`with ${library}`, () => {
      it('replaces a subscriber that has given up, and then announces a possible change', async () => {
        const client = create();
        await redisSource(client, 'app').watch(notify);
        giveUp(client.copies[0]);
        await clock.tickAsync(49);
        expect([notices, client.copies.length]).to.eql([[outage(reason)], 1]);
        await clock.tickAsync(1);
        expect([notices, client.copies.length]).to.eql([[outage(reason), 'changed'], 2]);
      });

      it('keeps the new subscriber when the old one gives up again', async () => {
        const client = create();
        await redisSource(client, 'app').watch(notify);
        for (let round = 0; round < 2; round++) {
          giveUp(client.copies[0]);
          await clock.tickAsync(100);
        }
        expect(client.copies.slice(1).map(({ closes }) => closes)).to.eql([0]);
      });

      it('doubles the pause between attempts up to 5 s, and closes each connection that failed', async () => {
        const [client, times] = [create(), []];
        const stop = await redisSource(client, 'app').watch(notify);
        client.connect.callsFake(() => (times.push(Date.now()), Promise.reject(new Error('refused'))));
        giveUp(client.copies[0]);
        await clock.tickAsync(12_000);
        stop();
        expect(times).to.eql([50, 150, 350, 750, 1550, 3150, 6350, 11_350]);
        expect(client.copies.slice(1).map(({ closes }) => closes)).to.eql(times.map(() => 1));
        expect([notices, clock.countTimers()]).to.eql([[outage(reason)], 0]);
      });

      it('makes no more attempts if it is stopped during one', async () => {
        const [client, connecting] = [create(), gate()];
        const stop = await redisSource(client, 'app').watch(notify);
        client.connect.returns(connecting.promise);
        giveUp(client.copies[0]);
        await clock.tickAsync(50);
        stop();
        connecting.fail(new Error('closed'));
        await clock.tickAsync(10_000);
        expect(client.copies).to.have.length(2);
      });

      it('reads on a connection of its own once the client has ended, but only while it is watched', async () => {
        const client = create();
        const source = redisSource(client, 'app');
        const stop = await source.watch(notify);
        expect(await source.load()).to.eql({ n: 1 });
        Object.assign(client, ended);
        expect([await source.load(), client.copies.map(({ closes }) => closes)]).to.eql([{ n: 2 }, [0, 1]]);
        stop();
        expect([await source.load(), client.copies.length]).to.eql([{ n: 1 }, 2]);
      });

      it('fails such a read at the first error of the connection, which might retry for ever', async () => {
        const client = create(ended);
        const source = redisSource(client, 'app');
        await source.watch(notify);
        client.connect.callsFake(function () {
          queueMicrotask(() => this.listenerCount('error') && this.emit('error', new Error('refused')));
          return gate().promise;
        });
        expect([(await rejectionOf(source.load())).message, client.copies[1].closes]).to.eql(['refused', 1]);
      });

      it('closes the connection of such a read when the registry is disposed', async () => {
        const [client, connecting] = [create(), gate()];
        const registry = await following(client).start();
        Object.assign(client, ended).connect.callsFake(() => (connecting.open(), gate().promise));
        client.emit('ready');
        await connecting.promise;
        await registry.dispose();
        await turn();
        expect(client.copies.map(({ closes }) => closes)).to.eql([1, 1]);
      });

      it('closes the connection of a poll once, and not again at disposal', async () => {
        const [client, connecting] = [create(), gate()];
        const registry = await following(client, { pollInterval: 10 }).start();
        Object.assign(client, ended).connect.callsFake(async () => connecting.open());
        clock.tick(10);
        await connecting.promise;
        await turn();
        await registry.dispose();
        expect(client.copies[1].closes).to.equal(1);
      });
    });
  }

  const { create } = LIBRARIES['node-redis'];

  it('leaves a subscriber alone that reconnects by itself', async () => {
    const client = create();
    await redisSource(client, 'app').watch(notify);
    client.copies[0].emit('error', new Error('reset'));
    await clock.tickAsync(10_000);
    expect(client.copies.map(({ closes }) => closes)).to.eql([0]);
  });

  it('reads through a closed client that cannot be duplicated', async () => {
    const source = redisSource(create({ duplicate: undefined, isOpen: false, subscribe: async () => {} }), 'app');
    await source.watch(notify);
    expect(await source.load()).to.eql({ n: 1 });
  });

  it('takes the socket timeout from its subscriber, unless pings keep that busy', async () => {
    const socket = { port: 1, socketTimeout: 100 };
    const clients = [{ socket }, { socket, pingInterval: 10 }].map((options) => create({ options }));
    for (const client of clients) await redisSource(client, 'app').watch(notify);
    expect(clients.map(({ copies }) => copies[0].given.socket)).to.eql([
      { port: 1, socketTimeout: undefined },
      undefined,
    ]);
  });

  it('closes a subscriber that is still connecting when the start is given up', async () => {
    const [client, connecting] = [create(), gate()];
    client.connect.callsFake(() => (connecting.open(), gate().promise));
    const failure = rejectionOf(following(client).start({ timeout: 100 }));
    await connecting.promise;
    await clock.tickAsync(200);
    expect([(await failure).code, client.copies[0].closes]).to.eql(['TIMEOUT', 1]);
  });

  it('counts as recovered after a good poll, unless the subscription is down too', async () => {
    const client = create();
    const registry = await following(client, { pollInterval: 10 }).start();
    const stageAfterPoll = async () => (await clock.tickAsync(10), lagOf(registry)?.stage);
    client.get.onSecondCall().rejects(new Error('down'));
    expect([await stageAfterPoll(), await stageAfterPoll()]).to.eql(['watch', undefined]);
    client.get.onCall(3).rejects(new Error('down'));
    client.copies[0].emit('error', new Error('reset'));
    expect([await stageAfterPoll(), await stageAfterPoll()]).to.eql(['watch', 'watch']);
    await registry.dispose();
  });

  it('refuses JSON that is nested too deeply', async () => {
    const client = create({ get: async () => `${'{"a":'.repeat(2000)}1${'}'.repeat(2000)}` });
    const { code, message } = await rejectionOf(redisSource(client, 'app').load());
    expect([code, message.startsWith('Redis key "app"')]).to.eql(['INVALID_CONFIGURATION', true]);
  });
});

describe('publishConfig, before it writes,', () => {
  let set;
  beforeEach(() => (set = sinon.stub().returns({ publish: () => ({ exec: async () => [] }) })));
  const publish = (value) => publishConfig({ duplicate() {}, multi: () => ({ set }) }, 'app', value);

  for (const [what, value, problem] of [
    ['a bigint', { id: 1n }, '"id": it is a number that JSON does not have'],
    ['NaN', { limit: NaN }, '"limit": it is a number that JSON does not have'],
    ['a promise', Promise.resolve({}), 'the value: it is a promise. Await it first'],
    ['a Set', { db: { hosts: new Set([1]) } }, '"hosts": it is an object that JSON would write as {}, such as a Map'],
  ]) {
    it(`refuses ${what}, and names its key`, async () => {
      const { message } = await rejectionOf(publish(value));
      expect([message, set.called]).to.eql([`publishConfig() cannot store ${problem}.`, false]);
    });
  }

  it('takes null, an empty mapping and an instance with fields', async () => {
    await publish({
      none: null,
      empty: {},
      size: new (class {
        max = 1;
      })(),
    });
    expect(set.args).to.eql([['app', '{"none":null,"empty":{},"size":{"max":1}}']]);
  });
});
