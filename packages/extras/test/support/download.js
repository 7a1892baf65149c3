// A server for connections.test.js. Its argument is JSON: the `kind` of server, how it is closed, and options of `run`.
import cluster from 'node:cluster';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { createRegistry } from '@needle/core';
import { run } from '@needle/extras';

const { kind = 'http', closing = 'itself', clustered, ...options } = JSON.parse(process.argv[2]);

// A key that both sides know needs no certificate.
const tls = { ciphers: 'PSK', maxVersion: 'TLSv1.2', pskCallback: () => Buffer.alloc(16) };

function answer({ url }, response) {
  if (url === '/stream')
    return (void process.stdin.once('data', () => response.end('whole')).unref(), response.write('a '));
  response.end(url === '/large' ? Buffer.alloc(20e6) : 'small');
}

const SERVERS = {
  http: () => http.createServer(answer),
  https: () => https.createServer(tls, answer),
  http2: () => http2.createServer(answer),
  both: () => http2.createSecureServer({ ...tls, allowHTTP1: true }, answer),
};

const DISPOSERS = { itself: undefined, 'without waiting': (server) => void server.close() };

async function listen() {
  const server = SERVERS[kind]();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

if (clustered && cluster.isPrimary) {
  const worker = cluster.fork().on('exit', (code) => {
    console.log(`worker exited with ${code}`);
    process.stdin.destroy();
  });
  const ORDERS = {
    disconnect: () => worker.disconnect(),
    signal: () => worker.process.kill('SIGTERM'),
    leave: () => worker.send('leave'),
    die: () => process.exit(),
  };
  process.stdin.on('data', (line) => ORDERS[String(line).trim()]());
} else {
  const registry = createRegistry()
    .registerAsync('pool', async () => ({}), { dispose: () => console.log('pool closed') })
    .registerAsync('server', listen, { dispose: DISPOSERS[closing] });
  cluster.worker?.on('message', () => cluster.worker.disconnect());
  await run(registry, { ...options, onStart: () => console.log(`port ${registry.server.address().port}.`) });
}
