import { createRegistry } from '@needle/core';
import { refresh } from '@needle/refresh';
import { same } from './same.js';

export async function run(): Promise<void> {
  const registry = createRegistry()
    .use(refresh())
    .register('config', () => ({ url: 'one', title: 'Forum' }), { tracked: true })
    .register('page', (c) => ({ title: c.config.title }))
    .register('client', (c) => ({ url: c.config.url }), { model: 'refreshable' });
  const { client, page } = registry;

  same(client.url, 'one');
  await registry.replace('config', { url: 'two', title: 'Forum' });
  same([client.url, registry.page === page], ['two', true]);
  await registry.dispose();
}
