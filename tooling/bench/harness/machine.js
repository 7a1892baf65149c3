import { readFileSync } from 'node:fs';
import os from 'node:os';

const manifestOf = (folder) => JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'));

/** The hardware, the runtime and the versions that the figures belong to. */
export function describeMachine() {
  const processor = `${os.cpus()[0]?.model.trim() ?? 'unknown processor'}, ${os.availableParallelism()} cores`;
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  const runtime = `Node ${process.versions.node} (V8 ${process.versions.v8})`;
  const versions = Object.keys(manifestOf('.').devDependencies)
    .filter((name) => !name.startsWith('@needle/'))
    .map((name) => `${name} ${manifestOf(`node_modules/${name}`).version}`);
  return [
    `Machine: ${processor}, ${memory}, ${os.type()} ${os.arch()}, ${runtime}.`,
    `Load average at the start: ${os.loadavg()[0].toFixed(2)}.`,
    `Versions: ${versions.join(', ')}.`,
  ].join('\n');
}
