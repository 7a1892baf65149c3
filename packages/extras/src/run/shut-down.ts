import type { Container } from '@needle/core';
import { delayDisposal, on, stopServices, whenOpenScopesEnd, withDeadline } from '@needle/core/plugin';
import type { Connections } from './connections.js';
import type { Reporter } from './reporter.js';
import { putServersFirst } from './servers-first.js';

/** Runs the stop hooks, waits for the running requests to end, and disposes the registry. */
export async function shutDown(
  registry: Container,
  connections: Connections,
  timeout: number,
  reporter: Reporter,
): Promise<void> {
  let hasGivenUp = false;
  let waiting = 0;

  async function waitOrGiveUp(work: Promise<unknown>, complaint: string): Promise<void> {
    waiting++;
    reporter.awaited = 'the running requests';
    await withDeadline(registry, work, { timeout }).catch(() => {
      if (!hasGivenUp) reporter.fail(complaint);
      hasGivenUp = true;
    });
    if (--waiting === 0) reporter.awaited = undefined;
  }

  /** Waits for the scopes that are open now, and the responses that are being sent. Returns nothing if there are none. */
  function whenRequestsEnd(): Promise<unknown> | undefined {
    if (hasGivenUp) return undefined;
    const [open, sent] = [whenOpenScopesEnd(registry), connections.whenSent()];
    const advice = 'One that lasts, such as an event stream, can call stopHoldingDrains().';
    const waits = [
      open && waitOrGiveUp(open, `a scope or thread did not end within ${timeout} ms. ${advice}`),
      sent && waitOrGiveUp(sent, `a response was not sent within ${timeout} ms, since its client is slow to read it.`),
    ];
    return (open ?? sent) && Promise.all(waits.filter((each) => each !== undefined));
  }

  await stopServices(registry, { timeout }).catch((error: unknown) => reporter.fail('stopping failed:', error));
  await whenRequestsEnd();

  // A server takes requests until its own disposer has run, and their threads may outlast their connections. Any
  // service may take work in like that, so the wait is repeated after each.
  const stopListening = on(registry, 'instanceRemoved', () => {
    const ended = whenRequestsEnd();
    if (ended) delayDisposal(registry, ended);
  });
  putServersFirst(registry);
  await registry.dispose({ timeout }).catch((error: unknown) => reporter.fail('the shutdown failed:', error));
  stopListening();
}
