import { types } from 'node:util';
import { classNameOf } from '../values/prototypes.js';

/** Calling `then` on anything else may start work: query builders and lazy promises run when they are first awaited. */
export function isPlainPromise(value: unknown): value is Promise<unknown> {
  return types.isPromise(value) && classNameOf(value) === 'Promise' && !Object.hasOwn(value, 'then');
}

/**
 * Reports how a promise settles, and gives one that settles the same way a tick later. The caller must get that one:
 * watching marks the original as handled, which would hide a rejection that nobody handles.
 */
export function watchOutcome(
  promise: Promise<unknown>,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): Promise<unknown> {
  const watched = promise.then(
    (value) => {
      onValue(value);
      return value;
    },
    (error: unknown) => {
      onError(error);
      throw error;
    },
  );
  // Such as `cancel`. Symbols stay behind, since Node keeps a promise's async context under them.
  for (const key of Object.getOwnPropertyNames(promise)) {
    Reflect.defineProperty(watched, key, Object.getOwnPropertyDescriptor(promise, key)!);
  }
  return watched;
}
