// Run with --expose-gc. Prints how many of the objects that many refreshes made can still be reached.
import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry, live } from '@needle/core';
import { refresh } from '@needle/refresh';

const made = [];
const note = (object) => (made.push(new WeakRef(object)), object);

const registry = await createRegistry()
  .use(refresh())
  .registerValue('config', { size: 0, title: 'same' }, { tracked: true })
  .register('stable', () => ({}))
  .register('kept', (c) => ({ title: c.config.title }), { eager: true })
  .register('part', (c) => ({ stable: c.stable }), { model: 'prototype' })
  .register('users', (c) => note({ pool: c.pool, part: c.part }))
  .registerAsync('pool', async (c) => note({ size: c.config.size, query: async () => {} }), { model: 'refreshable' })
  .register('picky', (c) => note(new Array(c.pool.size)), { eager: true })
  .register('server', (c) => ({ users: live(c, 'users') }), { eager: true })
  .start();

for (let round = 1; round <= 200; round++) {
  await registry.server.users.pool.query();
  const scope = registry.createScope();
  await registry.replace('config', note({ size: round % 10 ? round : -1, title: 'same' })).catch(() => {});
  if (round % 3 === 0) registry.dirty('users');
  await scope.dispose();
}
await turn();
globalThis.gc();
console.log(JSON.stringify({ made: made.length, alive: made.filter((each) => each.deref()).length }));
await registry.dispose();
