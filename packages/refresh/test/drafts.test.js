import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { absent, createRegistry, live, override } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh, sharedRegistry, subscribe, unregister } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('a draft', () => {
  let app;
  beforeEach(() => (app = createRegistry().use(lifecycles()).use(refresh()).registerValue('n', 1)));
  afterEach(() => app.dispose());

  describe('whose block looks services up', () => {
    it('rebuilds them if it goes on to change what they used', async () => {
      app.register('price', () => 1).register('label', (c) => `${c.price} EUR`);
      await redefine(app, (draft) => (draft.label, override(draft, 'price', () => 2)));
      expect(app.label).to.equal('2 EUR');
    });

    it('does not count a value or a namespace as rebuilt', async () => {
      const fill = sinon.spy((mail) => mail.registerValue('port', 25));
      app.namespace('mail', fill);
      expect(await redefine(app, (draft) => [draft.n, draft.mail.port])).to.eql({ rebuilt: [], kept: [] });
      expect([app.mail.port, fill.callCount]).to.eql([25, 1]);
    });
  });

  describe('with a new eager service', () => {
    it('runs its factory once, after the async service that it needs', async () => {
      await app.registerAsync('pool', async (c) => c.n).start();
      const factory = sinon.spy((c) => c.pool);
      await redefine(app, (draft) => draft.registerValue('n', 2).register('users', factory, { eager: true }));
      expect([app.users, factory.callCount]).to.eql([2, 1]);
    });

    it('goes on if that is absent, and passes its failure on', async () => {
      const adding = (name, factory) => redefine(app, (draft) => draft.register(name, factory, { eager: true }));
      const factory = sinon.stub().throws(absent());
      expect(await adding('cache', factory)).to.eql({ rebuilt: [], kept: [] });
      expect((await rejectionOf(adding('bad', () => JSON.parse('{')))).code).to.equal('BUILD_FAILED');
    });

    for (const [what, register] of [
      ['a prototype', () => app.register('job', () => 1, { model: 'prototype' }).register('user', (c) => c.job).user],
      ['an async multiton', () => app.registerAsync('job', async () => 1, { model: 'multiton' })],
    ]) {
      it(`builds it in place of ${what}`, async () => {
        register();
        const factory = sinon.spy();
        const isHeld = app.knows('user');
        await redefine(app, (draft) => {
          if (isHeld) unregister(draft, 'user');
          draft.register('job', factory, { eager: true });
        });
        expect(factory.callCount).to.equal(1);
      });
    }

    it('builds it in a namespace, though it hides an eager one that is not built', async () => {
      const factory = sinon.spy();
      app.register('job', () => 1, { eager: true }).namespace('mail', (mail) => mail);
      await redefine(app, (draft) => draft.mail.register('job', factory, { eager: true }));
      expect(factory.callCount).to.equal(1);
    });
  });

  describe('that removes a service which another reaches through live()', () => {
    beforeEach(() => app.register('pool', () => ({})).register('server', (c) => ({ pool: live(c, 'pool') })).server);

    it('is refused with the path from the one to the other', async () => {
      const error = await rejectionOf(redefine(app, (draft) => unregister(draft, 'pool')));
      expect(error).to.deep.include({ code: 'SERVICE_NOT_FOUND', path: ['server', 'pool'] });
      expect(error.message).to.include('"pool" cannot be unregistered, since "server" reaches it through live().');
    });

    it('is applied if it removes that one too', async () => {
      const { removed } = await redefine(app, (draft) => ['pool', 'server'].forEach((name) => unregister(draft, name)));
      expect(removed).to.have.members(['pool', 'server']);
    });

    it('is applied if that one is only draining', async () => {
      app.createScope();
      app.dirty('server');
      expect((await redefine(app, (draft) => unregister(draft, 'pool'))).removed).to.eql(['pool']);
    });
  });

  describe('that changes a namespace', () => {
    const fill = (port) => (mail) => mail.registerValue('port', port);
    beforeEach(() => app.namespace('mail', fill(25)).register('holder', (c) => ({ mail: c.mail })));

    it('rebuilds its holder when a value takes its name', async () => {
      app.get('holder');
      await redefine(app, (draft) => draft.registerValue('mail', 'off'));
      expect(app.holder.mail).to.equal('off');
    });

    it('keeps its holder when it is filled again, and still knows of that holder afterwards', async () => {
      const { holder } = app;
      await redefine(app, (draft) => (unregister(draft, 'mail'), draft.namespace('mail', fill(587))));
      expect([app.holder === holder, holder.mail.port]).to.eql([true, 587]);
      expect((await rejectionOf(redefine(app, (draft) => unregister(draft, 'mail')))).code).to.equal(
        'SERVICE_NOT_FOUND',
      );
      await redefine(app, (draft) => draft.registerValue('mail', 'off'));
      expect(app.holder.mail).to.equal('off');
    });

    it('rebuilds only those users of a name for which it is now hidden', async () => {
      const user = (c) => ({ n: c.n });
      app.register('outer', user);
      for (const name of ['a', 'b', 'c'])
        app.namespace(name, (inner) => inner.register('user', user))[name].get('user');
      app.get('outer');
      const { rebuilt } = await redefine(app, (draft) =>
        [draft.a, draft.b].map((inner) => inner.registerValue('n', 2)),
      );
      expect([rebuilt, app.a.user.n, app.b.user.n]).to.eql([['a.user', 'b.user'], 2, 2]);
    });

    it("keeps the users of the namespace's own service when the registry gains that name", async () => {
      app.register('user', (c) => ({ port: c.mail.port })).get('user');
      expect(await redefine(app, (draft) => draft.registerValue('port', 80))).to.eql({ rebuilt: [], kept: [] });
    });
  });

  for (const tracked of [true, false]) {
    it(`rebuilds the readers of the same data when it ${tracked ? 'begins' : 'ceases'} to be tracked`, async () => {
      const data = { a: 1 };
      app
        .registerValue('config', data, { tracked: !tracked })
        .register('reader', (c) => ({ a: c.config.a }))
        .get('reader');
      const { rebuilt } = await redefine(app, (draft) => draft.registerValue('config', data, { tracked }));
      expect(rebuilt).to.eql(['config', 'reader']);
    });
  }

  describe('with a new registration of an exclusive service', () => {
    let journal;
    beforeEach(() => (journal = createJournal()));

    it('closes the old instance first, though another service asks for the new one ahead of its turn', async () => {
      const lock = () => journal.open('lock');
      await app
        .register('early', () => 1, { eager: true })
        .register('lock', lock, { exclusive: true, eager: true })
        .start();
      await redefine(app, (draft) => {
        draft.register('early', (c) => c.lock.id, { eager: true });
        draft.register('lock', lock, { exclusive: true, eager: true });
      });
      expect([app.early, journal.take()]).to.eql(['lock 2', ['open lock 1', 'close lock 1', 'open lock 2']]);
    });

    it("does not hold one key of a multiton up for another's old instance", async () => {
      const lock = (_c, _point, id) => journal.open(id);
      const options = { model: 'multiton', exclusive: true };
      app.register('lock', lock, options);
      for (const id of ['a', 'b']) app.get('lock', id);
      journal.take();
      await redefine(app, (draft) => draft.register('lock', lock, options));
      expect(journal.take()).to.eql(['close a 1', 'open a 2', 'close b 1', 'open b 2']);
    });
  });

  describe('with the options that @needle/dev passes', () => {
    let controller, options, within;
    beforeEach(() => {
      const storage = new AsyncLocalStorage();
      controller = new AbortController();
      options = { signal: controller.signal, isInBlock: () => !!storage.getStore() };
      within = (block) => (draft) => storage.run(true, block, draft);
    });

    it('awaits an async block, and leaves nothing on the signal', async () => {
      app.register('double', (c) => c.n * 2).get('double');
      await redefine(
        app,
        within(async (draft) => (await settle(), draft.registerValue('n', 2))),
        options,
      );
      expect([app.double, getEventListeners(controller.signal, 'abort')]).to.eql([4, []]);
    });

    it("rejects with the signal's reason and changes nothing, though the block never ends", async () => {
      const failure = rejectionOf(
        redefine(
          app,
          within((draft) => (draft.registerValue('n', 2), gate().promise)),
          options,
        ),
      );
      await settle();
      controller.abort('saved again');
      expect([await failure, app.n]).to.eql(['saved again', 1]);
    });
  });

  it('is refused for a disposed registry, and with an async block, which it names', async () => {
    expect((await rejectionOf(redefine(app, async () => {}))).message).to.include(
      'The block of redefine() cannot be async.',
    );
    await app.dispose();
    expect((await rejectionOf(redefine(app, () => {}))).code).to.equal('DISPOSED');
  });

  it('and the other functions say what they take', async () => {
    const noop = () => {};
    for (const [call, args, usage] of [
      [evict, [undefined, 'n'], 'evict() takes a container, the name of a multiton, and its arguments.'],
      [redefine, [{}, noop], 'redefine() takes a registry and a function.'],
      [redefine, [app], 'redefine() takes a registry and a function.'],
      [unregister, ['n'], 'unregister() takes the draft of a redefine(), and a name.'],
      [subscribe, [app, 'n'], 'subscribe() takes a container, a name and a function.'],
      [sharedRegistry, [undefined, noop], 'sharedRegistry() takes a new registry'],
      [sharedRegistry, [{ name: 'app' }, noop], 'sharedRegistry() takes a new registry'],
    ]) {
      const error = await rejectionOf((async () => call(...args))());
      expect(error.code, usage).to.equal('INVALID_CONFIGURATION');
      expect(error.message).to.include(usage);
    }
  });
});

describe('a subscriber', () => {
  let app, listener;
  beforeEach(() => {
    app = createRegistry().use(refresh()).registerValue('port', 80);
    app.namespace('mail', (mail) => mail.registerValue('port', 25)).namespace('web', (web) => web);
    listener = sinon.spy();
  });

  it('by a full name hears of that service, and not of another with its short name', async () => {
    subscribe(app, 'mail.port', listener);
    expect([app.port, app.mail.port]).to.eql([80, 25]);
    await app.replace('port', 81);
    expect(listener.callCount).to.equal(0);
    await app.replace('mail.port', 587);
    expect(listener.callCount).to.equal(1);
  });

  it('to an inherited name hears when its own container gains that name', async () => {
    subscribe(app.web, 'port', listener);
    await redefine(app, (draft) => draft.web.registerValue('port', 8080));
    expect(listener.callCount).to.equal(1);
  });

  it('is not called once an earlier one has ended its subscription', async () => {
    subscribe(app, 'port', () => stop());
    const stop = subscribe(app, 'port', listener);
    await app.replace('port', app.port + 1);
    expect(listener.called).to.equal(false);
  });
});

describe('a later run of the block of sharedRegistry', () => {
  let registry;
  afterEach(() => registry.dispose());
  const load = async (block, options) =>
    (registry = await sharedRegistry(createRegistry({ name: 'drafts' }).registerValue('base', 10), block, options));

  it('sees the services that the registry came with', async () => {
    for (const n of [1, 2]) await load((container) => container.registerValue('sum', container.base + n));
    expect(registry.sum).to.equal(12);
  });

  it('fills a namespace again, of which a kept service uses only a part', async () => {
    const version = (n) => (container) =>
      container
        .namespace('db', (db) => db.registerValue('url', n).registerValue('limit', n))
        .register('pool', (c) => ({ url: c.db.url }));
    const { pool } = await load(version(1), { keep: ['pool'] });
    await load(version(2), { keep: ['pool'] });
    expect([registry.pool === pool, registry.db.url, registry.db.limit]).to.eql([true, 1, 2]);
  });
});
