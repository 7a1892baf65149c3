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

/** The cached instance that a lookup through `container` would count for right now. */
export function currentInstance(container?: Container): ServiceInstance | undefined {
  return ((container && linkOf(container).node) ?? runtime.running)?.holder;
}

/** The instances that a container and its namespaces hold. */
export function instancesOf(container: Container): ServiceInstance[] {
  const state = linkOf(container).state.own;
  const cached = listedIn(state).filter((instance) => instance.slot);
  return [...new Set([...cached, ...filledPoints(state).flatMap((point) => point.cached ?? [])])];
}

/** Runs `work` so that its lookups count for nobody. With an overlay, they see what is being built aside. */
export const unrecorded = <T>(work: () => T, overlay?: Overlay): T =>
  within(overlay && ({ overlay } as Instance), [undefined], work);

/** Orders instances so that each comes after those that it uses. Bears cycles. */
export const inBuildOrder = (instances: Iterable<ServiceInstance>): ServiceInstance[] =>
  dependenciesFirst(Array.from(instances, instanceOf));

/**
 * Disposes instances as their container would: dependents first, once each, all failures in one `AggregateError`. A
 * build that is under way is given up: its signal fires, and what it yields later is disposed.
 */
export function disposeInstances(instances: Iterable<ServiceInstance>): Promise<void>;
/** Like the form without options. `timeout` limits each disposer. */
export function disposeInstances(instances: Iterable<ServiceInstance>, options?: DisposeOptions): Promise<void>;
export function disposeInstances(instances: Iterable<ServiceInstance>, options?: DisposeOptions): Promise<void> {
  checkTimeout(options?.timeout);
  return disposeAll(Array.from(instances, instanceOf), options?.timeout);
}

/** Whether disposing an instance would run a disposer or a clean-up, or fire a signal. */
export const needsDisposal = (instance: ServiceInstance): boolean =>
  !!(instanceOf(instance).attachment ?? disposerOf(instanceOf(instance)));

/** Makes its container forget an instance without disposing it. */
export const releaseInstance = (instance: ServiceInstance): void => unlist(instanceOf(instance));

/** Builds another instance like `model` into `slot`. Its lookups, and those of the builds that they start, pass `overlay`. */
export function buildAside(model: ServiceInstance, slot: InstanceSlot, overlay: Overlay): ServiceInstance {
  const { point, state, args = [] } = instanceOf(model);
  const instance = new Instance(point, state, slot as Slot, args);
  instance.overlay = overlay;
  return build(instance, point.pipeline.lifetime!.next);
}
