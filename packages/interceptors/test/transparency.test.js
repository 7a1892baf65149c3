import { createRegistry, live } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';

const MARK = Symbol('mark');

class Counter {
  #count = 0;
  a = 1;

  get b() {
    return this.#count;
  }

  set b(count) {
    this.#count = count;
  }

  push(step) {
    this.#count += step;
    return this;
  }
}

const SUBJECTS = {
  instance: () => new Counter(),
  literal: () => ({
    a: 1,
    [MARK]: 2,
    push(value) {
      this.b = value;
      return this;
    },
  }),
  dictionary: () => Object.assign(Object.create(null), { a: 1 }),
  array: () => [1, 2],
  map: () => new Map([[1, 2]]),
  set: () => new Set([1]),
};

const keys = fc.constantFrom('a', 'b', 'push', 'size', 'length', '0', '5', MARK);
const values = fc.constantFrom(0, 1, 3, 'text', null, undefined);
const flags = { enumerable: fc.boolean(), configurable: fc.boolean() };
const descriptors = fc.oneof(
  fc.record({ value: values, writable: fc.boolean(), ...flags }, { requiredKeys: [] }),
  fc.record({ get: fc.constant(() => 7), ...flags }, { requiredKeys: ['get'] }),
);
const methods = fc.constantFrom('push', 'pop', 'set', 'add', 'has', 'delete', 'reverse', 'hasOwnProperty', 'valueOf');

/** Not `Object.seal`, after which V8 unseals an array's other items when one is redefined. */
function seal(object) {
  Object.preventExtensions(object);
  for (const key of Reflect.ownKeys(object)) Object.defineProperty(object, key, { configurable: false });
}

const locks = fc.constantFrom(Object.preventExtensions, seal, Object.freeze);

/** Each operation gets the object or its proxy, then the object itself, then its arguments. */
const OPERATIONS = {
  read: [(it, _, key) => it[key], keys],
  write: [(it, _, key, value) => Reflect.set(it, key, value), keys, values],
  remove: [(it, _, key) => Reflect.deleteProperty(it, key), keys],
  has: [(it, _, key) => key in it, keys],
  call: [(it, _, method, ...args) => it[method](...args), methods, values, values],
  keys: [(it) => [Reflect.ownKeys(it), Object.keys(it)]],
  spread: [(it) => ({ ...it })],
  iterate: [(it) => [...it]],
  json: [(it) => JSON.stringify(it)],
  prototype: [(it, real) => Object.getPrototypeOf(it) === Object.getPrototypeOf(real)],
  writeBehind: [(_, real, key, value) => Reflect.set(real, key, value), keys, values],
  removeBehind: [(_, real, key) => Reflect.deleteProperty(real, key), keys],
  defineBehind: [(_, real, key, descriptor) => Reflect.defineProperty(real, key, descriptor), keys, descriptors],
  lockBehind: [(_, real, lock) => void lock(real), locks],
};

/** These show or make promises that hold for good, which a proxy whose object can change does not give. */
const BINDING_OPERATIONS = {
  describe: [(it, _, key) => Reflect.getOwnPropertyDescriptor(it, key), keys],
  define: [(it, _, key, descriptor) => Reflect.defineProperty(it, key, descriptor), keys, descriptors],
  lock: [(it, _, lock) => void lock(it), locks],
  // Not `isFrozen`: V8 says yes for an empty array whose length can still be written, and rightly no for its proxy.
  askLocks: [(it) => [Object.isExtensible(it), Object.getOwnPropertyDescriptors(it)]],
};

/** What an operation gave, in a form that can be compared between two copies of an object. */
function outcome(subject, real, [name, ...args]) {
  function portray(value) {
    if (value === subject) return 'the subject';
    if (typeof value === 'function') return `function ${value.name}/${value.length}`;
    if (typeof value !== 'object' || !value) return value;
    return Reflect.ownKeys(value).map((key) => [key, portray(value[key])]);
  }
  try {
    return portray((OPERATIONS[name] ?? BINDING_OPERATIONS[name])[0](subject, real, ...args));
  } catch (error) {
    return `threw ${error.name}`;
  }
}

const STACKS = {
  deferred: { model: 'singleton_deferred' },
  intercepted: { interception: {} },
  'deferred and intercepted, properties too': { model: 'singleton_deferred', interception: { properties: true } },
  live: { isLive: true },
  'live, deferred and intercepted': { isLive: true, model: 'singleton_deferred', interception: {} },
};

function proxyOf(real, { model, interception, isLive }) {
  const registry = createRegistry().use(lifecycles()).use(interceptors());
  registry.register('service', () => real, { model });
  const passOn = (chain, context) => chain.processNext(context);
  if (interception) registry.intercept('service').doing(passOn).withOptions(interception);
  return isLive ? live(registry, 'service') : registry.service;
}

describe('random operations on an object and on a proxy for its twin', () => {
  for (const [title, stack] of Object.entries(STACKS)) {
    it(`show no difference when the proxy is ${title}`, () => {
      const operations = Object.entries({ ...OPERATIONS, ...(!stack.isLive && BINDING_OPERATIONS) });
      const step = fc.oneof(...operations.map(([name, [, ...args]]) => fc.tuple(fc.constant(name), ...args)));
      const kinds = fc.constantFrom(...Object.keys(SUBJECTS));

      const property = fc.property(kinds, fc.array(step, { maxLength: 30, size: 'max' }), (kind, steps) => {
        const [object, twin] = [SUBJECTS[kind](), SUBJECTS[kind]()];
        const proxy = proxyOf(twin, stack);
        for (const each of steps) expect(outcome(proxy, twin, each)).to.deep.equal(outcome(object, object, each));
        expect(outcome(twin, twin, ['spread'])).to.deep.equal(outcome(object, object, ['spread']));
      });
      fc.assert(property, { seed: 3, numRuns: 400 });
    });
  }
});
