// One process of a fleet. It tells its parent of each pool that it opens and of each error, and ends when told to.
import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { redisSource } from '@needle/refresh/node';
import { createClient } from 'redis';

const client = createClient({ url: process.argv[2], socket: { reconnectStrategy: 20 } }).on('error', () => {});
await client.connect();
const registry = await createRegistry()
  .use(refresh({ onError: (error) => process.send({ error: error.message }) }))
  .use(liveConfig('config', redisSource(client, 'settings')))
  .registerAsync('pool', async (c) => process.send({ url: c.config.url }))
  .start();

process.once('disconnect', async () => {
  await registry.dispose();
  client.destroy();
});
