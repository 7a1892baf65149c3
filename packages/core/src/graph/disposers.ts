import { isWithin, NODE, STATE, type View } from '../container/state.js';
import { runtime } from '../runtime.js';
import type { Instance } from './instance.js';

type Disposer = (this: unknown, value: unknown) => unknown;

const NOTHING = {};

/** The object behind any proxies. One that is not built, or that a proxy merely follows, is nothing to dispose. */
export function ownedObject(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies.get(value as object)) !== undefined;) {
    value = (!forwarding.moving && forwarding.peek()) || NOTHING;
  }
  return value;
}

function ownDisposer(value: unknown): Disposer | undefined {
  const disposable = value as Partial<AsyncDisposable & Disposable> | undefined;
  try {
    return disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose];
  } catch {
    // Some objects, such as validated settings, throw when a property that they lack is read.
    return undefined;
  }
}

/** Whether the service only passes on another service, or a container that it did not create. */
function isAlias(instance: Instance, value: View): boolean {
  if (Object(value) !== value) return false;
  if (STATE in value && (value[NODE] || isWithin(instance.state, value[STATE].home))) return true;
  return instance.dependencies.some((dependency) => ownedObject(dependency.value) === value);
}

/** What closes an instance, if it owns anything to close. */
export function disposerOf(instance: Instance): Disposer | undefined {
  const value = ownedObject(instance.value);
  if (value === NOTHING) return undefined;
  const disposer = (instance.point.options.dispose as Disposer | undefined) ?? ownDisposer(value);
  return disposer && !isAlias(instance, value as View) ? disposer : undefined;
}
