import { refuse } from '../../model/errors.js';
import { type AnyRedisClient, channelOf, checkArguments, type RedisClient } from './client.js';

/** Stores `value` as JSON under `key`, and tells every process that follows it. */
export async function publishConfig(client: RedisClient | AnyRedisClient, key: string, value: object): Promise<void> {
  checkArguments('publishConfig', client, key);
  if (typeof value !== 'object' || !value) refuse('publishConfig() takes the configuration as an object.');
  const replies = await client.multi().set(key, JSON.stringify(value)).publish(channelOf(key), '').exec();
  // Where node-redis rejects, ioredis gives null, or the error among the replies.
  if (replies === null) refuse(`Redis key "${key}" was not set, because a key that this client watches has changed.`);
  const failure = [replies].flat(2).find((reply) => reply instanceof Error);
  if (failure) throw failure;
}
