export { startMariaDb } from './mariadb.js';
export { hasMongo, startMongo } from './mongo.js';
export { closedPort, freePort } from './port.js';
export { hasPostgres, startPostgres } from './postgres.js';
export { hasRedis, startRedis } from './redis.js';
export { askRedis, startRedisCluster, startRedisSentinel } from './redis-groups.js';
