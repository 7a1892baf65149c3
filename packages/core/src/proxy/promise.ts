import { runtime } from '../model/runtime.js';

const NativePromise = (async () => {})().constructor;

/** Nearly every value is of this realm, with its own `Promise` in place. Then `instanceof` has said all, and fast. */
const isOrdinary = (value: unknown): boolean => Promise === NativePromise && value instanceof Object;

function hasPromiseTag(value: object | null): boolean {
  while ((value &&= Reflect.getPrototypeOf(value)) && 'then' in value) {
    if (Reflect.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.value === 'Promise') return true;
  }
  return false;
}

/** The quick half of `isPromise`: whether a value is of this realm's `Promise`. */
export function isLocalPromise(value: unknown): boolean {
  runtime.isProbing = true;
  try {
    return value instanceof Promise;
  } catch {
    return false;
  } finally {
    runtime.isProbing = false;
  }
}

/**
 * Returns whether a value is a promise: of this realm or another, of a subclass, or a native one where a library has
 * replaced the global class. It looks only at prototypes, so it runs no getter and builds no deferred service.
 *
 * @example
 * ```ts
 * isPromise(Promise.resolve()); // true
 * isPromise({ then() {} }); // false
 * ```
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object') return false;
  let answer = false;
  runtime.isProbing = true;
  try {
    answer = value instanceof Promise || (!isOrdinary(value) && hasPromiseTag(value));
  } catch {
    // What refuses to be looked at is no promise.
  }
  runtime.isProbing = false;
  return answer;
}
