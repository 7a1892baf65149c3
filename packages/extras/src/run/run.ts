import type { Container } from '@needle/core';
import { isClosing, on } from '@needle/core/plugin';
import { refuse } from '../refuse.js';
import { Connections } from './connections.js';
import { checkCall, LONGEST_DELAY, MILLISECONDS } from '../check-call.js';
import { notReady } from '../health/readiness.js';
import { Reporter } from './reporter.js';
import { shutDown } from './shut-down.js';
import { onStopSignals } from './signals.js';

/** The options of `run`. */
export interface RunOptions {
  /** The most milliseconds for the running requests to end, and for each disposer. By default 10,000. */
  timeout?: number;
  /** The most milliseconds for each build and health check at the start. By default `timeout` if given, or 30,000. */
  startTimeout?: number;
  /** How many milliseconds the program goes on serving after `health` has begun to fail. By default none. */
  stopDelay?: number;
  /** Starts async services together, as in `start`. */
  parallel?: boolean;
  /** Stops the program when it fires, as SIGTERM does. */
  signal?: NonNullable<Parameters<Container['start']>[0]>['signal'];
  /** Called once the services have started. If it fails, the program stops. */
  onStart?: () => unknown;
  /** Gets each line that `run` has to say, with the error if it tells of one. By default they go to standard error. */
  log?: (message: string, error?: unknown) => unknown;
}

/** After a failure, how long the code that follows `run` and any unwritten output have before the process is ended. */
const LAST_WORDS_MS = 1000;

/** Resolves when the program is to stop, or has failed to start. */
async function serve(registry: Container, options: RunOptions, stop: AbortSignal, reporter: Reporter): Promise<void> {
  const { parallel, startTimeout = options.timeout ?? 30_000, stopDelay = 0, onStart } = options;
  reporter.follow();
  try {
    await registry.start({ parallel, timeout: startTimeout, signal: stop });
  } catch (error) {
    reporter.fail('the start failed:', error);
    const { disposalError } = Object(error) as { disposalError?: unknown };
    if (disposalError) reporter.fail('undoing the start failed:', disposalError);
    return;
  } finally {
    reporter.rest();
  }
  if (stop.aborted) return;

  notReady.delete(registry);
  // Listening for a signal does not keep a process alive.
  const keepAlive = setInterval(() => {}, LONGEST_DELAY);
  await new Promise<void>((resolve) => {
    stop.addEventListener('abort', () => setTimeout(resolve, Math.min(stopDelay, LONGEST_DELAY)));
    (async () => onStart?.())().catch((error: unknown) => resolve(reporter.fail('onStart failed:', error)));
  });
  clearInterval(keepAlive);
}

/**
 * A program's whole life. It starts the registry and waits for SIGINT or SIGTERM. Then it makes `health` fail, lets the
 * running requests end, and disposes the registry. If any of that fails, it says why, and the process exits with 1.
 */
export async function run(registry: Container, options: RunOptions = {}): Promise<void> {
  checkCall('run()', registry, options, {
    timeout: MILLISECONDS,
    startTimeout: MILLISECONDS,
    stopDelay: MILLISECONDS,
    parallel: 'true or false',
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
    notReady.add(registry);
    connections.letGo();
    stopping.abort(new Error('The program was told to stop.'));
  }

  notReady.add(registry);
  connections.watch();
  const signals = onStopSignals(stop, reporter);
  const stopListening = on(registry, 'closing', () => isClosing(registry) && stop());
  signal?.addEventListener('abort', stop);
  if ((signal as AbortSignal | undefined)?.aborted) stop();

  await serve(registry, options, stopping.signal, reporter);
  stop();
  reporter.follow();
  await shutDown(registry, timeout, reporter);
  reporter.rest();

  signal?.removeEventListener('abort', stop);
  signals.release();
  stopListening();
  connections.unwatch();
  notReady.delete(registry);
  if (reporter.hasFailed) {
    process.exitCode ||= 1;
    // What was left behind may hold the process open for ever.
    setTimeout(() => process.exit(), LAST_WORDS_MS).unref?.();
  } else if (signals.hasCome()) reporter.expectExit();
}
