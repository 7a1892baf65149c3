import { setTimeout } from 'node:timers/promises';
import { createRegistry, live, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { same } from './same.js';

export async function run(): Promise<void> {
  const registry = createRegistry()
    .use(lifecycles())
    .register('user', scopeValue<string>())
    .register('visit', (c) => ({ user: c.user }), { model: 'threaded' });
  const visit = live(registry, 'visit');
  const serve = (user: string) => registry.runThread(() => setTimeout(1).then(() => visit.user), { user });

  same(await Promise.all([serve('reader'), serve('writer')]), ['reader', 'writer']);
}
