import { refuse } from '@needle/internal';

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

/** What the clients of node-redis and ioredis have in common, for one server, a cluster or Sentinel. */
export interface AnyRedisClient extends Omit<RedisClient, 'duplicate'> {
  subscribe(...args: never[]): unknown;
}

/** The members that only some clients have. */
interface Traits {
  readonly duplicate?: unknown;
  readonly subscribe?: unknown;
  readonly options?: { readonly legacyMode?: boolean; readonly sentinels?: unknown };
  readonly isCluster?: boolean;
  readonly isOpen?: boolean;
  readonly status?: string;
  readonly totalClients?: number;
  readonly clientSideCache?: object;
  multi(): { get(key: string): { execAsPipeline(): Promise<unknown[]> } };
}

export type Client = RedisClient | AnyRedisClient;

const traitsOf = (client: object): Traits => client as Traits;

export const channelOf = (key: string): string => `needle:config:${key}`;

/** Whether a client talks to a cluster or through Sentinel. The first two tests are for ioredis, the rest for node-redis. */
export function hasManyServers(client: Client): boolean {
  const { isCluster, options } = traitsOf(client);
  return Boolean(isCluster || options?.sentinels) || 'masters' in client || 'getMasterNode' in client;
}

/** Whether a client that can be duplicated has closed, and will not connect again by itself. */
export function hasEnded(client: Client): boolean {
  const { duplicate, isOpen, status } = traitsOf(client);
  return !!duplicate && (isOpen === false || status === 'end');
}

export function checkArguments(caller: string, client: Client, key: string): void {
  const { duplicate, subscribe, options, totalClients } = traitsOf(client ?? {});
  if (totalClients !== undefined) {
    refuse(`${caller}() cannot use a node-redis pool, which cannot subscribe. Pass a client from createClient().`);
  }
  if (options?.legacyMode) refuse(`${caller}() cannot use a node-redis client that has the option legacyMode.`);
  if (typeof (duplicate ?? subscribe) !== 'function') {
    refuse(`${caller}() takes a client from the "redis" or "ioredis" package.`);
  }
  if (typeof key !== 'string' || !key) refuse(`${caller}() takes the name of a Redis key.`);
}

/** A cache hears of a change on its own connection, and so perhaps after the subscriber. Pipelines go past it. */
function getUncached(client: Client, key: string): Promise<unknown> {
  const replies = traitsOf(client).multi().get(key).execAsPipeline();
  // In a cluster, only a single command follows a key that has moved.
  return replies.then(
    ([reply]) => reply,
    () => client.get(key),
  );
}

/** The text that the server holds under a key, or `null`. */
export async function readKey(client: Client, key: string): Promise<string | null> {
  const reply = await (traitsOf(client).clientSideCache ? getUncached(client, key) : client.get(key));
  return reply === null ? null : `${reply as string}`;
}
