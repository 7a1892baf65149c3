import { createRegistry, live, scopeValue } from '@needle/core';
import { expect } from 'chai';
import { expectRejection, expectThrow } from './support/failures.js';
import { resource } from './support/resource.js';
import { nextTurn } from './support/turns.js';

const scoped = { model: 'scoped' };

describe('scopes', () => {
  const create = () =>
    createRegistry()
      .register('user', scopeValue())
      .register('session', (c) => ({ user: c.user }), scoped);

  it('each supply their own values', () => {
    const registry = create();
    const [ann, bob] = ['ann', 'bob'].map((user) => registry.createScope({ user }));
    expect([ann.session.user, bob.session.user, ann.user]).to.eql(['ann', 'bob', 'ann']);
    expect([ann.parent, ann.root]).to.have.ordered.members([registry, registry]);
    expect([ann.keys(), ann.has('user'), ann.has('session')]).to.eql([['user'], true, false]);
  });

  it('are needed for a scoped service or a scope value', () => {
    const registry = create();
    registry.createScope({ user: 'ann' }).session;
    expectThrow(() => registry.session, 'NO_SCOPE', /"session".*createScope/);
    expectThrow(() => registry.user, 'NO_SCOPE', /"user"/);
  });

  it('name a value that was not supplied', () => {
    const error = expectThrow(() => create().createScope().session, 'NO_SCOPE', /createScope\(\{ user \}\)/);
    expect(error.path).to.eql(['session', 'user']);
  });

  it('take values under symbols, and values that nothing declared', () => {
    const key = Symbol('key');
    const registry = createRegistry();
    const scope = registry.createScope({ [key]: 1, extra: 2 });
    expect([scope[key], scope.extra, registry.knows('extra'), registry.createScope().knows(key)]).to.eql([
      1,
      2,
      false,
      false,
    ]);
  });

  it('read their values once, when they are opened', () => {
    const values = { user: 'ann' };
    const scope = create().createScope(values);
    values.user = 'bob';
    expect(scope.user).to.equal('ann');
  });

  it("nest: an inner scope has its own instances and the outer one's values", () => {
    const outer = create().createScope({ user: 'ann' });
    const inner = outer.createScope();
    expect(inner.session).to.eql({ user: 'ann' }).and.not.equal(outer.session);
    expect([outer.createScope({ user: 'bob' }).session.user, outer.user]).to.eql(['bob', 'ann']);
  });

  it('take registrations of their own, and dispose them', async () => {
    const closed = [];
    const registry = create();
    const scope = registry.createScope({ user: 'ann' }).register('own', (c) => resource(closed, c.session.user));
    expect(scope.own).to.equal(scope.own);
    expect(registry.knows('own')).to.equal(false);
    await scope.dispose();
    expect(closed).to.eql(['ann']);
  });

  it('see what their parent registers later', () => {
    const registry = create();
    const scope = registry.createScope({ user: 'ann' });
    scope.session;
    registry.register('session', () => 'replaced', scoped).registerValue('late', 1);
    expect([scope.session, scope.late]).to.eql(['replaced', 1]);
  });

  it("hold a namespace's scoped services and supply its scope values", async () => {
    const closed = [];
    const registry = createRegistry().namespace('web', (ns) =>
      ns
        .registerValue('prefix', 'web')
        .register('user', scopeValue())
        .register('session', (c) => resource(closed, `${c.prefix} ${c.user}`), scoped),
    );
    const [ann, bob] = ['ann', 'bob'].map((user) => registry.createScope({ user }));
    expect(ann.web.session).to.equal(ann.web.session).and.not.equal(bob.web.session);
    await ann.dispose();
    expect(closed).to.eql(['web ann']);
    expectThrow(() => registry.web.session, 'NO_SCOPE');
  });

  it('share their instances with a registry below them', () => {
    const scope = create().createScope({ user: 'ann' });
    expect(scope.session).to.equal(createRegistry({ parent: scope }).session);
  });
});

describe('captive dependencies', () => {
  const create = () =>
    createRegistry()
      .register('session', () => ({ id: 1 }), scoped)
      .register('user', scopeValue())
      .register('helper', (c) => c.session, { model: 'prototype' });

  it('are refused with both names and a way out', () => {
    const registry = create().register('cache', (c) => c.session);
    for (const asker of [registry, registry.createScope()]) {
      const error = expectThrow(() => asker.cache, 'CAPTIVE_DEPENDENCY', /"cache".*"session".*live\(/);
      expect(error.path).to.eql(['cache', 'session']);
    }
  });

  it('are refused for a scope value', () => {
    const registry = create().register('cache', (c) => c.user);
    expectThrow(() => registry.createScope({ user: 'ann' }).cache, 'CAPTIVE_DEPENDENCY', /"user"/);
  });

  it('are refused through a prototype', () => {
    const registry = create().register('cache', (c) => c.helper);
    const error = expectThrow(() => registry.createScope().cache, 'CAPTIVE_DEPENDENCY');
    expect(error.path).to.eql(['cache', 'helper', 'session']);
  });

  it('are refused after an await, and through an async prototype', async () => {
    const later = (c) => nextTurn().then(() => c.session);
    const registry = create()
      .registerAsync('direct', later)
      .registerAsync('later', later, { model: 'prototype' })
      .registerAsync('indirect', (c) => c.resolve('later'));
    for (const name of ['direct', 'indirect']) {
      await expectRejection(registry.createScope().resolve(name), 'CAPTIVE_DEPENDENCY', new RegExp(`"${name}"`));
    }
  });

  it('are refused when the scoped service is already cached', () => {
    const registry = create();
    const scope = registry.createScope({ user: 'ann' });
    registry
      .register('own', (c) => c.session)
      .register('closedOver', () => scope.session)
      .register('value', () => scope.user);
    scope.session;
    scope.user;
    for (const name of ['own', 'closedOver', 'value']) expectThrow(() => scope[name], 'CAPTIVE_DEPENDENCY');
  });

  it('do not include a scope that the factory opens itself', async () => {
    const registry = create()
      .register('now', (c) => c.createScope().session.id)
      .registerAsync('later', (c) => nextTurn().then(() => c.createScope({ user: 'job' }).user));
    expect([registry.now, await registry.resolve('later')]).to.eql([1, 'job']);
  });

  it('do not include a lookup after the build, or live', () => {
    const registry = create();
    const scope = registry.createScope();
    registry.register('runner', (c) => ({ run: () => c.createScope().session, session: live(scope, 'session') }));
    expect([registry.runner.run().id, registry.runner.session.id]).to.eql([1, 1]);
  });
});
