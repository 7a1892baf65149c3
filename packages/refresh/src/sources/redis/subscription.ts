import { refuse } from '@needle/internal';
import { type Client, readKey } from './client.js';

/** What a subscription tells its owner. */
export interface Listener {
  /** A message came, or the connection is back and may have missed one. */
  readonly heard: () => void;
  readonly failed: (cause: unknown) => void;
  /** The connection has given up, so this subscription will hear nothing more. */
  readonly ended: (cause: unknown) => void;
}

/** A subscription on a connection that serves nothing else. */
export interface Subscription {
  open(): Promise<unknown>;
  /** Does not wait for the server, which may be down. */
  close(): void;
}

interface Connection {
  connect(): Promise<unknown>;
  disconnect(): unknown;
  on(event: string, listener: (cause: unknown) => void): unknown;
}

interface NodeRedis extends Connection {
  readonly isOpen: boolean;
  readonly options?: { pingInterval?: number; socket?: { socketTimeout?: number } };
  duplicate?(options: object): NodeRedis;
  subscribe(channel: string, listener: () => void): Promise<unknown>;
  unsubscribe(channel: string, listener: () => void): Promise<unknown>;
  destroy?(): unknown;
}

interface IoRedis extends Connection {
  readonly isCluster: boolean;
  duplicate(...args: object[]): IoRedis;
  subscribe(channel: string): Promise<unknown>;
}

const isIoRedis = (client: object): client is IoRedis => 'defineCommand' in client;

const ignoreOutcome = (closing: unknown): void => void Promise.resolve(closing).catch(() => {});

/** Returns a client that has not connected yet, if this one can be duplicated. */
function duplicateOf(client: IoRedis | NodeRedis): IoRedis | NodeRedis | undefined {
  if (isIoRedis(client)) {
    const options = { lazyConnect: true, enableOfflineQueue: true };
    return client.isCluster ? client.duplicate([], options) : client.duplicate(options);
  }
  const { socket, pingInterval } = client.options ?? {};
  // A subscriber is idle by nature, so without pings a socket timeout would close it again and again.
  const patient = socket?.socketTimeout && !pingInterval && { socket: { ...socket, socketTimeout: undefined } };
  return client.duplicate?.({ clientSideCache: undefined, minimizeConnections: true, ...patient });
}

function close(connection: IoRedis | NodeRedis): void {
  if (isIoRedis(connection)) connection.disconnect();
  // Version 4 of node-redis has only `disconnect`.
  else if (connection.isOpen) ignoreOutcome(connection.destroy ? connection.destroy() : connection.disconnect());
}

function onIoRedis(connection: IoRedis, channel: string, { heard, failed, ended }: Listener): Subscription {
  connection.on('error', failed);
  connection.on('message', heard);
  return {
    async open() {
      await connection.connect();
      await connection.subscribe(channel);
      // ioredis is ready before the server has confirmed a renewed subscription.
      connection.on('ready', () => void connection.subscribe(channel).then(heard, ended));
      connection.on('end', () => ended(new Error('the connection has closed')));
    },
    close: () => void connection.disconnect(),
  };
}

function onNodeRedis(connection: NodeRedis, channel: string, { heard, failed, ended }: Listener): Subscription {
  // The events of a cluster's connections have other names.
  for (const event of ['error', 'node-error']) connection.on(event, failed);
  return {
    async open() {
      await connection.connect();
      await connection.subscribe(channel, heard);
      for (const event of ['ready', 'node-ready']) connection.on(event, heard);
      // The client decides whether to reconnect after it has emitted the error.
      connection.on('error', (cause) => queueMicrotask(() => connection.isOpen || ended(cause)));
    },
    close: () => close(connection),
  };
}

/** The Sentinel client of node-redis 5 cannot be duplicated, but has a connection apart for its subscriptions. */
const onSentinel = (client: NodeRedis, channel: string, { heard }: Listener): Subscription => ({
  open: () =>
    client.subscribe(channel, heard).catch((error: Error) => {
      // That connection is given the client's cache, but not the protocol that a cache needs.
      if (!error.message.includes('only supported with RESP3')) throw error;
      refuse(
        'A Sentinel client of node-redis 5 with clientSideCache cannot subscribe. Add nodeClientOptions: { RESP: 3 }.',
      );
    }),
  close: () => ignoreOutcome(client.isOpen && client.unsubscribe(channel, heard)),
});

export function subscriptionOf(client: Client, channel: string, listener: Listener): Subscription {
  const connection = duplicateOf(client as object as NodeRedis);
  if (!connection) return onSentinel(client as object as NodeRedis, channel, listener);
  return isIoRedis(client)
    ? onIoRedis(connection as IoRedis, channel, listener)
    : onNodeRedis(connection as NodeRedis, channel, listener);
}

/** Reads a key through a duplicate of the client, and closes that again. */
export async function readOnNewConnection(client: Client, key: string, signal?: AbortSignal): Promise<string | null> {
  signal?.throwIfAborted();
  const connection = duplicateOf(client as object as NodeRedis)!;
  const end = (): void => close(connection);
  signal?.addEventListener('abort', end);
  try {
    await new Promise((resolve, reject) => {
      connection.on('error', reject);
      connection.connect().then(resolve, reject);
    });
    return await readKey(connection as object as Client, key);
  } finally {
    signal?.removeEventListener('abort', end);
    end();
  }
}
