import { createRegistry, NeedleError } from '@needle/core';
import { expect } from 'chai';
import fc from 'fast-check';
import { nextTurn } from './support/turns.js';

const SIZE = 8;
const index = fc.nat(SIZE - 1);
const ticks = fc.nat(6);
const rarely = fc.nat(7).map((n) => n === 7);

const service = fc.record({
  model: fc.constantFrom('singleton', 'singleton', 'scoped', 'prototype'),
  isAsync: fc.boolean(),
  needs: fc.uniqueArray(index, { maxLength: 3 }),
  inParallel: fc.boolean(),
  delay: ticks,
  failsOnce: rarely,
  disposerFails: rarely,
});
const services = fc.array(service, { minLength: SIZE, maxLength: SIZE });
const requests = fc.array(fc.record({ target: index, scope: fc.nat(1), delay: ticks }), {
  minLength: 1,
  maxLength: 10,
});

// All delays are promise ticks, so whatever is unsettled at the next turn of the event loop hangs.
async function wait(count) {
  while (count--) await null;
}
const settled = (promise) => Promise.race([promise, nextTurn().then(() => expect.fail('It hangs.'))]);

/** Keeps only the edges that a correct program has: no cycle, no capture, nothing read before it is ready. */
function madeSound(specs) {
  const needsScope = [];
  return specs.map((spec, id) => {
    const allowed = (other) =>
      other < id && (spec.isAsync || !specs[other].isAsync) && (spec.model !== 'singleton' || !needsScope[other]);
    const needs = spec.needs.filter(allowed);
    needsScope[id] = spec.model === 'scoped' || needs.some((other) => needsScope[other]);
    return { ...spec, needs };
  });
}

/** Registers the services. Each instance records how it was used. */
function createWorld(specs) {
  const registry = createRegistry();
  const instances = [];
  const faults = [];
  const cachedBelow = (held) => held.flatMap((each) => (each.model === 'prototype' ? cachedBelow(each.held) : each));

  specs.forEach(({ model, isAsync, needs, inParallel, delay, failsOnce, disposerFails }, id) => {
    let mustFail = failsOnce;
    function create(c, held) {
      if (mustFail) {
        mustFail = false;
        throw new Error('planned');
      }
      const instance = { id, model, held, disposerFails, scope: c.optional('scopeId'), began: 0, ended: 0 };
      instance[Symbol.asyncDispose] = async () => {
        instance.began++;
        await wait(delay);
        if (cachedBelow(held).some((each) => each.began)) faults.push(`s${id} outlived a dependency`);
        instance.ended++;
        if (disposerFails) throw new Error('planned');
      };
      instances.push(instance);
      return instance;
    }
    async function createLater(c) {
      const need = (other) => (delay ? wait(delay - 1).then(() => c.resolve(`s${other}`)) : c.resolve(`s${other}`));
      const held = inParallel ? await Promise.all(needs.map(need)) : [];
      if (!inParallel) for (const other of needs) held.push(await need(other));
      return create(c, held);
    }
    if (isAsync) registry.registerAsync(`s${id}`, createLater, { model });
    else
      registry.register(
        `s${id}`,
        (c) =>
          create(
            c,
            needs.map((other) => c[`s${other}`]),
          ),
        { model },
      );
  });
  return { registry, instances, faults };
}

/** Makes the requests, disposes everything, checks what must always hold, and returns the requests' errors. */
async function exercise(specs, asked) {
  const { registry, instances, faults } = createWorld(specs);
  const scopes = [0, 1].map((scopeId) => registry.createScope({ scopeId }));
  const ask = ({ target, scope, delay }) => wait(delay).then(() => scopes[scope].resolve(`s${target}`));
  const outcomes = await settled(Promise.allSettled(asked.map(ask)));
  await nextTurn();
  const disposals = await settled(Promise.allSettled([...scopes, registry].map((each) => each.dispose())));

  const cached = instances.filter(({ model }) => model !== 'prototype');
  const keys = cached.map(({ id, scope }) => `s${id} in ${scope}`);
  expect(keys, 'built once').to.eql([...new Set(keys)]);
  for (const { model, began, ended, scope } of instances) {
    expect([began, ended], 'disposed once').to.eql(model === 'prototype' ? [0, 0] : [1, 1]);
    if (model === 'singleton') expect(scope).to.equal(undefined);
  }
  expect(faults).to.eql([]);
  expect(disposals.flatMap(({ reason }) => reason?.errors ?? [])).to.have.length(
    cached.filter((each) => each.disposerFails).length,
  );
  outcomes.forEach(({ value, reason }, i) =>
    reason ? expect(reason).to.be.instanceOf(NeedleError) : expect(value.id).to.equal(asked[i].target),
  );
  return outcomes.flatMap(({ reason }) => reason ?? []);
}

describe('on a random graph', () => {
  const check = (property) => fc.assert(fc.asyncProperty(services, requests, property), { seed: 2, numRuns: 400 });

  it('a correct program builds once, disposes once and in order, and fails only where a factory does', () =>
    check(async (specs, asked) => {
      for (const error of await exercise(madeSound(specs), asked))
        expect(error.cause?.message, error.message).to.equal('planned');
    }));

  it('cycles, captures and early reads never hang, and each reported cycle is real', () =>
    check(async (specs, asked) => {
      for (const { code, path } of await exercise(specs, asked)) {
        expect(code).to.be.oneOf(['CIRCULAR_DEPENDENCY', 'CAPTIVE_DEPENDENCY', 'NOT_READY', 'BUILD_FAILED']);
        const ids = path.map((name) => Number(name.slice(1)));
        ids.slice(1).forEach((id, i) => expect(specs[ids[i]].needs, path.join()).to.include(id));
        if (code === 'CIRCULAR_DEPENDENCY') expect(ids.slice(0, -1)).to.include(ids.at(-1));
      }
    }));
});
