import type { Container } from '@needle/core';
import { backoff, isLasting, sleep } from '@needle/internal';
import { explain } from '../explain.js';
import type { RunOptions } from './options.js';
import type { Reporter } from './reporter.js';

/** Starts the registry, as often as `retry` allows. Resolves to whether that succeeded. */
export async function startUp(
  registry: Container,
  { parallel, timeout, startTimeout = timeout ?? 30_000, retry = { attempts: 1, delay: 0 } }: RunOptions,
  stop: AbortSignal,
  reporter: Reporter,
): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    try {
      await registry.start({ parallel, timeout: startTimeout, signal: stop });
      return true;
    } catch (error) {
      const { disposalError } = Object(error) as { disposalError?: unknown };
      // What could not be closed may still be open, and another attempt would open it again.
      if (attempt + 1 <= retry.attempts && !stop.aborted && !disposalError && !isLasting(error)) {
        const delay = backoff(retry.delay, attempt);
        reporter.say(`attempt ${attempt} to start failed, and the next is in ${delay} ms: ${explain(error)}`, error);
        await sleep(delay, stop);
        if (!stop.aborted) continue;
      }
      reporter.fail('the start failed:', error);
      if (disposalError) reporter.fail('undoing the start failed:', disposalError);
      return false;
    }
  }
}
