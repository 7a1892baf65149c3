// Generates programs: lists of steps as plain data. A step picks its container, gate or service by a number that wraps
// around, so a program stays valid when shrinking takes steps out of it.
import fc from 'fast-check';

export const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
/** Every deadline, in milliseconds. It takes two ticks to pass. */
export const TIMEOUT = 100;
export const TICK = 50;

/** Chooses among `[weight, value]` pairs, and shrinks towards the first. */
export function weighted(...pairs) {
  const values = pairs.flatMap(([weight, value]) => Array(weight).fill(value));
  return fc.nat(values.length - 1).map((index) => values[index]);
}

export const oneIn = (count) => weighted([count - 1, false], [1, true]);
export const timeout = (share) => weighted([4 - share, undefined], [share, TIMEOUT]);
export const pick = fc.nat(11);
export const name = fc.constantFrom(...NAMES);
const pathTo = (names) => fc.tuple(oneIn(6), names).map(([isInside, name]) => (isInside ? ['ns', name] : [name]));
export const path = pathTo(name);

/** One kind of step, for `fc.oneof`. */
export const kind = (weight, kind, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), on: pick, ...fields }),
});

export function registration(names, { hasPlugins, hasLifecycle, hasHooks, hasOthers }) {
  /** A weight that is nothing in programs without lifecycle features. */
  const extra = (weight) => (hasLifecycle ? weight : 0);
  const models = [
    [10, 'singleton'],
    [3, 'prototype'],
    [3, 'scoped'],
    [2, 'value'],
    [hasPlugins ? 2 : 0, 'threaded'],
    [1, 'scopeValue'],
  ];
  return fc
    .record({
      name: names,
      model: weighted(...models),
      needs: fc.array(path, { maxLength: 4 }),
      borrows: fc.array(name, { maxLength: hasOthers ? 2 : 0 }),
      nests: weighted([12, undefined], [hasOthers ? 4 : 0, 'root'], [hasOthers ? 1 : 0, 'child']),
      mayCycle: oneIn(8),
      isAsync: oneIn(hasLifecycle ? 2 : 3),
      waitsFirst: fc.boolean(),
      together: oneIn(4),
      eager: weighted([4, undefined], [1, true], [1, false]),
      disposer: weighted([9, 'option'], [6, 'async'], [3, 'symbol'], [3, 'none'], [3, 'failing'], [extra(2), 'gated']),
      check: weighted([4, undefined], [extra(1), 'quick'], [extra(1), 'gated']),
      cleansUp: weighted([2, false], [extra(1), true]),
      signal: weighted([4, undefined], [extra(1), 'watched'], [extra(1), 'obeyed']),
      readsConfig: weighted([2, false], [hasPlugins ? extra(1) : 0, 'version']),
      hooks: weighted(
        [12, undefined],
        [hasHooks ? 16 : 0, 'quick'],
        [hasHooks ? 3 : 0, 'gated'],
        [hasHooks ? 1 : 0, 'failing'],
      ),
      exclusive: weighted([20, undefined], [hasPlugins ? extra(1) : 0, true]),
    })
    .map(({ mayCycle, needs, borrows, nests, eager, check, exclusive, ...rest }) => ({
      ...rest,
      // Were all edges free, nearly every lookup would end in a cycle.
      needs: [...needs.filter((need) => mayCycle || need.at(-1) < rest.name), ...borrows.map((each) => ['lib', each])],
      ...(rest.model === 'singleton' && { eager, check, exclusive, nests: rest.isAsync && nests }),
    }));
}

function step(features) {
  const { hasPlugins, hasLifecycle } = features;
  const awaited = fc.boolean();
  const values = fc.uniqueArray(name, { maxLength: 2 });
  const core = [
    kind(10, 'get', { path, thread: pick, byProperty: fc.boolean() }),
    kind(10, 'resolve', { path, thread: pick, awaited }),
    kind(4, 'late', { path, resolves: fc.boolean() }),
    kind(8, 'open'),
    kind(4, 'register', { service: registration(name, features) }),
    kind(3, 'scope', { values }),
    kind(1, 'child'),
    kind(1, 'fork'),
    kind(3, 'start', { awaited }),
    kind(2, 'toggle', { name }),
    kind(2, 'dispose'),
  ];
  const plugins = [
    kind(2, 'thread', { values }),
    kind(4, 'refresh', { name, awaited: oneIn(5).map((rarely) => !rarely) }),
    kind(2, 'dirty', { name, awaited: oneIn(5).map((rarely) => !rarely) }),
  ];
  const lifecycle = [
    kind(7, 'start', { awaited: oneIn(3), parallel: fc.boolean(), timeout: timeout(3), hasSignal: oneIn(3) }),
    kind(10, 'open'),
    kind(8, 'tick'),
    kind(2, 'wait'),
    kind(1, 'abort'),
    kind(2, 'sicken', { name }),
    kind(1, 'dispose', { timeout: fc.constant(TIMEOUT) }),
    kind(hasPlugins ? 14 : 0, 'publish', { version: fc.nat(3), awaited: oneIn(6) }),
  ];
  return fc.oneof(...core, ...(hasPlugins ? plugins : []), ...(hasLifecycle ? lifecycle : []));
}

/** Programs that register most names in the root and some in its namespace, and then take any steps. */
export function programs(features) {
  const { hasPlugins, hasLifecycle, hasOthers } = features;
  // A refresh has something to do only once services are built.
  const warmUp = (name) => fc.constant({ kind: 'resolve', on: 0, path: [name], thread: 0, awaited: true });
  const wire = (on, names, except) =>
    fc.record({
      kind: fc.constant('register'),
      on: fc.constant(on),
      service: registration(names, { ...features, ...except }),
    });
  return fc
    .tuple(
      fc.tuple(...NAMES.map((each) => fc.option(wire(0, fc.constant(each)), { freq: 30 }))),
      fc.tuple(...(hasOthers ? NAMES : []).map((each) => wire(2, fc.constant(each), { hasOthers: false }))),
      fc.array(wire(1, name), { maxLength: 3 }),
      fc.array(name.chain(warmUp), { maxLength: hasPlugins && hasLifecycle ? 6 : 0 }),
      fc.array(step(features), { maxLength: 50, size: 'max' }),
      timeout(hasLifecycle ? 2 : 0),
    )
    .map((parts) => ({
      hasPlugins,
      hasOthers,
      refreshTimeout: parts.at(-1),
      steps: parts.slice(0, -1).flat().filter(Boolean),
    }));
}
