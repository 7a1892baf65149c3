import {
  directorySource,
  envSource,
  fileSource,
  publishConfig,
  type RedisClient,
  redisSource,
} from '@needle/refresh/node';

declare const client: RedisClient;

export const results = [
  directorySource('secrets'),
  envSource('APP_'),
  fileSource('app.yml'),
  publishConfig(client, 'config', {}),
  redisSource(client, 'config'),
] as const;
