import assert from 'node:assert/strict';
import { createRegistry } from '@needle/core';
import { median } from '../harness/statistics.js';
import { timeOperation } from '../harness/timing.js';

const scenario = process.argv[2];
const size = Number(process.argv[3]);

/** Every size handles at least this many services, so that the small ones are not measured in colder code. */
const SERVICES_IN_ALL = 100_000;
const SIDE_BY_SIDE = Math.ceil(SERVICES_IN_ALL / size);

const names = Array.from({ length: size }, (_, index) => `service${index}`);
const tally = { built: 0, disposed: 0 };

class Service {
  constructor(config, parent) {
    this.config = config;
    this.parent = parent;
    tally.built++;
  }

  [Symbol.dispose]() {
    tally.disposed++;
  }
}

/** The services form a binary tree, and all need `config`: the graph has both depth and one very wide node. */
function register(registry) {
  registry.register('config', () => ({}));
  names.forEach((name, index) => {
    const parent = index > 0 ? names[(index - 1) >> 1] : 'config';
    registry.register(name, (c) => new Service(c.config, c.get(parent)));
  });
  return registry;
}

function build(registry) {
  tally.built = 0;
  for (const name of names) assert(registry.get(name) instanceof Service);
  assert.equal(tally.built, size, 'Each service is built once.');
  return registry;
}

async function dispose(registry) {
  tally.disposed = 0;
  await registry.dispose();
  assert.equal(tally.disposed, size, 'Each service is disposed once.');
}

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The heap held after each step. Registries live side by side, so that one-off costs weigh the same at every size. */
async function memoryPerService(create, steps) {
  const figures = {};
  const before = heapUsed();
  const registries = Array.from({ length: SIDE_BY_SIDE }, () => create());
  for (const [name, step] of steps) {
    for (const registry of registries) await step(registry);
    figures[`${name} memory`] = (heapUsed() - before) / (registries.length * size);
  }
  return figures;
}

/** The time of each step, as the figure `${step} ${label}`, with `together` registries alive at once. */
async function timePerService(create, steps, label, together) {
  globalThis.gc();
  const services = together * size;
  const samples = steps.map(() => []);
  for (let done = 0; done < SERVICES_IN_ALL; done += services) {
    const registries = Array.from({ length: together }, () => create());
    for (const [index, [, step]] of steps.entries()) {
      const start = performance.now();
      for (const registry of registries) await step(registry);
      samples[index].push(((performance.now() - start) * 1e6) / services);
    }
  }
  return Object.fromEntries(steps.map(([name], index) => [`${name} ${label}`, median(samples[index])]));
}

async function perService(create, stepsByName) {
  const steps = Object.entries(stepsByName);
  return {
    // Memory comes first, while the heap holds no earlier registry. It also warms the code up.
    ...(await memoryPerService(create, steps)),
    ...(await timePerService(create, steps, 'alone', 1)),
    ...(await timePerService(create, steps, 'side by side', SIDE_BY_SIDE)),
  };
}

async function refreshingRegistries() {
  const { refresh } = await import('@needle/refresh');
  return () => createRegistry().use(refresh());
}

const scenarios = {
  lifecycle: () => perService(createRegistry, { register, build, dispose }),

  async dirty() {
    const dirty = (registry) => registry.dirty('config');
    // Building again checks that every service was dropped.
    return perService(await refreshingRegistries(), {
      register,
      build,
      dirty,
      rebuild: build,
      close: (registry) => registry.dispose(),
    });
  },

  async scope() {
    const registry = build(register(createRegistry()));
    registry.register('session', (c) => new Service(c.config, c.service0), { model: 'scoped' });
    async function operation() {
      const scope = registry.createScope();
      const { session } = scope;
      await scope.dispose();
      return session;
    }
    const accepts = (session, previous) => session !== previous && session instanceof Service;
    await timeOperation({ operation, accepts });
  },

  async refresh() {
    const registry = build(register((await refreshingRegistries())()));
    const touched = Array.from({ length: 10 }, (_, index) => `touched${index}`);
    touched.forEach((name, index) => {
      registry.register(name, (c) => new Service(c.config, c.get(touched[index - 1] ?? 'service0')));
      registry.get(name);
    });
    const operation = () => registry.refresh(touched[0]);
    const accepts = ({ rebuilt }) => rebuilt.length === touched.length;
    await timeOperation({ operation, accepts });
  },
};

const figures = await scenarios[scenario]();
if (figures) console.log(JSON.stringify(figures));
