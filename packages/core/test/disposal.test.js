import { createRegistry, live } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf, throwing } from './support/failures.js';
import { resource } from './support/resource.js';
import { gate, nextTurn } from './support/turns.js';

describe('disposal', () => {
  const scoped = { model: 'scoped' };
  let closed;
  beforeEach(() => (closed = []));

  /** A factory that looks `names` up, and whose result notes its disposal. */
  const using =
    (...names) =>
    (c, point) =>
      resource(closed, point.fullName, { held: names.map((name) => c[name]) });

  it('prefers the dispose option, then Symbol.asyncDispose, then Symbol.dispose', async () => {
    const plain = () => ({
      [Symbol.dispose]() {
        closed.push(`sync ${this.id}`);
      },
    });
    const both = () => ({
      ...plain(),
      async [Symbol.asyncDispose]() {
        closed.push(`async ${this.id}`);
      },
    });
    const registry = createRegistry()
      .register('a', () => ({ ...both(), id: 'a' }), { dispose: ({ id }) => closed.push(`option ${id}`) })
      .register('b', () => ({ ...both(), id: 'b' }))
      .register('c', () => ({ ...plain(), id: 'c' }))
      .register('d', () => ({ close: () => closed.push('close'), dispose: () => closed.push('dispose') }));
    for (const name of registry.keys()) registry[name];
    await registry[Symbol.asyncDispose]();
    expect(closed).to.eql(['sync c', 'async b', 'option a']);
  });

  it('leaves alone values, prototypes and what was never built', async () => {
    const registry = createRegistry()
      .registerValue('value', resource(closed, 'value'))
      .register('fresh', using(), { model: 'prototype' })
      .registerAsync('freshLater', async () => resource(closed, 'freshLater'), { model: 'prototype' })
      .register('unbuilt', using())
      .register('holder', using('value', 'fresh'));
    const scope = registry.createScope({ supplied: resource(closed, 'supplied') });
    [registry.holder, scope.supplied, await registry.resolve('freshLater')];
    await scope.dispose();
    await registry.dispose();
    expect(closed).to.eql(['holder']);
  });

  it('closes what a request was first to need after the server, which has no edge to it', async () => {
    const registry = createRegistry()
      .register('server', using())
      .register('pool', using())
      .register('cache', using())
      .register('handler', using('pool'), scoped);
    [registry.server, registry.createScope().handler, registry.cache];
    await registry.dispose();
    expect(closed).to.eql(['cache', 'server', 'pool']);
  });

  it('closes dependents first, also through prototypes and namespaces', async () => {
    const registry = createRegistry()
      .register('app', (c) => resource(closed, 'app', { store: c.data.store }))
      .namespace('data', (ns) => ns.register('store', using('query')))
      .register('query', using('pool'), { model: 'prototype' })
      .register('pool', using());
    registry.app;
    await registry.dispose();
    expect(closed).to.eql(['app', 'data.store', 'pool']);
  });

  it('ends a slow disposer before the next begins, also after a lookup that followed an await', async () => {
    const registry = createRegistry()
      .registerAsync('repository', (c) => nextTurn().then(() => ({ database: c.database })), {
        dispose: () => nextTurn().then(() => closed.push('repository')),
      })
      .register('database', using());
    await registry.start();
    await registry.dispose();
    expect(closed).to.eql(['repository', 'database']);
  });

  it('respects a lookup that a service made after it was built', async () => {
    const lateLookups = {
      locator: (c) => () => c.database,
      live: (c) =>
        (
          (database) => () =>
            database.held
        )(live(c, 'database')),
    };
    for (const reach of Object.values(lateLookups)) {
      const registry = createRegistry()
        .register('repository', (c) => resource(closed, 'repository', { find: reach(c) }))
        .register('database', using());
      registry.repository.find();
      await registry.dispose();
      expect(closed.splice(0)).to.eql(['repository', 'database']);
    }
  });

  it('bears a cycle made through a locator', async () => {
    const registry = createRegistry()
      .register('a', using('b'))
      .register('b', (c) => resource(closed, 'b', { find: () => c.a }));
    registry.a.held[0].find();
    await registry.dispose();
    expect(closed).to.eql(['a', 'b']);
  });

  it('orders a chain of 20,000 services', async () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `s${i}`);
    const registry = createRegistry();
    names.forEach((name, i) =>
      registry.register(name, (c) => resource(closed, name, { find: () => c.optional(`s${i + 1}`) })),
    );
    for (const name of names) registry.get(name).find();
    await registry.dispose();
    expect(closed).to.eql(names);
  });

  it('closes an object once, however many services return it', async () => {
    const shared = resource(closed, 'shared');
    const registry = createRegistry()
      .register('a', () => shared)
      .register('b', () => shared);
    [registry.a, registry.b];
    await registry.dispose();
    expect(closed).to.eql(['shared']);
  });

  it('passes equal primitives each to its own disposer', async () => {
    const dispose = (handle) => closed.push(handle);
    const registry = createRegistry()
      .register('a', () => 0, { dispose })
      .register('b', () => 0, { dispose });
    [registry.a, registry.b];
    await registry.dispose();
    expect(closed).to.eql([0, 0]);
  });

  it('lets an alias own nothing, even with a dispose option', async () => {
    const dispose = sinon.fake();
    const registry = createRegistry()
      .register('database', using())
      .register('repository', using('database'))
      .registerValue('value', resource(closed, 'value'))
      .register('alias', (c) => c.database, { dispose })
      .register('valueAlias', (c) => c.value)
      .register('self', (c) => c);
    [registry.repository, registry.alias, registry.valueAlias, registry.self];
    await registry.dispose();
    expect([closed, dispose.callCount]).to.eql([['repository', 'database'], 0]);
  });

  it('lets a singleton outlive the scope that first asked for it or aliases it', async () => {
    const registry = createRegistry()
      .register('database', using())
      .register('alias', (c) => c.database, scoped)
      .register('session', using('alias'), scoped);
    const scope = registry.createScope();
    scope.session;
    await scope.dispose();
    expect(closed).to.eql(['session']);
    await registry.dispose();
    expect(closed).to.eql(['session', 'database']);
  });

  it('closes an instance that was replaced or forgotten', async () => {
    const registry = createRegistry().register('a', () => resource(closed, 'replaced'));
    registry.a;
    registry.register('a', using()).a;
    registry.pipeline('a').reset();
    registry.a;
    await registry.dispose();
    expect(closed).to.eql(['a', 'a', 'replaced']);
  });

  it('closes a child registry only with its own dispose, or as a service', async () => {
    const parent = createRegistry().register('shared', using());
    parent.register('owned', (c) => createRegistry({ parent: c }).register('inner', using('shared')));
    const child = createRegistry({ parent }).register('own', using('shared'));
    [child.own, parent.owned.inner];
    await child.dispose();
    expect(closed).to.eql(['own']);
    await parent.dispose();
    expect(closed).to.eql(['own', 'inner', 'shared']);
  });

  it('closes one namespace alone', async () => {
    const registry = createRegistry()
      .register('shared', using())
      .namespace('inner', (ns) => ns.register('a', using('shared')));
    const { inner } = registry;
    inner.a;
    await inner.dispose();
    expect(closed).to.eql(['inner.a']);
    expectThrow(() => inner.a, 'DISPOSED');
    await registry.dispose();
    expect(closed).to.eql(['inner.a', 'shared']);
  });

  it('runs all five disposers when two fail, and reports both', async () => {
    const causes = { b: new Error('thrown'), d: new Error('rejected') };
    const endings = { b: throwing(causes.b), d: () => Promise.reject(causes.d) };
    const registry = createRegistry();
    for (const name of 'abcde') {
      registry.register(name, () => ({}), { dispose: () => (closed.push(name), endings[name]?.()) }).get(name);
    }
    const error = await rejectionOf(registry.dispose());
    expect(error).to.be.instanceOf(AggregateError);
    expect(error.errors).to.have.ordered.members([causes.d, causes.b]);
    expect(error.message).to.include('"d", "b"');
    await registry.dispose();
    expect(closed).to.eql([...'edcba']);
  });

  it('bears a service that throws when a property that it lacks is read', async () => {
    const strict = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : throwing(new Error('strict'))()) });
    const registry = createRegistry()
      .register('strict', () => strict)
      .register('other', using());
    [registry.strict, registry.other];
    await registry.dispose();
    expect(closed).to.eql(['other']);
  });

  it('makes a second call wait for the first, and run nothing again', async () => {
    const finished = gate();
    const dispose = sinon.fake(() => finished);
    const registry = createRegistry().register('a', () => ({}), { dispose });
    registry.a;
    const calls = [registry.dispose(), registry.dispose().then(() => closed.push('second call'))];
    await nextTurn();
    expect(closed).to.eql([]);
    finished.open();
    await Promise.all(calls);
    expect(dispose.callCount).to.equal(1);
  });

  it('refuses later use, through every way in', async () => {
    const registry = createRegistry()
      .registerValue('value', 1)
      .register('locator', (c) => ({ c }))
      .register('fresh', () => 1, { model: 'prototype' })
      .namespace('inner', (ns) => ns.register('a', () => 1));
    const { inner, locator } = registry;
    const containers = [registry, inner, locator.c, registry.createScope(), createRegistry({ parent: registry })];
    [inner.a, registry.value, registry.fresh];
    await registry.dispose();
    for (const container of containers) {
      for (const name of ['value', 'locator', 'fresh']) {
        expectThrow(() => container[name], 'DISPOSED', new RegExp(`"${name}"`));
        await expectRejection(container.resolve(name), 'DISPOSED');
      }
    }
    expectThrow(() => inner.a, 'DISPOSED');
    expectThrow(() => registry.createScope(), 'DISPOSED');
    expectThrow(() => registry.registerValue('late', 1), 'DISPOSED');
    await expectRejection(registry.start(), 'DISPOSED');
  });

  it("refuses lookups through a disposed scope, its parent's services too", async () => {
    const registry = createRegistry()
      .registerValue('value', 1)
      .namespace('inner', (ns) => ns.register('session', () => ({}), scoped).registerValue('a', 1));
    const scope = registry.createScope();
    const { inner } = scope;
    [scope.value, inner.session];
    await scope.dispose();
    expectThrow(() => scope.value, 'DISPOSED');
    expectThrow(() => inner.session, 'DISPOSED');
    expect(registry.inner.a).to.equal(1);
  });

  it('disposes a build that lands afterwards', async () => {
    for (const model of ['singleton', 'scoped']) {
      const connected = gate();
      const registry = createRegistry().registerAsync('slow', () => connected, { model });
      const owner = model === 'scoped' ? registry.createScope() : registry;
      const pending = owner.resolve('slow');
      await owner.dispose();
      connected.open(resource(closed, model));
      await expectRejection(pending, 'DISPOSED', /"slow"/);
    }
    expect(closed).to.eql(['singleton', 'scoped']);
  });

  it('closes a tenant before what its services use, and leaves them to it', async () => {
    const registry = createRegistry()
      .register('pool', using())
      .register('tenant', (parent) => createRegistry({ parent }).register('store', using('pool')))
      .register('alias', (c) => c.tenant.store);
    [registry.tenant, registry.alias];
    await registry.dispose();
    expect(closed).to.eql(['store', 'pool']);
  });

  it('closes a service before what it reaches through a live prototype, or a live name that was replaced', async () => {
    const registry = createRegistry()
      .register('pool', using())
      .register('cache', using())
      .register('query', using('pool'), { model: 'prototype' })
      .register('app', (c) => resource(closed, 'app', { query: live(c, 'query'), cache: live(c, 'cache') }));
    [registry.app.query.held, registry.register('cache', using()).cache];
    await registry.dispose();
    expect([closed[0], closed.length]).to.eql(['app', 3]);
  });

  it('closes a service before what it later used in a scope that its async factory kept', async () => {
    const registry = await createRegistry()
      .register('pool', using(), { eager: true })
      .register('transaction', using('pool'), scoped)
      .registerAsync('owner', async (c) => ({ scope: c.createScope() }), { dispose: ({ scope }) => scope.dispose() })
      .start();
    registry.owner.scope.transaction;
    await registry.dispose();
    expect(closed).to.eql(['transaction', 'pool']);
  });

  it('bears a revoked proxy, and a mock that claims to have every key', async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const registry = createRegistry()
      .register('revoked', () => proxy, { dispose: () => closed.push('revoked') })
      .register('mock', () => new Proxy(resource(closed, 'mock'), { has: () => true }));
    [registry.revoked, registry.mock, revoke()];
    await registry.dispose();
    expect(closed).to.eql(['mock', 'revoked']);
  });

  describe('while it runs', () => {
    it('disposes a build in whichever tick it lands', async () => {
      const after = (ticks) => (ticks ? after(ticks - 1).then() : Promise.resolve());
      for (let ticks = 0; ticks < 12; ticks++) {
        const registry = createRegistry()
          .register('slow', () => ({}), { dispose: async () => {} })
          .registerAsync('late', () => after(ticks).then(() => resource(closed, ticks)));
        registry.slow;
        await Promise.allSettled([registry.resolve('late'), registry.dispose()]);
        expect(closed.splice(0)).to.eql([ticks]);
      }
    });

    it('has a call from its first disposer wait for the last', async () => {
      let second;
      const registry = createRegistry()
        .register('pool', () => ({}), { dispose: () => nextTurn().then(() => closed.push('pool')) })
        .register('server', (c) => [c.pool], { dispose: () => void (second = registry.dispose()) });
      registry.server;
      void registry.dispose();
      await second;
      expect(closed).to.eql(['pool']);
    });

    it("finishes a scope whose disposer begins its parent's disposal first", async () => {
      let shutdown;
      const registry = createRegistry()
        .register('pool', using())
        .register('transaction', using('pool'), scoped)
        .register('job', (c) => [c.transaction], { ...scoped, dispose: () => void (shutdown = registry.dispose()) });
      const scope = registry.createScope();
      scope.job;
      await scope.dispose();
      await shutdown;
      expect(closed).to.eql(['transaction', 'pool']);
    });

    it('lets a disposer look services up, and disposes what that builds', async () => {
      const registry = createRegistry()
        .register('database', using())
        .register('audit', using('database'))
        .register('server', (c) => ({ c }), { dispose: ({ c }) => nextTurn().then(() => c.audit) });
      [registry.database, registry.server];
      await registry.dispose();
      expect(closed).to.eql(['audit', 'database']);
    });

    it('keeps a service with nothing to close reachable to the end', async () => {
      const registry = createRegistry()
        .register('database', () => ({}), { dispose: () => registry.logger.log('closing') })
        .register('logger', () => ({ log: (line) => closed.push(line) }));
      [registry.database, registry.logger];
      await registry.dispose();
      expect(closed).to.eql(['closing']);
    });

    it('refuses a service whose disposer has run', async () => {
      const registry = createRegistry()
        .register('first', () => ({}), { dispose: () => registry.second })
        .register('second', using());
      [registry.first, registry.second];
      expect((await rejectionOf(registry.dispose())).errors[0].code).to.equal('DISPOSED');
      expect(closed).to.eql(['second']);
    });
  });

  describe('with scopes below', () => {
    function create(committed, database = using()) {
      const dispose = ({ c }) => committed.then(() => c.database && closed.push('transaction'));
      return createRegistry()
        .register('database', database)
        .register('transaction', (c) => ({ c, database: c.database }), { ...scoped, dispose })
        .namespace('inner', () => {});
    }

    const below = {
      'a scope': (registry) => registry.createScope(),
      'a nested scope': (registry) => registry.createScope().createScope(),
      "a namespace's scope": (registry) => registry.inner.createScope(),
      "a child's scope": (parent) => createRegistry({ parent }).createScope(),
    };
    for (const [title, open] of Object.entries(below)) {
      it(`waits for ${title} whose disposal has begun`, async () => {
        const committed = gate();
        const registry = create(committed);
        const scope = open(registry);
        scope.transaction;
        const disposals = [scope.dispose(), registry.dispose()];
        await nextTurn();
        expect(closed).to.eql([]);
        committed.open();
        await Promise.all(disposals);
        expect(closed).to.eql(['transaction', 'database']);
      });
    }

    it('waits even with nothing of its own to close', async () => {
      const registry = create(nextTurn(), () => ({}));
      const scope = registry.createScope();
      scope.transaction;
      const ending = scope.dispose();
      await registry.dispose();
      expect(closed).to.eql(['transaction']);
      await ending;
    });

    it('waits for a scope that ends while a server is closing', async () => {
      const registry = create(nextTurn());
      const scope = registry.createScope();
      registry.register('server', (c) => ({ database: c.database }), { dispose: () => void scope.dispose() });
      [scope.transaction, registry.server];
      await registry.dispose();
      expect(closed).to.eql(['transaction', 'database']);
    });

    it("leaves a scope's failure to whoever disposed the scope", async () => {
      const committed = gate();
      const registry = create(committed);
      const scope = registry.createScope();
      scope.transaction;
      const [failure, ending] = [rejectionOf(scope.dispose()), registry.dispose()];
      committed.fail('conflict');
      await ending;
      expect([(await failure).errors, closed]).to.eql([['conflict'], ['database']]);
    });

    it('neither waits for an open scope nor disposes it', async () => {
      const registry = createRegistry().register('session', using(), scoped);
      const scope = registry.createScope();
      scope.session;
      await registry.dispose();
      expect(closed).to.eql([]);
      await scope.dispose();
      expect(closed).to.eql(['session']);
    });
  });
});
