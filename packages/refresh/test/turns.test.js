import { createRegistry, override } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh, unregister } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { gate, settle } from './support/waiting.js';

describe('the refreshes of related registries', () => {
  let root, left, right, begun, gates;
  beforeEach(async () => {
    [begun, gates] = [[], undefined];
    const parent = createRegistry();
    const add = (registry, name) =>
      registry
        .use(refresh())
        .registerAsync(name, async () => gates && (begun.push(name), gates[gates.push(gate()) - 1].promise))
        .start();
    // The children install the plugin first, so that each has a queue of its own.
    [left, right] = [await add(createRegistry({ parent }), 'left'), await add(createRegistry({ parent }), 'right')];
    root = await add(parent, 'top');
    gates = [];
  });
  afterEach(() => root.dispose());
  const finish = (index) => (gates[index].open(), settle());

  it('run side by side for siblings, and their parent waits for both', async () => {
    const all = Promise.all([left.refresh('left'), right.refresh('right'), root.refresh('top')]);
    await settle();
    expect(begun).to.eql(['left', 'right']);
    await finish(0);
    expect(begun).to.eql(['left', 'right']);
    await finish(1);
    await finish(2);
    await all;
    expect(begun).to.eql(['left', 'right', 'top']);
  });

  it('run in turn for a parent and its child', async () => {
    const all = Promise.all([root.refresh('top'), left.refresh('left')]);
    await settle();
    expect(begun).to.eql(['top']);
    await finish(0);
    await finish(1);
    await all;
  });

  it('wait for the one that is running, when the one before that has ended', async () => {
    const all = [root.refresh('top'), root.refresh('top')];
    await settle();
    await finish(0);
    all.push(root.refresh('top'));
    await settle();
    expect(begun).to.have.length(2);
    await finish(1);
    await finish(2);
    await Promise.all(all);
  });
});

describe('a call that waits behind a redefine', () => {
  let registry;
  beforeEach(() => (registry = createRegistry().use(lifecycles()).use(refresh())));
  afterEach(() => registry.dispose());

  it('replaces the value of the new registration', async () => {
    registry.register('price', () => 1).get('price');
    await Promise.all([redefine(registry, (draft) => override(draft, 'price', () => 2)), registry.replace('price', 3)]);
    expect(registry.price).to.equal(3);
  });

  for (const [what, block] of [
    ['is removed', (draft) => unregister(draft, 'mail')],
    ['becomes a prototype', (draft) => draft.register('mail', () => ({}), { model: 'prototype' })],
    ['becomes a multiton', (draft) => draft.register('mail', () => ({}), { model: 'multiton' })],
  ]) {
    it(`has nothing to refresh in a namespace that ${what}`, async () => {
      registry.namespace('mail', (mail) => mail.register('smtp', () => ({}))).mail.get('smtp');
      const [, result] = await Promise.all([redefine(registry, block), registry.refresh('mail')]);
      expect(result).to.eql({ rebuilt: [], kept: [] });
    });
  }

  for (const [what, block] of [
    ['is removed', (draft) => unregister(draft, 'lock')],
    ['becomes a singleton', (draft, dispose) => draft.register('lock', () => ({}), { eager: true, dispose })],
  ]) {
    it(`has nothing to evict from a multiton that ${what}`, async () => {
      const dispose = sinon.spy();
      registry.register('lock', () => ({}), { model: 'multiton', exclusive: true }).get('lock', 'a');
      await Promise.all([redefine(registry, (draft) => block(draft, dispose)), evict(registry, 'lock', 'a')]);
      expect(dispose.called).to.equal(false);
    });
  }
});
