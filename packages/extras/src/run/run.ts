import type { Container } from '@needle/core';
import { isClosing, on } from '@needle/core/plugin';
import { LONGEST_DELAY, MILLISECONDS, refuse, RETRY, sleep } from '@needle/internal';
import { checkCall } from '../check-call.js';
import { stoppingRegistries } from '../health/readiness.js';
import { Connections } from './connections.js';
import type { RunOptions } from './options.js';
import { Reporter } from './reporter.js';
import { shutDown } from './shut-down.js';
import { onStopSignals } from './signals.js';
import { startUp } from './start-up.js';
import { onSupervisorStop } from './supervisor.js';

/** After a failure, how long the code that follows `run` and any unwritten output have before the process is ended. */
const LAST_WORDS_MS = 1000;

/** Resolves when the program is to stop, or has failed to start. */
async function serve(registry: Container, options: RunOptions, stop: AbortSignal, reporter: Reporter): Promise<void> {
  const { stopDelay = 0, onStart } = options;
  reporter.follow();
  const hasStarted = await startUp(registry, options, stop, reporter);
  reporter.rest();
  if (!hasStarted || stop.aborted) return;

  // Listening for a signal does not keep a process alive.
  const keepAlive = setInterval(() => {}, LONGEST_DELAY);
  await new Promise<void>((resolve) => {
    stop.addEventListener('abort', () => void sleep(stopDelay).then(resolve));
    (async () => onStart?.())().catch((error: unknown) => resolve(reporter.fail('onStart failed:', error)));
  });
  clearInterval(keepAlive);
}

/**
 * Runs a program from start to end. It starts the registry and waits for SIGINT or SIGTERM. Then it makes `health` fail,
 * runs the stop hooks, waits for the running requests, and disposes the registry. If any of that fails, it prints the
 * cause and resolves, and the process exits with code 1.
 *
 * @throws `INVALID_CONFIGURATION` for a bad option, or on a runtime that has no `process`.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { run } from '@needle/extras';
 *
 * const registry = createRegistry();
 * await run(registry, { stopDelay: 5000, retry: { attempts: 5, delay: 1000 } });
 * ```
 */
export async function run(registry: Container, options: RunOptions = {}): Promise<void> {
  checkCall('run()', registry, options, {
    timeout: MILLISECONDS,
    startTimeout: MILLISECONDS,
    stopDelay: MILLISECONDS,
    parallel: 'true or false',
    retry: RETRY,
    signal: 'an AbortSignal',
    onStart: 'a function',
    log: 'a function',
  });
  if (!globalThis.process?.on) refuse('run() needs a process, which this runtime lacks. Use start() and dispose().');
  const { timeout = 10_000, signal, log } = options;
  const reporter = new Reporter(registry, log);
  const connections = new Connections();
  const stopping = new AbortController();
  function stop(): void {
    if (stopping.signal.aborted) return;
    stoppingRegistries.add(registry);
    connections.letGo();
    stopping.abort(new Error('The program was told to stop.'));
  }

  let isExitExpected = false;
  function stopOn(cause: string): void {
    if (isExitExpected) return;
    isExitExpected = true;
    stop();
    reporter.say(`stopping on ${cause}`);
  }

  connections.watch();
  const releases = [
    onStopSignals(stopOn, reporter),
    onSupervisorStop(stopOn),
    on(registry, 'closing', () => isClosing(registry) && stop()),
  ];
  signal?.addEventListener('abort', stop);
  if ((signal as AbortSignal | undefined)?.aborted) stop();

  await serve(registry, options, stopping.signal, reporter);
  stop();
  reporter.follow();
  await shutDown(registry, connections, timeout, reporter);
  reporter.rest();

  signal?.removeEventListener('abort', stop);
  for (const release of releases) release();
  connections.unwatch();
  stoppingRegistries.delete(registry);
  if (reporter.hasFailed) {
    process.exitCode ||= 1;
    // What was left behind may hold the process open for ever.
    setTimeout(() => process.exit(), LAST_WORDS_MS).unref?.();
  } else if (isExitExpected) reporter.expectExit();
}
