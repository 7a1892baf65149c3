import assert from 'node:assert/strict';
import { createRegistry } from '@needle/core';
import { median } from '../harness/statistics.js';
import { timeOperation } from '../harness/timing.js';

const scenario = process.argv[2];
const [size, milliseconds = 2000] = process.argv.slice(3).map(Number);

/** Every size warms up on as many services, so that the small ones are not measured in colder code. */
const SERVICES_TO_WARM_UP = 100_000;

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

/** Takes one registry after another through `steps`. Gives each step's time, and the heap held after it, per service. */
async function perService(create, steps) {
  async function live(observe) {
    const registry = create();
    for (const [name, step] of Object.entries(steps)) {
      const start = performance.now();
      await step(registry);
      observe(name, performance.now() - start);
    }
    return registry;
  }

  for (let done = 0; done < SERVICES_TO_WARM_UP; done += size) await live(() => {});

  const figures = {};
  const before = heapUsed();
  await live((name) => (figures[`${name} memory`] = (heapUsed() - before) / size));

  const samples = Object.fromEntries(Object.keys(steps).map((name) => [name, []]));
  const end = performance.now() + milliseconds;
  do await live((name, elapsed) => samples[name].push((elapsed * 1e6) / size));
  while (performance.now() < end);
  for (const name of Object.keys(steps)) figures[`${name} time`] = median(samples[name]);
  return figures;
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
    return { 'scope time': await timeOperation({ operation, accepts, milliseconds }) };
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
    return { 'refresh time': await timeOperation({ operation, accepts, milliseconds }) };
  },
};

console.log(JSON.stringify(await scenarios[scenario]()));
