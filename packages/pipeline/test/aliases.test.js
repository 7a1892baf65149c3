import { createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';

const createStore = () => ({ initializeService: sinon.spy(), warmUp: sinon.spy() });
const withDefault = (model) => createRegistry({ defaults: { model } }).use(lifecycles());

describe('an alias', () => {
  for (const lifetime of ['singleton', 'prototype', 'threaded', 'singleton_deferred']) {
    it(`initializes nothing under the default model ${lifetime}_initialize`, async () => {
      const registry = withDefault(`${lifetime}_initialize`)
        .register('store', createStore)
        .register('alias', (c) => c.store)
        .register('second', (c) => c.alias);
      expect(await registry.runThread((thread) => thread.second.initializeService.callCount)).to.equal(1);
    });
  }

  it('initializes nothing when it is async, or a live proxy', async () => {
    const store = createStore();
    const registry = withDefault('singleton_initialize')
      .registerAsync('store', async () => store)
      .registerAsync('alias', (c) => c.resolve('store'))
      .register('proxy', (c) => live(c, 'store'), { eager: true });
    await registry.start();
    expect(store.initializeService.callCount).to.equal(1);
  });

  it('does not initialize a value, or a service that opted out of the default', () => {
    const registry = withDefault('singleton_initialize')
      .registerValue('value', createStore())
      .register('plain', createStore, { model: 'singleton' })
      .register('a', (c) => c.value)
      .register('b', (c) => c.plain);
    expect([registry.a, registry.b].map((store) => store.initializeService.callCount)).to.eql([0, 0]);
  });

  it('calls a method that it asks for itself, and that has not been called', () => {
    const { warm } = withDefault('singleton')
      .register('store', createStore, { model: 'singleton_initialize' })
      .register('warm', (c) => c.store, { model: 'singleton_initialize', initMethod: 'warmUp' });
    expect([warm.initializeService.callCount, warm.warmUp.callCount]).to.eql([1, 1]);
  });

  it('is not what a fork or a second build is, though it returns the same object', () => {
    const store = createStore();
    const registry = withDefault('prototype_initialize').register('store', () => store);
    [registry.store, registry.store, registry.fork().store];
    expect(store.initializeService.callCount).to.equal(3);
  });
});
