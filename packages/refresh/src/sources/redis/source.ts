import type { ConfigSource } from '../../config/source.js';
import { refuse } from '../../model/errors.js';
import { withDefaults } from '../options.js';
import { type AnyRedisClient, checkArguments, hasManyServers, readKey, type RedisClient } from './client.js';

interface RedisOptions {
  /**
   * The milliseconds between reads that catch a change whose message was lost, or 0 for none. By default 1,000 with a
   * cluster or Sentinel, and 0 with one server.
   */
  pollInterval?: number;
}

function parse(text: string | null, key: string): unknown {
  if (text === null) refuse(`Redis key "${key}" does not exist. Set it with publishConfig().`);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, which may hold secrets.
    const place = / at position \d+/.exec((error as Error).message)?.[0] ?? '';
    refuse(`Redis key "${key}" does not hold JSON${place}.`);
  }
}

/**
 * Configuration that is kept as JSON under a Redis key. It takes a connected client of node-redis or ioredis, and opens
 * a second connection to hear of changes.
 */
export function redisSource(
  client: RedisClient | AnyRedisClient,
  key: string,
  options: RedisOptions = {},
): ConfigSource {
  checkArguments('redisSource', client, key);
  // Clients of many servers hide some of their reconnections, and may read from a replica that is behind.
  const { pollInterval } = withDefaults('redisSource', options, { pollInterval: hasManyServers(client) ? 1000 : 0 });
  const watchers = new Set<{ notify(): void }>();
  let loaded: string | null | undefined;

  return {
    async load() {
      const before = loaded;
      const text = (loaded = await readKey(client, key));
      // Registries may share a source, and no poll will now find this change for the others.
      if (text !== before && watchers.size > 1) for (const watcher of watchers) watcher.notify();
      return parse(text, key);
    },
    locate: () => `Redis key "${key}"`,

    async watch(notify) {
      const { watchKey } = await import('./watch.js');
      const hasChanged = async (): Promise<boolean> => (await readKey(client, key)) !== loaded;
      const stop = await watchKey(client, key, { interval: pollInterval, hasChanged }, notify);
      const watcher = { notify };
      watchers.add(watcher);
      return () => (watchers.delete(watcher), stop());
    },
  };
}
