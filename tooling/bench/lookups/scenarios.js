import { atMost, under } from '../harness/report.js';

const service = (name, lifetime, needs = [], traits = {}) => ({ name, lifetime, needs, ...traits });
const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A binary tree of services, the leaves first and `${prefix}0` last. Each also needs `shared(index)`. */
function tree(prefix, size, lifetime, shared) {
  return listOf(size, (index) => {
    const children = [2 * index + 1, 2 * index + 2].filter((child) => child < size).map((child) => prefix + child);
    return service(prefix + index, lifetime, [...children, ...shared(index)]);
  }).reverse();
}

/** 30 singletons, and 20 services that serve a request. The last one reaches all the others. */
function application(requestLifetime) {
  return [
    service('config', 'singleton'),
    ...tree('store', 29, 'singleton', () => ['config']),
    service('transaction', requestLifetime, ['store0'], { disposable: true }),
    ...tree('action', 18, requestLifetime, (index) => [index % 3 === 0 ? 'transaction' : `store${index}`]),
    service('handler', requestLifetime, ['action0', 'transaction']),
  ];
}

const parts = listOf(10, (index) => service(`part${index}`, 'singleton'));

/**
 * Each scenario lists its services, dependencies first, and asks for the last one. `kind` says what is timed:
 * the `lookup` alone, a `request` in a scope of its own, or the `startup` of a new container.
 * `target` is for Needle's time over that of the best peer, and `overPeers` has further ones.
 */
export const scenarios = {
  singleton: {
    title: 'cached singleton',
    kind: 'lookup',
    services: [service('config', 'singleton')],
    target: under(1),
  },
  prototype: {
    title: 'prototype with 1 dependency',
    kind: 'lookup',
    services: [service('config', 'singleton'), service('job', 'prototype', ['config'])],
    target: atMost(0.6),
  },
  chain: {
    title: 'chain of 10 prototypes',
    kind: 'lookup',
    services: listOf(10, (index) => service(`link${index}`, 'prototype', index > 0 ? [`link${index - 1}`] : [])),
    target: under(1.1),
  },
  wide: {
    title: 'prototype with 10 singleton dependencies',
    kind: 'lookup',
    services: [
      ...parts,
      service(
        'job',
        'prototype',
        parts.map((part) => part.name),
      ),
    ],
    target: atMost(0.7),
  },
  request: {
    title: 'open a scope, build 20 of 50 services, dispose',
    kind: 'request',
    services: application('scoped'),
    target: under(1.3),
    overPeers: { inferdi: under(0.6) },
  },
  startup: {
    title: 'register 50 services with options, and build them',
    kind: 'startup',
    services: application('singleton'),
    target: under(1.5),
  },
};
