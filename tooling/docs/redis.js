import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Calls `work` with the URL of a new, empty Redis server on loopback, and stops the server afterwards. */
export async function withRedis(work) {
  const port = await freePort();
  const server = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
  try {
    await new Promise((resolve, reject) => {
      let log = '';
      server.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
      server.on('error', (error) => reject(new Error(`This sample needs redis-server on the PATH: ${error.message}`)));
      server.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
    return await work(`redis://127.0.0.1:${port}`);
  } finally {
    server.kill();
  }
}
