export { fileSource } from './sources/file.js';
export { publishConfig, type RedisClient, redisSource } from './sources/redis.js';
