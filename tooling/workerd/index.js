import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'esbuild';

const { default: workerd } = createRequire(import.meta.url)('workerd');

// The service named "internet" receives the Worker's own connections. This one allows only loopback.
const configOf = (date, flags, vars) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = ${JSON.stringify(date)},
      compatibilityFlags = ${JSON.stringify(flags)},
      bindings = [${Object.entries(vars).map(([name, text]) => `(name = "${name}", text = ${JSON.stringify(text)})`)}],
    )),
    (name = "internet", network = (allow = ["127.0.0.1/32"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/**
 * Bundles the module at the path `entry`, and serves it with workerd on 127.0.0.1. `flags` and `date` are its
 * compatibility flags and date, and `vars` the texts in its `env`. Returns its `url`, `output()` for all that it has
 * printed, and `stop()`.
 */
export async function startWorker(entry, { flags = [], date = '2025-06-01', vars = {} } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2024',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*', 'cloudflare:*'],
    logLevel: 'silent',
  });
  const folder = mkdtempSync(join(tmpdir(), 'needle-worker-'));
  writeFileSync(join(folder, 'worker.js'), outputFiles[0].contents);
  writeFileSync(join(folder, 'config.capnp'), configOf(date, flags, vars));

  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
  const server = spawn(workerd, ['serve', 'config.capnp', '--verbose', '--control-fd=3'], { cwd: folder, stdio });
  const kill = () => server.kill('SIGKILL');
  process.once('exit', kill);
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const ended = once(server, 'close').finally(() => {
    process.off('exit', kill);
    rmSync(folder, { recursive: true, force: true });
  });

  const [listening] = await Promise.race([
    once(createInterface(server.stdio[3]), 'line'),
    ended.then(() => Promise.reject(new Error(`workerd ended before it was ready:\n${output}`))),
  ]);
  return {
    url: `http://127.0.0.1:${JSON.parse(listening).port}`,
    output: () => output,
    stop: async () => void (kill(), await ended),
  };
}
