import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import {
  currentInstance,
  forward,
  isPromise,
  type Overlay,
  type ServiceInstance,
  unrecorded,
} from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { refresherOf } from '../engine/refresher-of.js';
import { latestOf } from '../model/instances.js';
import { stableProxies } from '../model/stable-proxies.js';

/** Whether an async factory may use what `asker` holds before the refresh that is building it has ended. */
function servesAsyncBuild({ point, overlay }: ServiceInstance, refreshable: ServicePoint): boolean {
  if (!overlay) return false;
  if (point.isAsync) return true;
  const refresher = refresherOf(refreshable);
  return [...refresher.graph.closure(refresher.instancesNamed([point]), refresher.isInUse)].some(
    (each) => each.point.isAsync,
  );
}

/** Hands out one proxy that always reaches the current instance. */
export class Refreshable extends PipelineElement {
  static override defaultPriority = 150;
  #proxy: object | undefined;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    if (!point.pipeline.lifetime?.slot) refuse('only a singleton can be refreshable.', point);
    const asker = currentInstance(container);
    const result = this.next(container, point, ...args);
    const handOut = (value: unknown): object =>
      // After an `await` nothing tells who is calling, so such a build gets a proxy of its own.
      asker && servesAsyncBuild(asker, point)
        ? this.#createProxy(value, asker)
        : (this.#proxy ??= this.#createProxy(value));
    return point.isAsync && isPromise(result) ? result.then(handOut) : handOut(result);
  }

  #createProxy(first: unknown, asker?: ServiceInstance): object {
    const { point } = this;
    const { container, name } = point;
    const slot = point.pipeline.lifetime!.slot!;
    const lookUp = (overlay: Overlay | undefined): unknown =>
      unrecorded(() => (latestOf(point) === point ? this.next(container, point) : container.get(name)), overlay);
    let known = first;
    const proxy = forward({
      point,
      moving: true,
      holder: asker,
      peek: () => known ?? slot.instance?.value,
      target() {
        const caller = asker?.overlay ? asker : currentInstance();
        // The refresh of another tree does not reach this service.
        const overlay = caller?.overlay && caller.container.root === container.root ? caller.overlay : undefined;
        const { instance } = slot;
        return overlay === undefined && instance?.status === 'ready' ? instance.value : lookUp(overlay);
      },
    });
    known = undefined;
    stableProxies.add(proxy);
    return proxy;
  }
}
