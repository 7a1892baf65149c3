import assert from 'node:assert/strict';
import { createRegistry } from '@needle/core';
import { autorun, isObservable, makeAutoObservable, observable, runInAction, toJS } from 'mobx';

describe('a container in MobX', () => {
  class Store {
    count = 0;
    constructor(container) {
      this.container = container;
      makeAutoObservable(this);
    }
  }
  const application = () =>
    createRegistry()
      .registerValue('greeting', 'Hello')
      .register('store', (c) => new Store(c))
      .namespace('mail');

  it('is kept as it is, in an observable object, array or map', () => {
    const registry = application();
    for (const container of [registry, registry.createScope(), registry.mail]) {
      const state = observable({ container, list: [container], map: new Map([[1, container]]) });
      for (const kept of [state.container, state.list[0], state.map.get(1), toJS(state).container]) {
        assert.equal(kept, container);
      }
      assert.equal(isObservable(container), false);
    }
  });

  it('is kept by a store that its factory makes observable', () => {
    const { store } = application();
    const seen = [];
    const stop = autorun(() => seen.push(`${store.container.greeting} ${store.count}`));
    runInAction(() => store.count++);
    stop();
    assert.deepEqual(seen, ['Hello 0', 'Hello 1']);
  });

  it('still throws for a misspelt name', () => {
    const { registry } = observable({ registry: application() });
    for (const name of ['greting', 'isEnabled']) assert.throws(() => registry[name], { code: 'SERVICE_NOT_FOUND' });
  });
});
