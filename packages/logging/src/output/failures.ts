import { isPromise } from '@needle/core/plugin';
import { escapeControls } from '../format/escape.js';
import { isError, reasonOf } from '../values/errors.js';
import { ownValueOf } from '../values/prototypes.js';

/** A destination that fails now and then for one cause is reported at most this often, in milliseconds. */
const QUIET_PERIOD = 60_000;
/** How many causes one outage may report. A sink's errors can all differ, by a request id for example. */
const MOST_CAUSES = 5;

const warnOnConsole = (error: Error): void => console.warn(escapeControls(`@needle/logging: ${error.message}`));

/** Tells `onError` of the failures of one destination: of each cause once, and not once for each line. */
export class Failures {
  /** The causes since the last success. */
  readonly #outage = new Set<string>();
  readonly #reportedAt = new Map<string, number>();

  constructor(
    private readonly subject: string,
    private readonly onError: (error: Error) => unknown = warnOnConsole,
  ) {}

  /** Notes that a line was written, which ends an outage. */
  readonly succeed = (): void => {
    if (this.#outage.size > 0) this.#outage.clear();
  };

  /** Reports what could not be done, as in `report('write to', error)`. */
  readonly report = (action: string, cause: unknown): void => {
    const reason = isError(cause) ? reasonOf(cause) : 'unknown cause';
    const code = ownValueOf(cause, 'code');
    // A stream that has failed answers each later write with this code, which is no new cause.
    if (code === 'ERR_STREAM_DESTROYED' && this.#outage.size > 0) return;
    const key = `${action} ${typeof code === 'string' ? code : reason.slice(0, 200).replace(/[\da-f]*\d[\da-f]*/g, '')}`;
    if (this.#outage.has(key) || this.#outage.size >= MOST_CAUSES) return;
    this.#outage.add(key);

    const now = Date.now();
    for (const [each, time] of this.#reportedAt)
      if (Math.abs(now - time) >= QUIET_PERIOD) this.#reportedAt.delete(each);
    if (this.#reportedAt.has(key) || this.#reportedAt.size >= 2 * MOST_CAUSES) return;
    this.#reportedAt.set(key, now);

    const error = new Error(`Cannot ${action} ${this.subject} (${reason}). This is reported only once.`, { cause });
    try {
      const result = this.onError(error);
      if (isPromise(result)) result.catch(() => warnOnConsole(error));
    } catch {
      warnOnConsole(error);
    }
  };
}
