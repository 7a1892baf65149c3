import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import {
  type ArgumentsOf,
  type InstanceSlot,
  type KnownOrFullName,
  nameOf,
  pointNamed,
  removeRegistration,
  type ServiceInstance,
  unrecorded,
} from '@needle/core/plugin';
import { refresherIn } from '../engine/refresher-of.js';
import { Redefinition } from '../features/redefinition.js';
import { addSubscription } from '../features/subscriptions.js';
import { closedError, refuse } from '../model/errors.js';
import { latestOf } from '../model/instances.js';
import { instancePer } from '../model/lifetime.js';
import type { RefreshResult } from '../model/types.js';
import { openRefresher } from './methods.js';

function checkContainer(container: Container, usage: string, isValid = true): void {
  if (typeof container?.createScope !== 'function' || !isValid) refuse(usage);
}

/** The instance that a lookup with these arguments would find. Only the lifetime knows which arguments count as the same. */
function instanceFor(point: ServicePoint, args: unknown[]): ServiceInstance[] {
  let found: InstanceSlot | undefined;
  const stopAtSlot = (slot: InstanceSlot, each: ServicePoint): InstanceSlot => {
    if (each === point) throw (found = slot);
    return slot;
  };
  try {
    unrecorded(() => point.container.get(point.name, ...args), stopAtSlot);
  } catch (error) {
    if (!found) throw error;
  }
  return found?.instance ? [found.instance] : [];
}

/**
 * Takes one instance of a multiton out of service, and drains and disposes it. The next lookup with these arguments builds
 * another. Its dependents are dropped or rebuilt, as by `dirty`.
 *
 * The promise resolves when the instance has been disposed. If a scope or a call may still use it, the promise resolves
 * at once, and the instance is disposed when those have ended. If there is no such instance, nothing happens.
 *
 * @param container - A container that has `refresh()` installed.
 * @param name - The multiton's name, token, class or full name.
 * @param args - The arguments that the instance was looked up with.
 * @throws `INVALID_CONFIGURATION` if the service is not a multiton, and the error of a dependent that cannot be rebuilt.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { lifecycles } from '@needle/pipeline';
 * import { evict, refresh } from '@needle/refresh';
 *
 * const registry = createRegistry()
 *   .use(lifecycles())
 *   .use(refresh())
 *   .register('cache', (_c, _point, tenant: string) => new Map([['tenant', tenant]]), { model: 'multiton' });
 * await evict(registry, 'cache', 'acme');
 * ```
 */
export function evict<C extends Container, K extends ServiceKey>(
  container: C,
  name: KnownOrFullName<C, K>,
  ...args: ArgumentsOf<C, K>
): Promise<void>;
export async function evict(container: Container, name: ServiceKey, ...args: unknown[]): Promise<void> {
  checkContainer(container, 'evict() takes a container, the name of a multiton, and its arguments.');
  const point = pointNamed(container, name);
  const refresher = openRefresher(point);
  if (instancePer(point) !== 'arguments') refuse('only a multiton has instances to evict. Use dirty().', point);
  await refresher.evict(() => {
    const latest = latestOf(point);
    return latest && instancePer(latest) === 'arguments' ? instanceFor(latest, args) : [];
  });
}

/**
 * Changes the definitions of a running program, all or nothing. The block calls `register`, `override`, `decorate`,
 * `intercept`, `use` and `unregister` on the draft. The changed services and their dependents are then built and checked,
 * along with any new eager service, and swapped in at once. Until then, and if the change is refused, the program sees
 * the old definitions and instances.
 *
 * @param registry - A registry or a namespace that has `refresh()` installed.
 * @param block - Makes the changes. It is synchronous, and runs when earlier refreshes have ended.
 * @returns The services that were rebuilt, kept and removed.
 * @throws What the block throws, and the error of a build or a health check. `INVALID_CONFIGURATION` if the block installs
 * a plugin that changes the container itself.
 * @example
 * ```ts
 * import { createRegistry, override } from '@needle/core';
 * import { redefine, refresh } from '@needle/refresh';
 *
 * const registry = createRegistry().use(refresh()).register('price', () => 10);
 * await redefine(registry, (draft) => override(draft, 'price', () => 12));
 * ```
 */
export function redefine<C extends Container>(registry: C, block: (draft: C) => unknown): Promise<RefreshResult>;
export async function redefine(
  registry: Container,
  block: (draft: Container) => unknown,
  ...[internal]: [InternalOptions?]
): Promise<RefreshResult> {
  checkContainer(registry, 'redefine() takes a registry and a function.', typeof block === 'function');
  const { signal, isInBlock } = internal ?? {};
  const refresher = refresherIn(registry);
  if (refresher.isClosed) throw closedError();
  signal?.throwIfAborted();
  const change = new Redefinition(registry, refresher.graph, block, isInBlock);
  const cancel = (): void => refresher.cancel(change);
  signal?.addEventListener('abort', cancel);
  try {
    const result = await refresher.follow(() => ({ roots: [], change }), change);
    if (!result) throw signal!.reason;
    return result;
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}

/** What `@needle/dev` adds. With `isInBlock`, which tells the block's calls from the program's, the block may be async. */
interface InternalOptions {
  signal?: AbortSignal;
  isInBlock?: () => boolean;
}

/**
 * In the block of `redefine`, removes a service, or a namespace with all its services. Its instances are stopped, drained
 * and disposed after the swap.
 *
 * @param draft - The container that the block was given, or one of its namespaces.
 * @param name - The service's name, token, class or full name.
 * @throws `INVALID_CONFIGURATION` outside such a block, or for a service that the draft only inherits. `redefine` rejects
 * with `SERVICE_NOT_FOUND` if a built service still needs it.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { redefine, refresh, unregister } from '@needle/refresh';
 *
 * const registry = createRegistry().use(refresh()).register('legacy', () => new Map());
 * const { removed } = await redefine(registry, (draft) => unregister(draft, 'legacy'));
 * ```
 */
export function unregister<C extends Container, K extends ServiceKey>(draft: C, name: KnownOrFullName<C, K>): void;
export function unregister(draft: Container, name: ServiceKey): void {
  checkContainer(draft, 'unregister() takes the draft of a redefine(), and a name.');
  const point = pointNamed(draft, name);
  if (!point.container.descendsFrom(draft)) refuse('it is inherited. Unregister it where it is registered.', point);
  removeRegistration(point);
}

/**
 * Calls `listener` after a service was swapped, dropped, redefined or removed, and after an assignment to it if it is
 * tracked data. Use it where the container cannot rebuild the holder, as in a user interface.
 *
 * @param container - A container that has `refresh()` installed.
 * @param name - The service's name, token, class or full name. A namespace stands for all its services.
 * @param listener - Called with no arguments. What it throws goes to `onError`.
 * @returns A function that ends the subscription.
 * @throws `SERVICE_NOT_FOUND` for an unknown name.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { refresh, subscribe } from '@needle/refresh';
 *
 * const registry = createRegistry().use(refresh()).registerValue('theme', 'light');
 * const stop = subscribe(registry, 'theme', () => console.log(registry.theme));
 * await registry.replace('theme', 'dark');
 * stop();
 * ```
 */
export function subscribe<C extends Container, K extends ServiceKey>(
  container: C,
  name: KnownOrFullName<C, K>,
  listener: () => unknown,
): () => void;
export function subscribe(container: Container, name: ServiceKey, listener: () => unknown): () => void {
  checkContainer(container, 'subscribe() takes a container, a name and a function.', typeof listener === 'function');
  const point = pointNamed(container, name);
  const asked = nameOf(name) === point.name ? container : point.container;
  return addSubscription(openRefresher(point), asked, point.name, listener);
}
