import { setImmediate as turn } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { KEYS, RandomProgram, ticks } from './support/random-program.js';

const standardModels = ['singleton', 'prototype', 'multiton', 'threaded'].flatMap((base) =>
  ['', '_deferred', '_initialize', '_deferred_initialize'].map((suffix) => base + suffix),
);
const oneIn = (count) => fc.nat(count - 1).map((value) => value === count - 1);

const service = fc.record({
  model: fc.oneof(
    fc.constantFrom('singleton', 'refreshable'),
    fc.constantFrom('singleton', 'prototype', 'scoped'),
    fc.constantFrom(...standardModels),
  ),
  place: fc.nat(2),
  picks: fc.uniqueArray(fc.nat(6), { maxLength: 4 }),
  keys: fc.subarray(KEYS),
  isAsync: oneIn(3),
  eager: oneIn(5),
  exclusive: oneIn(14),
  delay: fc.nat(8),
});

/** What a program can do. A step that gives a promise is awaited, and the others overlap with what follows. */
const steps = {
  lookUp(program, { service }) {
    return program.registry.runThread((scope) => void program.lookUp(service, scope));
  },

  use(program, { service }) {
    return program.registry.runThread((scope) => void program.lookUp(service, scope).describe());
  },

  thread(program, { service, duration }, running) {
    const thread = program.registry.runThread(async (scope) => {
      program.lookUp(service, scope).describe();
      await ticks(duration);
    });
    running.push(thread);
  },

  call(program, { service, duration }, running) {
    if (!service.isShort && !service.isPrototype) running.push(program.follow(service).work(duration));
  },

  write(program, { key }) {
    program.touch((each) => each.keys.includes(key));
    program.registry.config.values[key] = ++program.config[key];
  },

  dirty(program, { service }) {
    service.input++;
    program.touch((each) => each === service);
    program.containerOf(service, program.registry).dirty(service.name);
  },

  refresh(program, { service }, running) {
    service.input++;
    program.touch((each) => each === service);
    running.push(program.containerOf(service, program.registry).refresh(service.name));
  },

  async replace(program, { key, service, fails }, running) {
    await settled(program, running);
    const values = { ...program.config, [key]: program.config[key] + 1 };
    const touch = () => program.touch((each) => each.keys.includes(key));
    touch();
    program.failing = fails ? service : undefined;
    try {
      await program.registry.replace('config', { values: { ...values } });
      program.config = values;
    } catch (error) {
      expect(error.cause?.message, error.stack).to.equal('planned');
      if (program.hasExclusive) touch();
    }
    program.failing = undefined;
  },
};

const step = fc.record({
  kind: fc.constantFrom(...Object.keys(steps)),
  index: fc.nat(7),
  key: fc.constantFrom(...KEYS),
  fails: fc.boolean(),
  duration: fc.nat(200),
  pause: fc.oneof(fc.constant(0), fc.nat(40)),
});

async function settled(program, running) {
  await Promise.all(running.splice(0));
  // A refresh can queue another, and the last of them has yet to drain.
  await turn();
}

async function run(specs, script) {
  const program = new RandomProgram(specs);
  const { registry, services, owned, faults } = program;
  const running = [];
  for (const each of services) if (each.isAsync) await program.containerOf(each, registry).resolve(each.name);
  await registry.start();
  for (const { kind, index, pause, ...details } of script) {
    const awaited = steps[kind](program, { ...details, service: services[index % services.length] }, running);
    if (awaited) await awaited;
    // An exclusive service is out of reach while it is replaced.
    if (program.hasExclusive) await settled(program, running);
    else if (pause) await ticks(pause);
  }
  await settled(program, running);

  for (const each of services) {
    const described = await registry.runThread((scope) => program.lookUp(each, scope).describe());
    expect(described).to.deep.equal(program.expected(each));
  }
  // A deferred service that is first used during a refresh gains edges, and its dependents are built once more.
  const buildsPerTouch = specs.some(({ model }) => model.includes('deferred')) ? 2 : 1;
  for (const each of services.filter(({ isPrototype, isShort }) => !isPrototype && !isShort)) {
    expect(each.builds, `builds of ${each.name}`).to.be.at.most(1 + each.touches * buildsPerTouch);
    const open = owned.filter((instance) => instance.service === each && !instance.closings);
    expect(open, `open instances of ${each.name}`).to.have.length(1);
  }
  await registry.dispose();
  expect(owned.filter((instance) => instance.closings !== 1)).to.have.length(0);
  expect(faults).to.deep.equal([]);
}

describe('refreshing random graphs', () => {
  it('ends as a fresh build would, rebuilds only what was touched, and disposes each old instance once, after its users', async () => {
    const programs = fc.array(service, { minLength: 1, maxLength: 8, size: 'max' });
    const scripts = fc.array(step, { maxLength: 24, size: 'max' });
    await fc.assert(fc.asyncProperty(programs, scripts, run), { seed: 5, numRuns: 1000 });
  });
});
