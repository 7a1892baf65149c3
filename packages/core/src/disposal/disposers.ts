import { type Instance, listedIn } from '../model/instance.js';
import { runtime } from '../model/runtime.js';
import { isWithin } from '../model/state.js';
import { type Link, LINK, type View } from '../model/view.js';
import { disposeStream, isStream } from './streams.js';

type Disposer = (this: unknown, value: unknown) => unknown;

const NOTHING = {};

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** The object behind any proxies. One that is not built, or that a proxy merely follows, is nothing to dispose. */
export function ownedObject(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies?.get(value as object));) {
    value = (!forwarding.moving && forwarding.peek()) || NOTHING;
  }
  return value;
}

export function ownDisposer(value: unknown): Disposer | undefined {
  const disposable = value as Partial<AsyncDisposable & Disposable> | undefined;
  try {
    const disposer = disposable?.[Symbol.asyncDispose];
    return disposer ? (isStream(disposable!) ? disposeStream : disposer) : disposable?.[Symbol.dispose];
  } catch {
    // Some objects, such as validated settings, throw when a property that they lack is read.
    return undefined;
  }
}

/** The link of a service's value, if that is a container. */
function linkIn(value: unknown): Link | undefined {
  try {
    return Object.hasOwn(value as object, LINK) && 'dispose' in (value as View) ? (value as View)[LINK] : undefined;
  } catch {
    // It is nothing, or a revoked proxy.
    return undefined;
  }
}

/** What the child container that is an instance's value has built, such as a tenant's services. */
export function instancesInside({ value, state }: Instance): Instance[] {
  const inner = linkIn(ownedObject(value))?.state;
  return inner !== undefined && inner.home.level > state.home.level ? listedIn(inner) : [];
}

/** Whether the service only passes on another service, or a container that it did not create. */
function isAlias(instance: Instance, value: unknown): boolean {
  if (!isObject(value)) return false;
  const link = linkIn(value);
  if (link && isWithin(instance.state, link.state.home.state)) return true;
  // A factory's view is of a container that was there before, unless it is of a scope that the factory opened.
  if (link?.node && link.state.scope?.state !== link.state) return true;
  // A scope can outlast the singleton that it took, and its route then leads to the successor.
  if (instance.state.scope && instance.point.uses?.some((used) => used.former?.has(value))) return true;
  // What was built later may pass this instance on, but is not where it came from.
  const holds = (other: Instance): boolean =>
    (ownedObject(other.value) === value && (other.time < instance.time || !other.isListed)) ||
    (other !== instance && instancesInside(other).some(holds));
  return instance.someDependency(holds);
}

/** What would close an instance's value, whoever owns that. A prototype's instances are their caller's. */
export function findDisposer(instance: Instance): Disposer | undefined {
  const value = ownedObject(instance.value);
  if (value === NOTHING || instance.status !== 'ready' || instance.slot === undefined) return undefined;
  return instance.point.settings.dispose ?? ownDisposer(value);
}

/** What closes an instance, if it owns anything to close. */
export function disposerOf(instance: Instance): Disposer | undefined {
  const disposer = findDisposer(instance);
  return disposer && !isAlias(instance, ownedObject(instance.value)) ? disposer : undefined;
}
