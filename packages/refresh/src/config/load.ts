import { NeedleError } from '@needle/core';
import { backoff, LONGEST_DELAY } from '@needle/internal';
import { type ConfigSource, type Context, loadFrom } from './source.js';

/** Without a timeout, another load begins when the first has taken so many milliseconds. */
const LONG_WAIT = 10_000;

interface Limits extends Context {
  readonly signal: AbortSignal;
  readonly timeout: number | undefined;
  readonly onLongWait: (error: Error) => void;
}

/**
 * Loads a source without ever waiting on one call for good. With a timeout, it rejects then. Without one, it cannot
 * tell a slow load from a stuck one, so it begins another after ever longer waits, and takes the first result.
 */
export function loadInTime(name: string, source: ConfigSource, limits: Limits): Promise<unknown> {
  const { signal, timeout, onLongWait, hasSchema = false } = limits;
  const ended = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stuck = (delay: number, outcome: string): Error =>
    new NeedleError('TIMEOUT', `The source of "${name}" did not load within ${delay} ms. ${outcome}`, { path: [name] });
  let parses = 0;
  function onParse(work: Promise<unknown>): void {
    parses++;
    void Promise.allSettled([work]).then(() => parses--);
  }

  return new Promise((resolve, reject) => {
    function begin(count: number): void {
      expect(count);
      (async () => loadFrom(source, { signal: ended.signal, hasSchema, onParse }))().then(resolve, reject);
    }
    function expect(count: number): void {
      const delay = Math.min(timeout ?? backoff(LONG_WAIT, count), LONGEST_DELAY);
      timer = setTimeout(() => {
        if (timeout !== undefined) return reject(stuck(delay, 'It will be tried again.'));
        if (parses > 0) return expect(count);
        onLongWait(stuck(delay, 'Another load has begun.'));
        begin(count + 1);
      }, delay);
      timer.unref?.();
    }
    signal.addEventListener('abort', () => reject(signal.reason as Error), { signal: ended.signal });
    begin(1);
  }).finally(() => {
    clearTimeout(timer);
    ended.abort();
  });
}
