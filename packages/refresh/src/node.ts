export { directorySource } from './sources/directory.js';
export { envSource } from './sources/env.js';
export { fileSource } from './sources/file.js';
export type { RedisClient } from './sources/redis/client.js';
export { publishConfig } from './sources/redis/publish.js';
export { redisSource } from './sources/redis/source.js';
export type { ConfigSource } from './config/source.js';
