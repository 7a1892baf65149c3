import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const entry = new URL('../../dist/index.js', import.meta.url);

/** Starts a program in which `LogFactory` and `logging` are imported. `setup` is shell code to run before it. */
export function startChild(source, { cwd, setup } = {}) {
  const program = `import { LogFactory, logging } from '${entry}';\n${source}`;
  const node = [process.execPath, '--input-type=module', '--eval', program];
  const [command, ...args] = setup ? ['sh', '-c', `${setup}; exec "$@"`, 'sh', ...node] : node;
  return spawn(command, args, { cwd });
}

export async function outcomeOf(child) {
  const read = (stream) => (stream.destroyed ? '' : text(stream));
  const [stdout, stderr, [code, signal]] = await Promise.all([
    read(child.stdout),
    read(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, code, signal };
}

export const runChild = (source, options) => outcomeOf(startChild(source, options));
