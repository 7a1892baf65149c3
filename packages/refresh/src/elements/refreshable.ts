import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { currentInstance, forward, type Overlay, type ServiceInstance, unrecorded } from '@needle/core/plugin';
import { refuse } from '../errors.js';

const stableProxies = new WeakSet<object>();

/** Whether a value is a refreshable service's proxy, which stays the same while what it stands for changes. */
export const isStableProxy = (value: unknown): boolean => stableProxies.has(value as object);

/** Hands out one proxy that always reaches the current instance. */
export class Refreshable extends PipelineElement {
  static override defaultPriority = 150;
  #proxy: object | undefined;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    if (!point.pipeline.lifetime?.slot) refuse('only a singleton can be refreshable.', point);
    const asker = currentInstance(container);
    const result = this.next(container, point, ...args);
    const handOut = (value: unknown): object =>
      // After an `await` nothing tells who is calling, so an async build that runs aside gets a proxy of its own.
      asker?.overlay && asker.point.isAsync
        ? this.#createProxy(value, asker)
        : (this.#proxy ??= this.#createProxy(value));
    return point.isAsync && result instanceof Promise ? result.then(handOut) : handOut(result);
  }

  #createProxy(first: unknown, asker?: ServiceInstance): object {
    const { point } = this;
    const { container, name } = point;
    const slot = point.pipeline.lifetime!.slot!;
    const lookUp = (overlay: Overlay | undefined): unknown =>
      unrecorded(() => (container.point(name) === point ? this.next(container, point) : container.get(name)), overlay);
    let known = first;
    const proxy = forward({
      point,
      moving: true,
      peek: () => known ?? slot.instance?.value,
      target() {
        const overlay = asker?.overlay ?? currentInstance()?.overlay;
        const { instance } = slot;
        return overlay === undefined && instance?.status === 'ready' ? instance.value : lookUp(overlay);
      },
    });
    known = undefined;
    stableProxies.add(proxy);
    return proxy;
  }
}
