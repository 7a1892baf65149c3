// Generates programs that change their definitions and their configuration while they run.
import fc from 'fast-check';
import { kind, name, NAMES, oneIn, path, pick, registration, timeout, weighted } from '../programs.js';

/** These names take a key, in every definition. */
export const MULTITONS = ['b', 'e'];
export const KEYS = [0, 1];

const key = fc.constantFrom(...KEYS);
const how = weighted([4, 'get'], [4, 'optional'], [2, 'tagged'], [1, 'knows']);

/** A service needs only earlier names, and has the later ones as its tags. So no lookup ends in a cycle. */
const service = (names) =>
  fc
    .record({
      base: registration(names, { hasPlugins: true, hasLifecycle: true, hasHooks: true }),
      model: weighted([12, 'singleton'], [2, 'prototype'], [1, 'scoped'], [1, 'value']),
      needs: fc.array(fc.record({ how, path, key }), { maxLength: 4 }),
      readsConfig: weighted([2, undefined], [1, 'low'], [1, 'high']),
      absentAt: weighted([3, undefined], [2, 1], [1, 0]),
      isTagged: oneIn(3),
    })
    .map(({ base: { eager, check, exclusive, ...base }, model, needs, readsConfig, absentAt, isTagged }) => {
      const isMultiton = MULTITONS.includes(base.name);
      return {
        ...base,
        model: isMultiton ? 'multiton' : model,
        needs: needs.flatMap((need) =>
          need.how === 'tagged' ? { ...need, tag: base.name } : need.path.at(-1) < base.name ? need : [],
        ),
        readsConfig,
        absentAt: readsConfig && absentAt,
        tags: isTagged && !isMultiton ? NAMES.filter((each) => each > base.name) : undefined,
        ...((isMultiton || model === 'singleton') && { check, exclusive }),
        ...(!isMultiton && model === 'singleton' && { eager }),
      };
    });

const edit = (weight, kind, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), isInside: oneIn(4), ...fields }),
});

const edits = fc.array(
  fc.oneof(
    edit(10, 'register', { service: service(name) }),
    edit(8, 'unregister', { name }),
    edit(3, 'override', { service: service(name) }),
    edit(3, 'decorate', { name }),
    edit(2, 'refill', { services: fc.array(service(name), { maxLength: 2 }) }),
    edit(1, 'removeNamespace'),
    edit(1, 'throw'),
  ),
  { minLength: 1, maxLength: 3 },
);

const awaited = fc.boolean();
const step = fc.oneof(
  kind(10, 'lookUp', { path, key, awaited }),
  kind(12, 'redefine', { edits, awaited }),
  kind(8, 'publish', { version: fc.nat(3), awaited }),
  kind(4, 'evict', { isInside: oneIn(6), name: fc.constantFrom(...MULTITONS), key, awaited }),
  kind(4, 'subscribe', { path }),
  kind(1, 'unsubscribe'),
  kind(2, 'compare'),
  kind(14, 'open'),
  kind(2, 'refresh', { name, awaited }),
  kind(2, 'dirty', { name, awaited }),
  kind(3, 'start', { awaited, parallel: fc.boolean(), timeout: timeout(1), hasSignal: oneIn(3) }),
  kind(1, 'abort'),
  kind(2, 'scope', { values: fc.constant([]) }),
  kind(2, 'dispose', { on: pick.filter((number) => number % 6) }),
  kind(2, 'toggle', { name }),
  kind(1, 'sicken', { name }),
  kind(3, 'tick'),
);

/** Programs that wire a root, its namespace and a child, mostly build it all, and then take any steps. */
export function shapePrograms() {
  const wire = (on, isInside, names) =>
    service(names).map((service) => ({ kind: 'wire', on, edits: [{ kind: 'register', isInside, service }] }));
  return fc
    .tuple(
      fc.constant({ kind: 'child', on: 0 }),
      fc.tuple(...NAMES.map((each) => fc.option(wire(0, false, fc.constant(each)), { freq: 10 }))),
      fc.array(wire(0, true, name), { maxLength: 3 }),
      fc.array(wire(1, false, name), { maxLength: 2 }),
      fc.option(fc.constant({ kind: 'compare' }), { freq: 3 }),
      fc.array(step, { maxLength: 30, size: 'max' }),
      fc.constant({ kind: 'compare', isLast: true }),
      timeout(1),
    )
    .map((parts) => ({
      hasPlugins: true,
      refreshTimeout: parts.at(-1),
      steps: parts.slice(0, -1).flat().filter(Boolean),
    }));
}
