import { createRegistry, override } from '@needle/core';
import { openLastingScope, watchLookup, whenOpenScopesEnd } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { resource } from '../../packages/core/test/support/resource.js';
import { nextTurn } from '../../packages/core/test/support/turns.js';

let registry, closed;
function createChat() {
  closed = [];
  registry = createRegistry()
    .use(lifecycles())
    .use(refresh())
    .registerValue('url', 'a')
    .register('title', () => ({}))
    .register('other', () => ({}))
    .register('pool', (c) => resource(closed, `pool ${c.url}`))
    .register('tenant', (c, _, id) => ({ id }), { model: 'multiton' })
    .register('query', (c) => ({ pool: c.pool }), { model: 'prototype' })
    .register('report', (c) => ({ query: c.query }), { model: 'prototype' })
    .register('blank', () => ({}), { model: 'prototype' })
    .register('draft', () => resource(closed, 'draft'), { model: 'scoped' })
    .register('room', (c) => resource(closed, 'room', { title: c.title, pool: c.pool }), { model: 'scoped' });
  registry.get('other');
}
const redefining = (name) => redefine(registry, (draft) => override(draft, name, () => ({})));

describe('watchLookup', () => {
  beforeEach(createChat);

  function watch(name, ...args) {
    const listener = sinon.spy();
    listener.stop = watchLookup(registry.point(name))(registry.get(name, ...args), listener);
    return listener;
  }

  const CHANGES = {
    'a value is replaced': [() => registry.replace('url', 'b'), ['url', 'pool', 'query', 'report']],
    'a singleton is refreshed': [() => registry.refresh('title'), ['title']],
    'a prototype is redefined': [() => redefining('query'), ['query', 'report']],
    'a service that nobody watches is refreshed': [() => registry.refresh('other'), []],
  };
  for (const [change, [make, expected]] of Object.entries(CHANGES)) {
    it(`calls the listeners of what is out of date, once, when ${change}`, async () => {
      const listeners = ['url', 'title', 'pool', 'query', 'report', 'blank'].map((name) => [name, watch(name)]);
      await make();
      expect(listeners.flatMap(([name, { args }]) => args.map(() => name))).to.eql(expected);
    });
  }

  it('does not call the listener of a singleton that is kept, though what it reads was swapped', async () => {
    registry.register('length', (c) => c.url.length).register('badge', (c) => ({ length: c.length }));
    const listener = watch('badge');
    const { kept } = await registry.replace('url', 'b');
    expect([kept, listener.callCount]).to.eql([['badge'], 0]);
  });

  it('tells the instances of a multiton apart', async () => {
    const [acme, initech] = [watch('tenant', 'acme'), watch('tenant', 'initech')];
    await evict(registry, 'tenant', 'acme');
    expect([acme.callCount, initech.callCount]).to.eql([1, 0]);
  });

  it('follows what a prototype with arguments uses', async () => {
    registry.register('page', (c, _, id) => ({ id, pool: c.pool }), { model: 'prototype', parameterized: true });
    const listener = watch('page', 1);
    await registry.replace('url', 'b');
    expect(listener.callCount).to.equal(1);
  });

  it('calls a listener at once if it has missed a swap, and only then', async () => {
    const listen = watchLookup(registry.point('title'));
    const { title } = registry;
    const listener = sinon.spy();
    const stop = listen(title, listener);
    await registry.refresh('other');
    stop();
    listen(title, listener)();
    expect(listener.callCount).to.equal(0);
    await registry.refresh('title');
    expect(listener.callCount).to.equal(0);
    listen(title, listener);
    expect(listener.callCount).to.equal(1);
  });
});

describe('openLastingScope', () => {
  beforeEach(createChat);

  /** Opens a scope that looks `names` up, and is disposed as soon as it is told that it has ended. */
  function open(parent, ...names) {
    const onEnd = sinon.spy(() => void scope.dispose());
    const scope = openLastingScope(parent, undefined, onEnd);
    for (const name of names) scope.get(name);
    return { scope, onEnd };
  }
  const endsOf = (...opened) => opened.map(({ onEnd }) => onEnd.callCount);

  it('has its values, holds up no drain, and ends once when it is disposed', async () => {
    const onEnd = sinon.spy();
    const scope = openLastingScope(registry, { id: 7 }, onEnd);
    expect([scope.id, whenOpenScopesEnd(registry), onEnd.callCount]).to.eql([7, undefined, 0]);
    await scope.dispose();
    await scope.dispose();
    expect(onEnd.callCount).to.equal(1);
  });

  it('ends at the swap of a service that it holds, and not of another', async () => {
    const scopes = [open(registry, 'draft', 'room'), open(registry, 'draft'), open(registry)];
    await registry.refresh('other');
    expect(endsOf(...scopes)).to.eql([0, 0, 0]);
    await registry.replace('url', 'b');
    expect(endsOf(...scopes)).to.eql([1, 0, 0]);
  });

  for (const [what, factory, change] of [
    ['the scoped service is redefined', () => ({}), () => redefining('held')],
    ['a prototype that it used is redefined', (c) => [c.blank], () => redefining('blank')],
    ['a multiton is redefined', (c) => [c.get('tenant', 1)], () => redefining('tenant')],
    [
      'one of its multitons is evicted',
      (c) => [1, 2].map((id) => c.get('tenant', id)),
      () => evict(registry, 'tenant', 2),
    ],
  ]) {
    it(`ends when ${what}`, async () => {
      registry.register('held', factory, { model: 'scoped' }).get('tenant', 3);
      const opened = open(registry, 'held');
      await evict(registry, 'tenant', 3);
      await registry.refresh('other');
      expect(endsOf(opened)).to.eql([0]);
      await change();
      expect(endsOf(opened)).to.eql([1]);
    });
  }

  it('stays if only the same service in another scope has used what was swapped', async () => {
    let isOnline = true;
    registry.register('feed', (c) => [c.title, isOnline && c.pool], { model: 'scoped' });
    const online = open(registry, 'feed');
    isOnline = false;
    const offline = open(registry, 'feed');
    await registry.replace('url', 'b');
    expect(endsOf(online, offline)).to.eql([1, 0]);
  });

  it('keeps the old service open until it is disposed, and is told only once', async () => {
    const onEnd = sinon.spy();
    const scope = openLastingScope(registry, undefined, onEnd);
    scope.get('room');
    await registry.replace('url', 'b');
    await registry.refresh('title');
    await nextTurn();
    expect(closed).to.eql([]);
    await scope.dispose();
    await nextTurn();
    expect([closed, onEnd.callCount]).to.eql([['room', 'pool a'], 1]);
  });

  it('counts as an open scope again once it is out of date', async () => {
    const scope = openLastingScope(registry, undefined, () => {});
    scope.get('room');
    const request = registry.createScope();
    const ended = whenOpenScopesEnd(registry);
    await request.dispose();
    await ended;
    await registry.replace('url', 'b');
    await nextTurn();
    expect(closed).to.eql([]);
    await scope.dispose();
  });

  it('ends with an outer lasting scope that is out of date', async () => {
    const ended = [];
    const outer = openLastingScope(registry, undefined, () => ended.push('outer'));
    openLastingScope(outer, undefined, () => ended.push('inner'));
    outer.get('room');
    await registry.refresh('other');
    expect(ended).to.eql([]);
    await registry.replace('url', 'b');
    expect(ended).to.eql(['outer', 'inner']);
    await outer.dispose();
  });

  it('is disposed with the scope around it, before the services of that scope', async () => {
    const outer = registry.createScope();
    const [first, second] = [open(outer, 'draft'), open(outer, 'draft')];
    const only = open(second.scope);
    outer.get('room');
    await outer.dispose();
    expect(closed).to.eql(['draft', 'draft', 'room']);
    expect(endsOf(first, second, only)).to.eql([1, 1, 1]);
  });
});
