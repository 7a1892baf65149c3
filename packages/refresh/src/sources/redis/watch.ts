import { backoff, LONGEST_DELAY, unavailable } from '@needle/internal';
import type { Context } from '../../config/source.js';
import { channelOf, type Client } from './client.js';
import { type Subscription, subscriptionOf } from './subscription.js';

/** How to find a change whose message was lost. */
interface Poll {
  readonly interval: number;
  hasChanged(): Promise<boolean>;
}

const [FIRST_PAUSE, LONGEST_PAUSE] = [50, 5000];

/**
 * Calls `notify` when a key may have changed. Redis keeps no messages for those who were away, so that includes each
 * reconnection.
 */
export async function watchKey(
  client: Client,
  key: string,
  poll: Poll,
  notify: (error?: unknown) => void,
  { signal, recovered }: Context,
): Promise<() => void> {
  const failing = new Set<'subscription' | 'poll'>();
  let subscription: Subscription | undefined;
  let pollTimer: NodeJS.Timeout | undefined;
  let renewalTimer: NodeJS.Timeout | undefined;
  let isStopped = false;

  /** A client reports each attempt to reconnect, but an outage is news only once. */
  function report(part: 'subscription' | 'poll', cause: unknown): void {
    const { message, name } = cause as Partial<Error>;
    const text = `Cannot follow Redis key "${key}": ${message || name || String(cause)}. The last good value stays.`;
    if (failing.size === 0 && !isStopped) notify(unavailable(text, { cause }));
    failing.add(part);
  }

  function changed(): void {
    if (!isStopped) notify();
  }

  async function look(): Promise<void> {
    try {
      if (await poll.hasChanged()) changed();
      if (failing.delete('poll') && !failing.size) recovered?.();
    } catch (error) {
      report('poll', error);
    }
    lookLater();
  }

  function lookLater(): void {
    if (poll.interval && !isStopped)
      pollTimer = setTimeout(() => void look(), Math.min(poll.interval, LONGEST_DELAY)).unref();
  }

  function heard(): void {
    failing.clear();
    recovered?.();
    changed();
  }

  async function subscribe(): Promise<void> {
    const own = (subscription = subscriptionOf(client, channelOf(key), {
      heard,
      failed: (cause) => report('subscription', cause),
      ended: (cause) => subscription === own && renew(cause, 1),
    }));
    await own.open();
  }

  /** Replaces a subscription whose connection has given up. The timer keeps the process alive, as that did. */
  function renew(cause: unknown, failures: number): void {
    if (isStopped) return;
    unsubscribe();
    report('subscription', cause);
    const again = (): unknown => subscribe().then(heard, (error: unknown) => renew(error, failures + 1));
    renewalTimer = setTimeout(again, backoff(FIRST_PAUSE, failures, LONGEST_PAUSE));
  }

  function unsubscribe(): void {
    const last = subscription;
    subscription = undefined;
    last?.close();
  }

  function stop(): void {
    isStopped = true;
    clearTimeout(pollTimer);
    clearTimeout(renewalTimer);
    client.off('ready', changed);
    unsubscribe();
  }

  // A client may try to connect for ever, also after the start that needed it was given up.
  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  try {
    await subscribe();
  } catch (error) {
    stop();
    throw error;
  }
  client.on('ready', changed);
  lookLater();
  return stop;
}
