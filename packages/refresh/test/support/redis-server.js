import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

export const hasRedis = () => !spawnSync('redis-server', ['--version']).error;

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts a server that keeps its data in `folder` when it is stopped. Gives the function that stops it. */
export async function startRedis(port, folder) {
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--dir', folder, '--save', '3600 1']);
  const ended = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    if (!line.includes('Ready to accept connections')) continue;
    server.stdout.resume();
    return () => (server.kill(), ended);
  }
  throw new Error('redis-server ended before it was ready.');
}
