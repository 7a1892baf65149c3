import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Container } from '@needle/core';
import { whenOpenScopesEnd } from '@needle/core/plugin';

/** Serves on loopback until SIGINT or SIGTERM. Then the requests end, then their threads, and last the services. */
export async function run(server: Server, registry: Container): Promise<void> {
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  await using started = await registry.start();
  await once(server.listen(Number(process.env.PORT ?? 0), '127.0.0.1'), 'listening');
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);

  await stopped;
  console.log('stopping');
  // `close` ends only the connections that are idle at this moment.
  setInterval(() => server.closeIdleConnections(), 50).unref();
  setTimeout(() => server.closeAllConnections(), 10_000).unref();
  await once(server.close(), 'close');
  await whenOpenScopesEnd(started);
}
