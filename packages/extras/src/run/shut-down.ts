import type { Container } from '@needle/core';
import { delayDisposal, on, whenOpenScopesEnd } from '@needle/core/plugin';
import { sleep } from '@needle/internal';
import type { Connections } from './connections.js';
import type { Reporter } from './reporter.js';
import { putServersFirst } from './servers-first.js';

/** Waits for the running requests to end, and disposes the registry. */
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
    const ended = new AbortController();
    void work.then(() => ended.abort());
    await sleep(timeout, ended.signal);
    if (!ended.signal.aborted && !hasGivenUp) {
      hasGivenUp = true;
      reporter.fail(complaint);
    }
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
