import { refuse } from '@needle/internal';
import { isData } from '../../data/data.js';
import { type AnyRedisClient, channelOf, checkArguments, type RedisClient } from './client.js';

/** A replacer for `JSON.stringify`, which by itself writes a promise or a Map as `{}`, and `NaN` as `null`. */
function refuseLosses(key: string, value: unknown): unknown {
  const refuseAs = (what: string): never =>
    refuse(`publishConfig() cannot store ${key ? `"${key}"` : 'the value'}: it is ${what}.`);
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) {
    refuseAs('a number that JSON does not have');
  }
  if (typeof value !== 'object' || !value) return value;
  if (typeof (value as PromiseLike<unknown>).then === 'function') refuseAs('a promise. Await it first');
  if (!isData(value) && !Object.keys(value).length) refuseAs('an object that JSON would write as {}, such as a Map');
  return value;
}

/**
 * Stores `value` as JSON under `key`, and tells every process that follows it.
 *
 * @throws `INVALID_CONFIGURATION`, before it writes, for a value that JSON cannot hold, such as a promise or a `Map`.
 * @example
 * ```ts
 * import { publishConfig, type RedisClient } from '@needle/refresh/node';
 *
 * declare const client: RedisClient;
 * await publishConfig(client, 'settings', { title: 'My forum' });
 * ```
 */
export async function publishConfig(client: RedisClient | AnyRedisClient, key: string, value: object): Promise<void> {
  checkArguments('publishConfig', client, key);
  if (typeof value !== 'object' || !value) refuse('publishConfig() takes the configuration as an object.');
  const text = JSON.stringify(value, refuseLosses);
  const replies = await client.multi().set(key, text).publish(channelOf(key), '').exec();
  // Where node-redis rejects, ioredis returns null, or the error among the replies.
  if (replies === null) refuse(`Redis key "${key}" was not set, because a key that this client watches has changed.`);
  const failure = [replies].flat(2).find((reply) => reply instanceof Error);
  if (failure) throw failure;
}
