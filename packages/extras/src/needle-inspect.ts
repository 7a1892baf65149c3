#!/usr/bin/env node
import { type Outcome, run } from './command/run.js';
import { reasonOf } from './refuse.js';

const { stdout, stderr } = process;
const writeResult = stdout.write.bind(stdout);
// What the application prints must not end up in the picture.
stdout.write = stderr.write.bind(stderr);
// A reader such as `head` may leave early.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const stalled = new Promise<never>((_, reject) => {
  process.once('beforeExit', () => reject(new Error('The module or a factory awaits a promise that never settles.')));
});

const outcome = await Promise.race([run(process.argv.slice(2)), stalled]).catch((error: unknown): Outcome => ({
  stderr: `needle-inspect: ${reasonOf(error)}\n`,
  status: 2,
}));
await new Promise((resolve) => writeResult(outcome.stdout ?? '', resolve));
await new Promise((resolve) => stderr.write(outcome.stderr ?? '', resolve));
// A factory may have left a timer or a socket open.
process.exit(outcome.status);
