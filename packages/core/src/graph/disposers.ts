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

/** The container that a service's value is, if it is one. */
function asContainer(value: unknown): View | undefined {
  try {
    return Object.hasOwn(value as object, STATE) ? (value as View) : undefined;
  } catch {
    // It is nothing, or a revoked proxy.
    return undefined;
  }
}

/** What the child container that is an instance's value has built, such as a tenant's services. */
export function instancesInside({ value, state }: Instance): Instance[] {
  const inner = asContainer(ownedObject(value))?.[STATE];
  return inner !== undefined && inner.level > state.level ? inner.instances : [];
}

/** Whether the service only passes on another service, or a container that it did not create. */
function isAlias(instance: Instance, value: unknown): boolean {
  if (Object(value) !== value) return false;
  const container = asContainer(value);
  if (container && isWithin(instance.state, container[STATE].home)) return true;
  // A factory's view is of a container that was there before, unless it is of a scope that the factory opened.
  if (container?.[NODE] && container[STATE].scope !== container[STATE]) return true;
  const holds = (other: Instance): boolean => ownedObject(other.value) === value || instancesInside(other).some(holds);
  return instance.dependencies.some(holds);
}

/** What closes an instance, if it owns anything to close. */
export function disposerOf(instance: Instance): Disposer | undefined {
  const value = ownedObject(instance.value);
  if (value === NOTHING) return undefined;
  const disposer = (instance.point.options.dispose as Disposer | undefined) ?? ownDisposer(value);
  return disposer && !isAlias(instance, value) ? disposer : undefined;
}
