import type { Container, NeedleError } from '@needle/core';
import { currentScope, inScope, isPromise, unrecorded } from '@needle/core/plugin';
import type { Fields } from '../format/entry.js';
import type { Host } from '../host.js';
import type { Settings } from '../options/read-options.js';
import { Failures } from '../output/failures.js';

/** A line may be written while a service that `context` reads is being built, or after it was disposed. */
const PASSING = new Set<unknown>(['CIRCULAR_DEPENDENCY', 'NOT_READY', 'DISPOSED']);

/** Calls the option `context` for the current thread. It runs for each line, since a field such as the user may change. */
export class ThreadFields {
  static #isReading = false;

  /** Whether the running code was called by a `context` function. */
  static get isReading(): boolean {
    return ThreadFields.#isReading;
  }

  readonly #latest = new WeakMap<Container, Fields | undefined>();
  readonly #failures: Failures;

  constructor(
    private readonly host: Host,
    private readonly context: NonNullable<Settings['context']>,
    onError: Settings['onError'],
  ) {
    this.#failures = new Failures('the logging option "context"', onError);
  }

  readonly read = (): Fields | undefined => {
    const { container } = this.host;
    const scope = container && currentScope(container);
    if (!scope) return undefined;
    const latest = this.#latest.get(scope);
    if (ThreadFields.#isReading) return latest;
    ThreadFields.#isReading = true;
    try {
      // A factory that logs must not come to depend on what `context` reads. And a thread that a module opened
      // must not show that module's private names.
      const fields = checked(unrecorded(() => this.context(inScope(container, scope))));
      // The layouts keep the text of an object that they have written.
      if (fields && latest && areSame(fields, latest)) return latest;
      const copy = fields && { ...fields };
      this.#latest.set(scope, copy);
      return copy;
    } catch (error) {
      if (!PASSING.has((error as NeedleError | undefined)?.code)) this.#failures.report('call', error);
      return latest;
    } finally {
      ThreadFields.#isReading = false;
    }
  };
}

function areSame(these: Fields, those: Fields): boolean {
  for (const key in these) if (these[key] !== those[key]) return false;
  for (const key in those) if (these[key] !== those[key]) return false;
  return true;
}

function checked(fields: unknown): Fields | undefined {
  if (fields == null) return undefined;
  if (isPromise(fields)) fields.catch(() => {});
  else if (typeof fields === 'object' && !Array.isArray(fields)) return fields as Fields;
  throw new TypeError('it must return an object of fields, and cannot be async');
}
