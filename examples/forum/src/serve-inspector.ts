import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { inspector } from '@needle/extras';

/** The first of these that is free is used. A restarted forum gets the same one, so an open page finds it again. */
const PORTS = [6340, 6341, 6342, 6343, 6344, 6345, 6346, 6347, 0];

/**
 * Serves the handler that `current` returns, and resolves to its address. The inspector has no authentication here, so
 * it gets a loopback port of its own.
 */
export async function serveInspector(current: () => ReturnType<typeof inspector>): Promise<string> {
  const server = createServer((request, response) => void current()(request, response));
  // It ends with the process, and does not keep that from ending.
  server.on('connection', (socket) => socket.unref()).unref();
  for (const port of PORTS) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      break;
    } catch (error) {
      if (!port) throw error;
    }
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
