import { createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, refresh, stopHoldingDrains } from '@needle/refresh';
import { expect } from 'chai';
import { createJournal } from './support/journal.js';
import { memorySource } from './support/memory-source.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

const create = (options) => createRegistry().use(lifecycles()).use(refresh(options));
const make = () => ({});

describe('a replacement', () => {
  it('goes to a fork if it stands for a value, and not if it stands for an instance', async () => {
    const registry = create()
      .registerValue('url', 'old')
      .register('pool', () => 'built');
    await registry.replace('url', 'new');
    await registry.replace('pool', 'given');
    const fork = registry.fork();
    expect([fork.url, fork.pool]).to.deep.equal(['new', 'built']);
  });

  it('of a prototype is hidden from the program until its refresh has succeeded', async () => {
    const opened = gate();
    const registry = create()
      .register('part', () => 'old', { model: 'prototype' })
      .register('late', (c) => c.part);
    await registry.registerAsync('user', async (c) => (c.part === 'new' ? opened.promise : {})).start();
    const replaced = registry.replace('part', 'new');
    await settle();
    expect([registry.part, registry.late]).to.deep.equal(['old', 'old']);
    opened.open({});
    await replaced;
    expect([registry.part, registry.late]).to.deep.equal(['new', 'new']);
  });

  it('of an exclusive service closes the old one before its users are rebuilt', async () => {
    const journal = createJournal();
    const registry = create().register('port', () => journal.open('port'), { exclusive: true });
    registry.register('user', (c) => c.port && journal.open('user')).get('user');
    journal.take();
    await registry.replace('port', {});
    expect(journal.take()).to.deep.equal(['close user 1', 'close port 1', 'open user 2']);
  });

  it("of configuration is still what a refresh gives, after the source's change has failed", async () => {
    const source = memorySource({ size: 1 });
    const registry = create({ onError() {} }).use(liveConfig('config', source));
    await registry.register('pool', (c) => new Array(c.config.size), { eager: true }).start();
    await registry.replace('config', { size: 5 });
    source.save({ size: -1 });
    await settle();
    await registry.refresh('config');
    expect(registry.config.size).to.equal(5);
  });
});

describe('what refresh refuses', () => {
  const REFUSALS = {
    'a namespace cannot be replaced. Replace the services in it.': (r) => r.namespace('a').replace('a', 1),
    'one value cannot replace a service that takes arguments. Use refresh().': (r) =>
      r.register('a', make, { model: 'multiton' }).replace('a', 1),
    'each scope would dispose the one value. Override it with createScope() instead.': (r) =>
      r.register('a', make, { model: 'scoped' }).replace('a', 1),
    'option "observe" must be an array of service names.': (r) => r.register('a', make, { observe: ['b', 7] }),
    'the options "tracked" and "exclusive" must be true or false.': (r) => r.register('a', make, { exclusive: 1 }),
    'only a value, a singleton or a multiton can be tracked.': (r) =>
      r.register('a', make, { model: 'scoped', tracked: true }),
    'only a singleton can be refreshable.': (r) => r.register('a', make, { pipeline: ['refreshable'] }).a,
    'it belongs to a scope, and ends with it. It cannot be refreshed.': (r) => r.createScope({ a: 1 }).dirty('a'),
    'its container lacks refresh(). Install it there.': () =>
      createRegistry({ parent: createRegistry().register('a', make) })
        .use(refresh())
        .dirty('a'),
  };
  const errorOf = (work) => rejectionOf((async () => work(create()))());

  for (const [message, work] of Object.entries(REFUSALS)) {
    it(`is named: ${message}`, async () => {
      expect(await errorOf(work)).to.deep.include({
        code: 'INVALID_CONFIGURATION',
        message: `"a": ${message}`,
        path: ['a'],
      });
    });
  }

  it('has no path if it concerns no service', async () => {
    const REST = [
      [(r) => r.refresh(), 'refresh() takes the names of the services to rebuild.'],
      [() => stopHoldingDrains(), 'stopHoldingDrains() takes a registry or a scope.'],
      [() => refresh({ onError: 1 }), 'The option "onError" of refresh() must be a function.'],
      [
        () => refresh({ timeout: '1' }),
        'The option "timeout" of refresh() must be a number of milliseconds, 0 or more.',
      ],
      [
        () => refresh({ wait: 1 }),
        'refresh() has no option "wait". It has onRefresh, onError, timeout, drainTimeout, drainGrace and retry.',
      ],
    ];
    for (const [work, message] of REST) expect(await errorOf(work)).to.deep.include({ message, path: [] });
  });

  it('includes every method of a disposed container', async () => {
    for (const method of ['dirty', 'changed', 'affectedBy', 'refresh', 'replace']) {
      const registry = create().register('a', make);
      registry.dirty('a');
      await registry.dispose();
      expect(await errorOf(() => registry[method]('a'))).to.include({
        code: 'DISPOSED',
        message: 'A disposed container cannot be refreshed.',
      });
    }
  });
});

describe('the instances that a refresh knows', () => {
  it('keep their other dependencies when one is handed over to its successor', async () => {
    const registry = create().registerValue('config', { a: 1 }, { tracked: true }).register('pool', make);
    const { user } = registry.register('user', (c) => ({ a: c.config.a, pool: c.pool }));
    await registry.replace('config', { a: 1, b: 2 });
    expect(registry.user).to.equal(user);
    await registry.refresh('pool');
    expect(registry.user.pool).to.equal(registry.pool);
  });

  it('include the users of a prototype for as long as one is left', async () => {
    const registry = create().register('part', make, { model: 'prototype' });
    expect(registry.affectedBy('part')).to.deep.equal([]);
    for (const name of ['a', 'b']) registry.register(name, (c) => ({ part: c.part })).get(name);
    registry.dirty('a');
    await settle();
    expect(registry.affectedBy('part')).to.deep.equal(['b']);
  });

  it('still include a singleton whose last user has gone', async () => {
    const registry = create()
      .register('pool', make)
      .register('user', (c) => ({ pool: c.pool }));
    registry.get('user');
    registry.dirty('user');
    await settle();
    expect((await registry.refresh('pool')).rebuilt).to.deep.equal(['pool']);
  });

  it('leave out those that are draining', async () => {
    const registry = create()
      .register('pool', make)
      .register('user', (c) => ({ pool: c.pool }));
    registry.get('user');
    registry.createScope();
    registry.dirty('user');
    expect(registry.affectedBy('pool')).to.deep.equal([]);
    await registry.dispose();
  });

  it('are none in a child that has built nothing', () => {
    expect(createRegistry({ parent: create() }).register('a', make).affectedBy('a')).to.deep.equal([]);
  });

  it('observe a service without reading it, unless it is tracked', () => {
    const unreadable = {
      get secret() {
        throw new Error('read');
      },
    };
    expect(
      create()
        .registerValue('vault', unreadable)
        .register('a', () => 1, { observe: ['vault'] }).a,
    ).to.equal(1);
  });

  it('are reached through the same proxy by every user of a refreshable service, also an async one', async () => {
    const registry = create().registerAsync('pool', async () => ({ n: 1 }), { model: 'refreshable' });
    const pool = await registry.resolve('pool');
    await registry.registerAsync('user', async (c) => ({ pool: c.pool })).start();
    expect([pool.n, pool === registry.pool, registry.user.pool === pool]).to.deep.equal([1, true, true]);
  });
});

describe('a drain', () => {
  let journal, errors;
  beforeEach(() => ([journal, errors] = [createJournal(), []]));
  const draining = (options) =>
    create({ onError: (error) => errors.push(error), ...options }).register('pool', () => journal.open('pool'));

  it('waits for the last of the calls that ran at the swap, also over a second swap', async () => {
    const registry = draining();
    const gates = [gate(), gate()];
    const calls = gates.map(({ promise }) => live(registry, 'pool').query(promise));
    await registry.refresh('pool');
    await registry.refresh('pool');
    for (const [index, { open }] of gates.entries()) {
      open();
      expect(await calls[index]).to.equal('pool 1');
      await settle();
    }
    expect(journal.take().slice(-2)).to.deep.equal(['close pool 1', 'close pool 2']);
  });

  it('keeps batches in order when the first ends while the second still waits', async () => {
    const registry = draining()
      .register('user', (c) => c.pool && journal.open('user'))
      .register('other', () => journal.open('other'));
    const gates = [gate(), gate()];
    for (const [index, name] of ['other', 'user'].entries()) {
      void live(registry, name).query(gates[index].promise);
      registry.dirty(name);
    }
    gates[0].open();
    await settle();
    registry.dirty('pool');
    await settle();
    gates[1].open();
    await settle();
    expect(journal.take().slice(-3)).to.deep.equal(['close other 1', 'close user 1', 'close pool 1']);
  });

  it('has ended by the time that a refresh has, if nothing holds it up, also after an earlier one', async () => {
    const registry = create().register('pool', make, {
      dispose: async () => {
        for (let n = 0; n < 50; n++) await null;
        errors.push('closed');
      },
    });
    registry.get('pool');
    for (const count of [1, 2]) {
      await registry.refresh('pool');
      expect(errors).to.have.length(count);
    }
  });

  it('names all that it gave up waiting for, and the first as its path', async () => {
    const registry = draining({ drainTimeout: 0 }).register('user', (c) => c.pool && journal.open('user'));
    registry.get('user');
    registry.createScope();
    await registry.refresh('pool');
    await settle();
    expect(errors[0].message).to.match(/^The old "pool", "user" did not drain in 0 ms/);
    expect(errors[0].path).to.deep.equal(['pool']);
  });

  it('closes a primitive, though its successor is equal', async () => {
    const registry = create().register('handle', () => 3, { dispose: (handle) => errors.push(handle) });
    registry.get('handle');
    await registry.refresh('handle');
    expect(errors).to.deep.equal([3]);
  });

  it('closes the instance of a name that has come to stand for a prototype', async () => {
    const registry = draining();
    registry.get('pool');
    await registry.register('pool', make, { model: 'prototype' }).refresh('pool');
    expect([journal.take(), errors]).to.deep.equal([['open pool 1', 'close pool 1'], []]);
  });

  it('gives no grace where nothing can be closed, and so holds up no later batch', async () => {
    const registry = create({ drainGrace: 60_000 })
      .register('plain', () => ({ builder: () => () => {} }))
      .register('pool', () => journal.open('pool'));
    registry.get('pool');
    live(registry, 'plain').builder();
    await registry.refresh('plain');
    await registry.refresh('pool');
    expect(journal.take()).to.include('close pool 1');
    await registry.dispose();
  });
});
