import { NeedleError } from '@needle/core';
import type { ConfigSource } from '../config/source.js';
import { refuse } from '../errors.js';

/** What is used of a connected client from the `redis` package. */
export interface RedisClient {
  get(key: string): Promise<unknown>;
  multi(): {
    set(key: string, value: string): { publish(channel: string, message: string): { exec(): Promise<unknown> } };
  };
  duplicate(): {
    readonly isOpen: boolean;
    connect(): Promise<unknown>;
    subscribe(channel: string, listener: () => void): Promise<unknown>;
    on(event: 'ready' | 'error', listener: (error: Error) => void): unknown;
    destroy(): unknown;
  };
  on(event: 'ready', listener: () => void): unknown;
  off(event: 'ready', listener: () => void): unknown;
}

const channelOf = (key: string): string => `needle:config:${key}`;

function check(caller: string, client: RedisClient, key: string): void {
  if (typeof client?.duplicate !== 'function') refuse(`${caller}() takes a client from the "redis" package.`);
  if (typeof key !== 'string' || !key) refuse(`${caller}() takes the name of a Redis key.`);
}

function parse(text: unknown, key: string): unknown {
  if (text === null) refuse(`Redis key "${key}" does not exist. Set it with publishConfig().`);
  try {
    return JSON.parse(String(text));
  } catch (error) {
    // The parser's own message quotes the text, which may hold secrets.
    const place = / at position \d+/.exec((error as Error).message)?.[0] ?? '';
    refuse(`Redis key "${key}" does not hold JSON${place}.`);
  }
}

/** Configuration that is kept as JSON under a Redis key. It opens a second connection to hear of changes. */
export function redisSource(client: RedisClient, key: string): ConfigSource {
  check('redisSource', client, key);
  return {
    load: async () => parse(await client.get(key), key),
    locate: () => `Redis key "${key}"`,

    async watch(notify) {
      const subscriber = client.duplicate();
      const changed = (): void => notify();
      let isDown = false;
      subscriber.on('error', (cause) => {
        // The client reports each attempt to reconnect, but an outage is news only once.
        const message = `Cannot follow Redis key "${key}": ${cause.message || cause.name}. The last good value stays.`;
        if (!isDown) notify(new NeedleError('INVALID_CONFIGURATION', message, { cause }));
        isDown = true;
      });
      const stop = (): void => {
        client.off('ready', changed);
        if (subscriber.isOpen) subscriber.destroy();
      };
      try {
        await subscriber.connect();
        await subscriber.subscribe(channelOf(key), changed);
      } catch (error) {
        stop();
        throw error;
      }
      // Redis does not keep messages for those who were away, so the key is read whenever either connection is back.
      subscriber.on('ready', () => {
        isDown = false;
        changed();
      });
      client.on('ready', changed);
      return stop;
    },
  };
}

/** Stores `value` as JSON under `key`, and tells every process that follows it. */
export async function publishConfig(client: RedisClient, key: string, value: object): Promise<void> {
  check('publishConfig', client, key);
  if (typeof value !== 'object' || !value) refuse('publishConfig() takes the configuration as an object.');
  await client.multi().set(key, JSON.stringify(value)).publish(channelOf(key), '').exec();
}
