import { checkOptions, MILLISECONDS } from '@needle/internal';
import { type ConfigSource, ownSource } from '../../config/source.js';
import { warningPrinter } from '../warnings.js';
import { type AnyRedisClient, checkArguments, hasEnded, hasManyServers, readKey, type RedisClient } from './client.js';

interface RedisOptions {
  /**
   * The milliseconds between reads that catch a change whose message was lost, or 0 for none. By default 1,000 with a
   * cluster or Sentinel, and 0 with one server.
   */
  pollInterval?: number;
}

/**
 * Reads configuration that is kept as JSON under a Redis key. It takes a connected client of node-redis or ioredis, and
 * opens a second connection to hear of changes.
 *
 * @throws `INVALID_CONFIGURATION` for a client that cannot subscribe. Loading throws it if the key holds no valid JSON.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { liveConfig } from '@needle/refresh';
 * import { type RedisClient, redisSource } from '@needle/refresh/node';
 *
 * declare const client: RedisClient;
 * const registry = await createRegistry().use(liveConfig('config', redisSource(client, 'settings'))).start();
 * ```
 */
export function redisSource(
  client: RedisClient | AnyRedisClient,
  key: string,
  options: RedisOptions = {},
): ConfigSource {
  checkArguments('redisSource', client, key);
  checkOptions('redisSource()', options, { pollInterval: MILLISECONDS });
  // Clients of many servers hide some of their reconnections, and may read from a replica that is behind.
  const { pollInterval = hasManyServers(client) ? 1000 : 0 } = options;
  const watchers = new Set<{ notify(): void }>();
  const printWarnings = warningPrinter();
  let loaded: string | null | undefined;

  /** A client gives up for good after a `socketTimeout`, for one. That must not end the following. */
  const read = async (signal?: AbortSignal): Promise<string | null> =>
    watchers.size > 0 && hasEnded(client)
      ? (await import('./subscription.js')).readOnNewConnection(client, key, signal)
      : readKey(client, key);

  return ownSource({
    async load({ signal } = {}) {
      const before = loaded;
      const text = (loaded = await read(signal));
      // Registries may share a source, and no poll will now find this change for the others.
      if (text !== before && watchers.size > 1) for (const watcher of watchers) watcher.notify();
      const { value, warnings } = (await import('./value.js')).parseValue(text, key);
      printWarnings(warnings);
      return value;
    },
    locate: () => `Redis key "${key}"`,

    async watch(notify, context = {}) {
      const { watchKey } = await import('./watch.js');
      const hasChanged = async (): Promise<boolean> => (await read(context.signal)) !== loaded;
      const stop = await watchKey(client, key, { interval: pollInterval, hasChanged }, notify, context);
      const watcher = { notify };
      watchers.add(watcher);
      return () => (watchers.delete(watcher), stop());
    },
  });
}
