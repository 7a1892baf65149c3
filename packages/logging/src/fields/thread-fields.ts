import type { Container, NeedleError } from '@needle/core';
import { currentScope, inScope, isPromise, unrecorded } from '@needle/core/plugin';
import type { Fields } from '../format/entry.js';
import type { Host } from '../host.js';
import type { Settings } from '../options/read-options.js';
import { Failures } from '../output/failures.js';

/** A line may be written while a service that `context` reads is being built, or after it was disposed. */
const PASSING = new Set<unknown>(['CIRCULAR_DEPENDENCY', 'NOT_READY', 'DISPOSED']);

const codeOf = (error: unknown): unknown => (error as NeedleError | undefined)?.code;

/** Not every thread has every scope value: a background job has no request. */
function valueIfSupplied(scope: Container, name: string | symbol): unknown {
  try {
    return Reflect.get(scope, name);
  } catch (error) {
    if (codeOf(error) !== 'NO_SCOPE') throw error;
    return undefined;
  }
}

interface Thread {
  readonly callContext: () => unknown;
  /** The latest that `context` returned. */
  fields: Fields | undefined;
  keys: readonly string[];
  values: readonly unknown[];
}

/** Calls the option `context` for the current thread. It runs for each line, since a field such as the user may change. */
export class ThreadFields {
  static #isReading = false;

  /** Whether the running code was called by a `context` function. */
  static get isReading(): boolean {
    return ThreadFields.#isReading;
  }

  readonly #threads = new WeakMap<Container, Thread>();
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
    const thread = this.#threads.get(scope) ?? this.#begin(container, scope);
    if (ThreadFields.#isReading) return thread.fields;
    ThreadFields.#isReading = true;
    try {
      // A factory that logs must not come to depend on what `context` reads.
      const fields = checked(unrecorded(thread.callContext));
      // The layouts keep the text of an object that they have written, so it stays for as long as it is right.
      if (!isUnchanged(thread, fields)) {
        thread.keys = Object.keys(fields);
        thread.values = Object.values(fields);
        thread.fields = { ...fields };
      }
    } catch (error) {
      if (!PASSING.has(codeOf(error))) this.#failures.report('call', error);
    } finally {
      ThreadFields.#isReading = false;
    }
    return thread.fields;
  };

  #begin(container: Container, scope: Container): Thread {
    const { context } = this;
    // A thread that a module opened must not show that module's private names.
    const view = inScope(container, scope);
    let isComplete = true;
    function callContext(): unknown {
      // The Proxy is slow, so a thread gets it only once it has lacked a value.
      try {
        if (isComplete) return context(view);
      } catch (error) {
        if (codeOf(error) !== 'NO_SCOPE') throw error;
        isComplete = false;
      }
      return context(new Proxy(view, { get: valueIfSupplied }));
    }
    const thread: Thread = { callContext, fields: undefined, keys: [], values: [] };
    this.#threads.set(scope, thread);
    return thread;
  }
}

/** Compares by position, since reading another object by a key that varies is several times slower. */
function isUnchanged(thread: Thread, fields: Fields): boolean {
  const { values, keys } = thread;
  let index = 0;
  for (const key in fields) if (key !== keys[index] || fields[key] !== values[index++]) return false;
  return index === keys.length;
}

function checked(fields: unknown): Fields {
  if (fields == null) return {};
  if (typeof fields === 'object' && !Array.isArray(fields) && !('then' in fields)) return fields as Fields;
  if (isPromise(fields)) fields.catch(() => {});
  throw new TypeError('it must return an object of fields, and cannot be async');
}
