/** The longest delay that timers take. Beyond it they fire at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** The pause after the `failures`th failure in a row: `delay`, doubled for each failure after the first. */
export const backoff = (delay: number, failures: number, longest = LONGEST_DELAY): number =>
  delay && Math.min(delay * 2 ** (failures - 1), longest);

/** Resolves after `delay` milliseconds, or as soon as the signal has fired. */
export function sleep(delay: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, Math.min(delay, LONGEST_DELAY));
    if (signal?.aborted) end();
    else signal?.addEventListener('abort', end);
  });
}

const nextMessage = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });

/**
 * Resolves after the event loop has run what is queued now, `setImmediate` callbacks included. Test runners fake timers
 * but not messages, so this uses those where it can. One message may overtake an immediate, and two cannot.
 */
export const nextTurn = (): Promise<void> =>
  typeof MessageChannel === 'function' ? nextMessage().then(nextMessage) : sleep(0);

/**
 * Calls `callback` after `delay` milliseconds, also while a test runner fakes the timers. It does not keep the process
 * alive. Returns a function that cancels it.
 */
export function afterRealDelay(delay: number, callback: () => void): () => void {
  const signal = AbortSignal.timeout(Math.min(Math.ceil(delay), LONGEST_DELAY));
  signal.addEventListener('abort', callback);
  return () => signal.removeEventListener('abort', callback);
}
