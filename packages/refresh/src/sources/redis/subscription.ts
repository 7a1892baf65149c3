import { refuse } from '../../model/errors.js';
import type { Client } from './client.js';

/** What a subscription tells its owner. */
export interface Listener {
  /** A message came, or the connection is back and may have missed one. */
  readonly heard: () => void;
  readonly failed: (cause: unknown) => void;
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

function onIoRedis(client: IoRedis, channel: string, { heard, failed }: Listener): Subscription {
  const options = { lazyConnect: true, enableOfflineQueue: true };
  const connection = client.isCluster ? client.duplicate([], options) : client.duplicate(options);
  connection.on('error', failed);
  connection.on('message', heard);
  return {
    async open() {
      await connection.connect();
      await connection.subscribe(channel);
      // ioredis is ready before the server has confirmed a renewed subscription.
      connection.on('ready', () => void connection.subscribe(channel).then(heard, failed));
    },
    close: () => void connection.disconnect(),
  };
}

function onNodeRedis(connection: NodeRedis, channel: string, { heard, failed }: Listener): Subscription {
  // The events of a cluster's connections have other names.
  for (const event of ['error', 'node-error']) connection.on(event, failed);
  return {
    async open() {
      await connection.connect();
      await connection.subscribe(channel, heard);
      for (const event of ['ready', 'node-ready']) connection.on(event, heard);
    },
    close() {
      // Version 4 has only `disconnect`.
      if (connection.isOpen) ignoreOutcome(connection.destroy ? connection.destroy() : connection.disconnect());
    },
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
  if (isIoRedis(client)) return onIoRedis(client, channel, listener);
  const nodeRedis = client as object as NodeRedis;
  const connection = nodeRedis.duplicate?.({ clientSideCache: undefined, minimizeConnections: true });
  return connection ? onNodeRedis(connection, channel, listener) : onSentinel(nodeRedis, channel, listener);
}
