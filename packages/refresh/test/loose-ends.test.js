import { createRegistry, live } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';

describe('whether a result keeps its old instance open', () => {
  const work = () => {};
  const after = (count, make) => ({ ...Array.from({ length: count }, make), last: work });
  function revoked() {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  }
  const unreadable = () => new Proxy({}, { ownKeys: () => JSON.parse('{') });
  const serviceProxy = () => live(createRegistry().registerValue('a', { release() {} }), 'a');

  const RESULTS = {
    'a function without a class': [() => Object.setPrototypeOf(() => {}, null), true],
    'a list whose first item is a function': [() => [work], true],
    'an empty list': [() => [], false],
    'a function behind 31 numbers': [() => after(31, () => 1), true],
    'a function behind 32 numbers, where the search ends': [() => after(32, () => 1), false],
    'a function behind 30 objects': [() => after(30, () => ({})), true],
    'a function behind 31 objects, where the search ends': [() => after(31, () => ({})), false],
    "another service's proxy": [serviceProxy, true],
    'an object that cannot be looked at': [revoked, true],
    'a promise of a function': [async () => work, true],
    'a promise of an object that cannot be looked at': [async () => unreadable(), true],
    "a promise of another service's proxy": [async () => serviceProxy(), true],
  };

  for (const [name, [give, staysOpen]] of Object.entries(RESULTS)) {
    it(`is ${staysOpen ? 'yes' : 'no'} for ${name}`, async () => {
      let isOpen = true;
      const registry = createRegistry()
        .use(refresh())
        .register('client', () => ({ give }), { dispose: () => (isOpen = false) });
      await Promise.allSettled([live(registry, 'client').give()]);
      await registry.refresh('client');
      const wasOpen = isOpen;
      await registry.dispose();
      expect(wasOpen).to.equal(staysOpen);
    });
  }
});
