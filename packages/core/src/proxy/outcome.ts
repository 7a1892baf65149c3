import { runtime } from '../model/runtime.js';
import { isPromise } from './promise.js';

/** `hasFailed` tells a rejection with `undefined` from a success. */
type Report = (error: unknown, value: unknown, hasFailed: boolean) => void;

type Subscribe = (handlers: unknown[]) => unknown;

interface Watcher {
  report: Report;
  onWait: (() => void) | undefined;
  around?: (subscribe: Subscribe, handlers: unknown[]) => unknown;
}

type Thenable = Record<string, (...handlers: unknown[]) => unknown>;

/** The ways to wait for a thenable. Each takes a handler for success (`false`) or failure (`true`) at these places. */
const SUBSCRIPTIONS = { then: [false, true], catch: [true], finally: [] };

/** The watchers of each lazy thenable that nobody has awaited yet. */
const dormant = /* @__PURE__ */ new WeakMap<object, Watcher[]>();

/**
 * Reports once how a call ended. Return its result to the caller in place of `result`.
 *
 * A plain value is reported at once, and a promise when it settles. A lazy thenable, such as a query builder, is not run:
 * it is reported only if the caller awaits it.
 *
 * @param result - What the call returned.
 * @param report - Receives the error or the value.
 * @param onWait - Called when the wait for a promise or thenable begins.
 * @param around - Wraps the call of `then`, `catch` or `finally` that starts a lazy thenable, and must return its result.
 * @example
 * ```ts
 * function timed<T>(call: () => T): T {
 *   const began = Date.now();
 *   return onOutcome(call(), (_error, _value, hasFailed) => console.log({ hasFailed, ms: Date.now() - began }));
 * }
 * ```
 */
export function onOutcome<T>(
  result: T,
  report: (error: unknown, value: unknown, hasFailed: boolean) => void,
  onWait?: () => void,
  around?: (subscribe: (handlers: unknown[]) => unknown, handlers: unknown[]) => unknown,
): T {
  if (isEager(result)) return watchPromise(result, { report, onWait }) as T;
  if (ownerOfThen(result) && watchLazy(result as Thenable, { report, onWait, around })) return result;
  report(undefined, result, false);
  return result;
}

/** The object or prototype that has a value's method `then`. No getter runs, and no deferred service is built. */
function ownerOfThen(value: unknown): object | undefined {
  if (Object(value) !== value || runtime.proxies?.has(value as object)) return undefined;
  try {
    for (let each = value as object | null; each && 'then' in each; each = Reflect.getPrototypeOf(each)) {
      const descriptor = Reflect.getOwnPropertyDescriptor(each, 'then');
      if (descriptor) return typeof descriptor.value === 'function' ? each : undefined;
    }
  } catch {
    // What refuses to be looked at cannot be watched.
  }
  return undefined;
}

/** Whether a value is a promise whose class has the language's own `then`, which starts no work. */
function isEager(value: unknown): value is Promise<unknown> {
  if (!isPromise(value)) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === Promise.prototype || !isPromise(ownerOfThen(prototype));
}

/** A watcher's fault must not reach the caller, or keep it waiting. It becomes an unhandled rejection of its own. */
function shielded(work: () => void): void {
  try {
    work();
  } catch (error) {
    void Promise.reject(error);
  }
}

/** Gives an object a property of its own, and returns the function that undoes it. */
function cover(object: object, key: string, descriptor: PropertyDescriptor): () => void {
  const own = Reflect.getOwnPropertyDescriptor(object, key);
  Reflect.defineProperty(object, key, { ...descriptor, configurable: true });
  return () => void (own ? Reflect.defineProperty(object, key, own) : Reflect.deleteProperty(object, key));
}

/**
 * Watching a promise marks it as handled, so a derived promise takes over a rejection that nobody handles. The
 * caller of a plain promise gets the derived one. One with a class or members of its own is handed on as it is, unless it
 * is locked.
 */
function watchPromise(promise: Promise<unknown>, { report, onWait }: Watcher): Promise<unknown> {
  const prototype = Reflect.getPrototypeOf(promise) as Promise<unknown>;
  const isSubclass = prototype !== Promise.prototype && isPromise(prototype);
  onWait?.();
  // `then` would make the derived promise with the promise's constructor, which may expect other arguments.
  // Reading it also silences the derived promise of an earlier watcher.
  const uncover = promise.constructor && isSubclass ? cover(promise, 'constructor', { value: undefined }) : undefined;
  const derived = prototype.then.call(
    promise,
    (value) => {
      shielded(() => report(undefined, value, false));
      return value;
    },
    (error: unknown) => {
      shielded(() => report(error, undefined, true));
      throw error;
    },
  );
  uncover?.();
  // Runtimes keep notes on every promise, such as its async context, so the derived one shows what a plain one has.
  const members = Reflect.ownKeys(promise).filter((key) => !Object.hasOwn(derived, key));
  if (!Reflect.isExtensible(promise) || (!isSubclass && !members.length)) {
    for (const key of members) Reflect.defineProperty(derived, key, Reflect.getOwnPropertyDescriptor(promise, key)!);
    return derived;
  }

  // Every way to wait for a promise, `await` included, reads its constructor first.
  const reveal = cover(promise, 'constructor', {
    get() {
      reveal();
      derived.catch(() => {});
      return promise.constructor;
    },
  });
  return promise;
}

/** Covers the thenable's ways to wait until one of them is used. A locked thenable cannot be watched. */
function watchLazy(thenable: Thenable, watcher: Watcher): boolean {
  if (dormant.get(thenable)?.push(watcher)) return true;
  if (!Reflect.isExtensible(thenable)) return false;
  const watchers = [watcher];
  dormant.set(thenable, watchers);
  const covers = Object.entries(SUBSCRIPTIONS).flatMap(([key, places]) => {
    const method = key in thenable && thenable[key];
    if (typeof method !== 'function') return [];
    function value(this: unknown, ...handlers: unknown[]): unknown {
      const subscribe = (given: unknown[]): unknown => Reflect.apply(method as Thenable[string], this, given);
      if (dormant.get(thenable) !== watchers) return subscribe(handlers);
      dormant.delete(thenable);
      for (const uncover of covers) uncover();
      return follow(subscribe, handlers, places, watchers);
    }
    return cover(thenable, key, { value, writable: true });
  });
  return true;
}

/** Makes the caller's own subscription. An outcome shows in one of its handlers, or else in the promise that it gets. */
function follow(subscribe: Subscribe, handlers: unknown[], places: boolean[], watchers: Watcher[]): unknown {
  const settle: Report = (...outcome) => {
    for (const { report } of watchers.splice(0)) shielded(() => report(...outcome));
  };
  let seen = 0;
  const watched = handlers.map((handler, place) => {
    const isFailure = places[place];
    if (isFailure === undefined || typeof handler !== 'function') return handler;
    seen++;
    return function (this: unknown, ...args: unknown[]): unknown {
      if (isFailure) settle(args[0], undefined, true);
      else settle(undefined, args[0], false);
      return Reflect.apply(handler, this, args);
    };
  });
  for (const { onWait, around } of watchers) {
    if (onWait) shielded(onWait);
    if (around) subscribe = around.bind(undefined, subscribe);
  }
  try {
    const next = subscribe(watched);
    return seen < 2 && watchers.length && ownerOfThen(next) ? onOutcome(next, settle) : next;
  } catch (error) {
    settle(error, undefined, true);
    throw error;
  }
}
