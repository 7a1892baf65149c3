import { checkTimeout } from '../disposal/deadline.js';
import { disposeAll } from '../disposal/disposal.js';
import { disposerOf } from '../disposal/disposers.js';
import { dependenciesFirst } from '../graph/order.js';
import { Instance, instanceOf, listedIn, type Slot, unlist } from '../model/instance.js';
import { filledPoints } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { linkOf } from '../model/view.js';
import { build } from '../resolution/build.js';
import { within } from '../resolution/frames.js';
import type { Container } from '../types/container.js';
import type { InstanceSlot, Overlay, ServiceInstance } from '../types/kit.js';
import type { DisposeOptions } from '../types/options.js';

/**
 * Returns the cached instance that would gain a dependency from a lookup through `container` right now, if there is one.
 *
 * @example
 * ```ts
 * createRegistry().register('prefix', (c) => `[${currentInstance(c)?.point.fullName ?? 'app'}]`, { model: 'prototype' });
 * ```
 */
export function currentInstance(container?: Container): ServiceInstance | undefined {
  return ((container && linkOf(container).node) ?? runtime.running)?.holder;
}

/**
 * Returns the cached instances of a container and its namespaces.
 *
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * for (const { point, status } of instancesOf(registry)) console.log(point.fullName, status);
 * ```
 */
export function instancesOf(container: Container): ServiceInstance[] {
  const state = linkOf(container).state.own;
  const cached = listedIn(state).filter((instance) => instance.slot);
  return [...new Set([...cached, ...filledPoints(state).flatMap((point) => point.cached ?? [])])];
}

/**
 * Runs `work` without recording its lookups as dependencies. With an overlay, those lookups see the staged instances.
 *
 * @example
 * ```ts
 * createRegistry()
 *   .registerValue('verbose', true)
 *   .register('cache', (_c, { container }) => {
 *     if (unrecorded(() => container.get('verbose' as string))) console.log('Building the cache');
 *     return new Map();
 *   });
 * ```
 */
export const unrecorded = <T>(work: () => T, overlay?: Overlay): T =>
  within(overlay && ({ overlay } as Instance), [undefined], work);

/**
 * Returns the instances so that each comes after those that it depends on. A cycle among them is not an error.
 *
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * const names = inBuildOrder(instancesOf(registry)).map(({ point }) => point.fullName);
 * ```
 */
export const inBuildOrder = (instances: Iterable<ServiceInstance>): ServiceInstance[] =>
  dependenciesFirst(Array.from(instances, instanceOf));

/**
 * Disposes instances as their container would: dependents first, and each once. If one is still being built, its signal
 * fires, and what its factory returns later is disposed.
 *
 * @throws An `AggregateError` of what the disposers threw, as a rejection.
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * await disposeInstances(instancesOf(registry).filter(({ point }) => point.name === 'pool'));
 * ```
 */
export function disposeInstances(instances: Iterable<ServiceInstance>): Promise<void>;
/** Like the form without options. `timeout` limits each disposer. */
export function disposeInstances(instances: Iterable<ServiceInstance>, options?: DisposeOptions): Promise<void>;
export function disposeInstances(instances: Iterable<ServiceInstance>, options?: DisposeOptions): Promise<void> {
  checkTimeout(options?.timeout);
  return disposeAll(Array.from(instances, instanceOf), options?.timeout);
}

/**
 * Returns whether disposing an instance would run a disposer or a clean-up, or fire a signal.
 *
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * const open = instancesOf(registry).filter(needsDisposal);
 * ```
 */
export const needsDisposal = (instance: ServiceInstance): boolean =>
  !!(instanceOf(instance).attachment ?? disposerOf(instanceOf(instance)));

/**
 * Takes an instance off its container's list, so that the container will not dispose it.
 *
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * instancesOf(registry).forEach(releaseInstance);
 * await registry.dispose(); // The pool stays open.
 * ```
 */
export const releaseInstance = (instance: ServiceInstance): void => unlist(instanceOf(instance));

/**
 * Builds another instance of the same service, with the same arguments, into `slot`. The program keeps seeing `model`.
 * `overlay` chooses the slot for each lookup of this build, and of the builds that it starts.
 *
 * @throws The error of a synchronous factory. An async one rejects the instance's `promise`.
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * for (const current of instancesOf(registry).filter(({ point }) => point.name === 'pool')) {
 *   await buildAside(current, { instance: undefined }, (slot) => slot).promise;
 * }
 * ```
 */
export function buildAside(model: ServiceInstance, slot: InstanceSlot, overlay: Overlay): ServiceInstance {
  const { point, state, args = [] } = instanceOf(model);
  const instance = new Instance(point, state, slot as Slot, args);
  instance.overlay = overlay;
  return build(instance, point.pipeline.lifetime!.next);
}
