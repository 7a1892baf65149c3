import { createRegistry, live, mount, scopeValue, taggedAnywhere } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';

const SIZE = 4;
const range = [...Array(SIZE).keys()];
const APPLICATION = range.map((index) => `app${index}`);
const tags = ['tag'];

const model = fc.constantFrom('singleton', 'prototype', 'scoped', 'threaded', 'prototype_deferred', 'scopeValue');
const step = fc.record({
  how: fc.constantFrom('property', 'get', 'optional', 'live', 'tagged', 'anywhere', 'scope'),
  where: fc.constantFrom('own', 'other'),
  index: fc.nat(SIZE - 1),
});
const services = fc.array(fc.record({ model, isTagged: fc.boolean(), steps: fc.array(step, { maxLength: 2 }) }), {
  minLength: SIZE,
  maxLength: SIZE,
});
const programs = fc.record({
  application: services,
  library: services,
  /** How many of the library's services are public. */
  shown: fc.integer({ min: 0, max: 2 }),
  /** The application's services that the library does not look up, and whose names it may therefore take. */
  free: fc.shuffledSubarray(APPLICATION, { minLength: 2 }),
});

const attempt = (work) => {
  try {
    return work();
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
};

/** Wires the program with these names for the library's services, and returns all that the application can observe. */
async function observe({ application, library, shown, free }, names) {
  const seen = [];
  const usable = APPLICATION.filter((name) => !free.includes(name));

  /** Registers one side's services. Each describes itself by its place, and by what it got. */
  function registerAll(container, side, definitions, ownNames, other) {
    definitions.forEach(({ model, isTagged, steps }, place) => {
      const take = (c, { how, where, index }) => {
        if (how === 'tagged') return c.tagged('tag').map(({ text }) => text);
        if (how === 'anywhere') return taggedAnywhere(c, 'tag').map(({ text }) => text);
        const [from, name] = where === 'own' ? [c, ownNames[index]] : other(c, index);
        if (!name || (where === 'own' && index >= place)) return 'nothing';
        if (how === 'live') return live(from, name).text;
        if (how === 'scope') return from.createScope(valuesFor(definitions, ownNames, side))[name].text;
        return (how === 'property' ? from[name] : from[how](name))?.text;
      };
      let depth = 0;
      const factory = (c) => {
        // A scope or a proxy can close a cycle that has no end, and only the stack would stop it.
        if (depth > 1) return { text: 'deep' };
        depth++;
        const text = `${side}${place}(${steps.map((each) => attempt(() => take(c, each)))})`;
        depth--;
        seen.push(text);
        return { text };
      };
      if (model === 'scopeValue') container.register(ownNames[place], scopeValue());
      else container.register(ownNames[place], factory, { model, tags: isTagged ? tags : [] });
    });
  }
  const valuesFor = (definitions, ownNames, side) =>
    Object.fromEntries(
      range.flatMap((at) =>
        definitions[at].model === 'scopeValue' ? [[ownNames[at], { text: `${side} value` }]] : [],
      ),
    );

  const registry = createRegistry().use(lifecycles());
  const publicNames = names.slice(SIZE - shown);
  registerAll(registry, 'app', application, APPLICATION, (c, index) => [c.lib, publicNames[index % 2]]);
  const registerServices = (container) => {
    registerAll(container, 'lib', library, names, (c, index) => [c, usable[index % 2]]);
    container.register('run', (c) => (work) => c.runThread(work, valuesFor(library, names, 'lib')), {
      model: 'prototype',
    });
  };
  registry.use(mount('lib', { registerServices }, { exports: [...publicNames, 'run'] }));

  function lookAround(c) {
    for (const name of [...publicNames, ...APPLICATION]) {
      seen.push(
        attempt(() => c.lib[name].text),
        c.lib.knows(name),
      );
      seen.push(
        attempt(() => c[name].text),
        attempt(() => live(c, name).text),
      );
    }
    seen.push(
      c.lib.keys(),
      attempt(() => c.tagged('tag').map(({ text }) => text)),
    );
  }
  const inLibraryThread = (c) =>
    c.lib.run((thread) => {
      // The library's own code is the first to need each of its services, and through them the application's.
      for (const name of names) attempt(() => thread[name].text);
      lookAround(registry);
    });
  await inLibraryThread(registry);
  await registry.runThread(
    async (thread) => (lookAround(thread), inLibraryThread(thread)),
    valuesFor(application, APPLICATION, 'app'),
  );
  lookAround(registry.fork().createScope());
  return seen;
}

describe("renaming a module's private services", () => {
  it("changes nothing outside it, even where they take the application's names", async () => {
    const property = fc.asyncProperty(programs, async (program) => {
      const original = range.map((index) => `lib${index}`);
      const renamed = original.map((name, index) => (index < SIZE - program.shown && program.free[index]) || name);
      expect(await observe(program, renamed)).to.eql(await observe(program, original));
    });
    await fc.assert(property, {
      seed: Number(process.env.MODEL_SEED ?? 22),
      numRuns: Number(process.env.MODEL_RUNS ?? 150),
    });
  });
});
