import type { Container } from '@needle/core';
import { delayDisposal, on, whenOpenScopesEnd } from '@needle/core/plugin';
import { LONGEST_DELAY } from '../check-call.js';
import type { Reporter } from './reporter.js';
import { putServersFirst } from './servers-first.js';

/** Resolves to whether `work` ended within `timeout` milliseconds. */
function endsWithin(work: Promise<void>, timeout: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<boolean>(
    (resolve) => (timer = setTimeout(resolve, Math.min(timeout, LONGEST_DELAY), false)),
  );
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Lets the running requests end, and disposes the registry. */
export async function shutDown(registry: Container, timeout: number, reporter: Reporter): Promise<void> {
  let hasGivenUp = false;
  let waiting = 0;

  async function requestsEnded(open: Promise<void>): Promise<void> {
    waiting++;
    reporter.awaited = 'the running requests';
    if (!(await endsWithin(open, timeout)) && !hasGivenUp) {
      hasGivenUp = true;
      reporter.fail(
        `a scope or thread did not end within ${timeout} ms. One that lasts, such as an event stream, can call stopHoldingDrains().`,
      );
    }
    if (--waiting === 0) reporter.awaited = undefined;
  }

  const running = whenOpenScopesEnd(registry);
  if (running) await requestsEnded(running);

  // A server takes requests until its own disposer has run, and their threads may outlast their connections. Any
  // service may take work in like that, so the wait is repeated after each.
  const stopListening = on(registry, 'instanceRemoved', () => {
    const open = hasGivenUp ? undefined : whenOpenScopesEnd(registry);
    if (open) delayDisposal(registry, requestsEnded(open));
  });
  putServersFirst(registry);
  await registry.dispose({ timeout }).catch((error: unknown) => reporter.fail('the shutdown failed:', error));
  stopListening();
}
