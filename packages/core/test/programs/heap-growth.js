// Run with --expose-gc and the name of a workload. Prints how much the heap and the graph grew over its repeats.
import { createRegistry, graphOf, live, scopeValue } from '@needle/core';

const scoped = { model: 'scoped' };
const registry = createRegistry()
  .register('database', () => ({}))
  .register('jobs', (c) => ({ open: (values) => c.createScope(values) }))
  .register('user', scopeValue())
  .register('query', (c) => [c.database, c.user], { model: 'prototype' })
  .register('session', (c) => [c.query, live(c, 'user')], { ...scoped, dispose: async () => {} })
  .registerAsync('transaction', async (c) => [c.session], scoped)
  .namespace('web', (ns) => ns.register('page', (c) => [c.session], scoped));
const kept = [];

let migration;
const migrating = createRegistry()
  .registerAsync('step', async () => ({}), scoped)
  .registerAsync('migration', (c) => new Promise(() => (migration = c)));
void migrating.resolve('migration');

const failing = createRegistry()
  .registerAsync('database', () => Promise.reject(new Error('down')))
  .register('health', (c) => ({ check: () => c.resolve('database') }));

async function serve(scope) {
  await scope.resolve('transaction');
  return scope.web.page;
}

const workloads = {
  async 'finished scopes'(i) {
    const scope = i % 2 ? registry.createScope({ user: {} }) : registry.jobs.open({ user: {} });
    await serve(scope);
    await scope.dispose();
  },
  async 'the scopes of a factory that runs on'() {
    const scope = migration.createScope();
    await scope.resolve('step');
    await scope.dispose();
  },
  'failed attempts through a kept container': () => failing.health.check().catch(() => {}),
  'abandoned scopes': () => serve(registry.createScope({ user: {} })),
  'scoped services that scopes register': (i) =>
    registry.createScope().register(`own${i}`, () => ({}), scoped)[`own${i}`],
  'generated names in scopes': (i) => registry.createScope({ [`value${i}`]: i })[`value${i}`],
  'generated names in registries': (i) => createRegistry().register(`service${i}`, () => i)[`service${i}`],
  'generated names in children': (i) =>
    createRegistry({ parent: registry }).register(`s${i}`, (c) => c.database)[`s${i}`],
  'kept scopes': () => kept.push(registry.createScope({ user: {} })),
};

const [workload, repeats] = [workloads[process.argv[2]], Number(process.argv[3])];

async function sizesAfter(from, to) {
  for (let i = from; i < to; i++) await workload(i);
  globalThis.gc();
  globalThis.gc();
  return { heap: process.memoryUsage().heapUsed, graph: JSON.stringify(graphOf(registry)).length };
}

const WARM_UP = 3000;
const before = await sizesAfter(0, WARM_UP);
const after = await sizesAfter(WARM_UP, WARM_UP + repeats);
console.log(JSON.stringify({ heap: after.heap - before.heap, graph: after.graph - before.graph }));
