import { type Factory, filledPoints } from '../container/point.js';
import { isWithin, NODE, ownState, type View } from '../container/state.js';
import { build } from '../graph/build.js';
import { disposeAll } from '../graph/dispose.js';
import { within } from '../graph/frames.js';
import { disown, Instance, type Overlay as EngineOverlay, type Slot } from '../graph/instance.js';
import { dependenciesFirst } from '../graph/order.js';
import { runtime } from '../runtime.js';
import type { Container } from '../types/container.js';
import type { InstanceSlot, Overlay, ServiceInstance } from '../types/kit.js';

const inner = (instance: ServiceInstance): Instance => instance as unknown as Instance;
const outer = (instance: Instance | undefined): ServiceInstance => instance as unknown as ServiceInstance;

/** The cached instance that a lookup through `container` would count for right now. */
export function currentInstance(container?: Container): ServiceInstance | undefined {
  return outer(((container as unknown as View | undefined)?.[NODE] ?? runtime.running)?.holder);
}

/** The instances that a container and its namespaces hold. */
export function instancesOf(container: Container): ServiceInstance[] {
  const state = ownState(container as unknown as View);
  const owned = state.home.instances.filter((instance) => isWithin(instance.state, state));
  return [...new Set([...owned, ...filledPoints(state).flatMap((point) => point.instance ?? [])])].map(outer);
}

/** Runs `work` so that its lookups count for nobody. With an overlay, they see what is being built aside. */
export const unrecorded = <T>(work: () => T, overlay?: Overlay): T =>
  within(overlay && ({ overlay } as unknown as Instance), [undefined], work);

/** Orders instances so that each comes after those that it uses. Bears cycles. */
export const inBuildOrder = (instances: Iterable<ServiceInstance>): ServiceInstance[] =>
  dependenciesFirst(instances as Iterable<never>).map(outer);

/** Disposes instances as their container would: dependents first, once each, all failures in one `AggregateError`. */
export const disposeInstances = (instances: Iterable<ServiceInstance>): Promise<void> =>
  disposeAll(instances as Iterable<never>);

/** Makes its container forget an instance without disposing it. */
export const releaseInstance = (instance: ServiceInstance): void => disown(inner(instance));

/** Builds another instance like `model` into `slot`. Its lookups, and those of the builds that they start, pass `overlay`. */
export function buildAside(model: ServiceInstance, slot: InstanceSlot, overlay: Overlay): ServiceInstance {
  const { point, state, args = [] } = inner(model);
  const instance = new Instance(point, state, slot as Slot, args);
  instance.overlay = overlay as unknown as EngineOverlay;
  build(instance, point.pipeline.lifetime!.next as unknown as Factory);
  return outer(instance);
}
