import { Session } from 'node:inspector/promises';
import { createRegistry, graphOf, live } from '@needle/core';
import { on } from '@needle/core/plugin';
import { expect } from 'chai';
import fc from 'fast-check';

const name = fc.constantFrom(...'abcde');
const where = fc.nat(20);
const registration = fc.record({
  kind: fc.constant('register'),
  where,
  name,
  model: fc.constantFrom('singleton', 'prototype', 'scoped'),
  needs: fc.array(name, { maxLength: 2 }),
  fails: fc.nat(9).map((n) => n === 9),
});
const step = (...kinds) =>
  fc.record({ kind: fc.constantFrom(...kinds), where, name, times: fc.constantFrom(1, 2, 12) });
const programs = fc
  .tuple(
    fc.array(registration, { minLength: 4, maxLength: 8 }),
    fc.array(
      fc.oneof(
        { weight: 8, arbitrary: step('lookUp') },
        { weight: 2, arbitrary: registration },
        { weight: 3, arbitrary: step('scope', 'scopeWithValue', 'child', 'namespace', 'fork', 'value', 'locate') },
        { weight: 1, arbitrary: step('reset', 'dispose', 'extend') },
      ),
      { minLength: 10, maxLength: 50 },
    ),
  )
  .map((parts) => parts.flat());

const passOn = (next, container, point) => next(container, point);
const PIPELINES = { singleton: ['singleton', passOn], prototype: [passOn], scoped: ['scoped', passOn] };

const byModel = (model) => ({ model });
const byPipeline = (model) => ({ pipeline: PIPELINES[model] });
const byProperty = (container, key) => container[key];
const byGet = (container, key) => container.get(key);

/** Runs a program, and returns all that a user could observe. */
async function observe(program, optionsFor, lookUp) {
  const seen = [];
  const containers = [createRegistry()];
  const locators = [];
  let serial = 0;

  const factoryOf =
    ({ needs, fails }) =>
    (c, point) => {
      const id = `${point.fullName}#${++serial}(${needs.map((each) => lookUp(c, each).id)})`;
      if (fails) throw new Error(id);
      locators.push(c);
      return { id, [Symbol.dispose]: () => seen.push(`disposed ${id}`) };
    };
  const actions = {
    register: (c, each) => c.register(each.name, factoryOf(each), optionsFor(each.model)),
    value: (c, each) => c.registerValue(each.name, { id: ++serial }),
    lookUp: (c, each) => Array.from({ length: each.times }, () => seen.push(lookUp(c, each.name).id)),
    locate: (c, each) => seen.push(lookUp(locators[each.where % locators.length] ?? c, each.name).id),
    scope: (c) => containers.push(c.createScope()),
    scopeWithValue: (c, each) => containers.push(c.createScope({ [each.name]: { id: ++serial } })),
    child: (parent) => containers.push(createRegistry({ parent })),
    namespace: (c) =>
      containers.push(
        lookUp(
          c.namespace('inner', () => {}),
          'inner',
        ),
      ),
    fork: (c) => containers.push(c.fork()),
    reset: (c, each) => c.pipeline(each.name).reset(),
    extend: (c, each) =>
      c.pipeline(each.name).add((...args) => (seen.push('element'), passOn(...args)), { priority: 150 }),
    dispose: (c) => c.dispose(),
  };

  for (const each of program) {
    try {
      await actions[each.kind](containers[each.where % containers.length], each);
    } catch (error) {
      if (error.name !== 'NeedleError') throw error;
      seen.push([error.code, error.path, error.message]);
    }
  }
  for (const container of containers.reverse()) {
    const { nodes, edges } = graphOf(container);
    seen.push(
      nodes.map(({ fullName, built }) => [fullName, built]),
      edges,
    );
    await container.dispose();
  }
  return seen;
}

/** Runs `work`, and returns how often the engine counted a call of each of core's functions. */
async function callsIn(work) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  work();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const functions = result.filter(({ url }) => url.includes('/core/')).flatMap((script) => script.functions);
  return (name) => functions.find(({ functionName }) => functionName === name)?.ranges[0].count ?? 0;
}

describe('the fast paths', () => {
  for (const model of Object.keys(PIPELINES)) {
    it(`are taken for a ${model} by one side alone, whatever another registry has installed`, async () => {
      const other = createRegistry().register('a', () => ({}));
      for (const event of ['built', 'edgeAdded', 'instanceAdded', 'dependencyAdded']) on(other, event, () => {});
      void live(other, 'a').anything;

      const generalLookups = async (optionsFor, lookUp) => {
        // Registries with the same names share their accessors, which suit the models of the first.
        const registry = createRegistry()
          .registerValue(model, 0)
          .register('a', () => ({}), optionsFor(model))
          .register('b', (c) => lookUp(c, 'a'), optionsFor('scoped'));
        const request = () =>
          lookUp(model === 'scoped' ? registry.createScope() : registry, model === 'scoped' ? 'b' : 'a');
        for (let index = 0; index < 3; index++) request();
        const calls = await callsIn(() => Array.from({ length: 100 }, request));
        // A scope's own lookup always takes the general path.
        return calls('lookupInFull') - (model === 'scoped' ? 100 : 0);
      };
      expect([await generalLookups(byModel, byProperty), await generalLookups(byPipeline, byGet)]).to.eql([0, 100]);
    });
  }

  const agree = (optionsFor, lookUp) =>
    fc.assert(
      fc.asyncProperty(programs, async (program) => {
        expect(await observe(program, optionsFor, lookUp)).to.eql(await observe(program, byPipeline, byGet));
      }),
      { seed: 2, numRuns: 300 },
    );

  it("of core's models agree with an explicit pipeline", () => agree(byModel, byGet));
  it('of properties agree with get', () => agree(byPipeline, byProperty));
  it('agree when they are taken together', () => agree(byModel, byProperty));
});
