import type { Container } from '@needle/core';
import {
  disposeInstances,
  peekThrough,
  releaseInstance,
  type ServiceInstance,
  whenOpenScopesEnd,
} from '@needle/core/plugin';
import { runningCalls } from './calls.js';
import type { Dependents } from './dependents.js';

/** The longest delay that timers take. Beyond it they fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Whether two instances are one object, which the one that goes must not dispose. */
function shareObject(a: ServiceInstance, b: ServiceInstance | undefined): boolean {
  const object = peekThrough(a.value);
  return !!b && a !== b && Object(object) === object && object === peekThrough(b.value);
}

/** What lookups get in place of an instance: from its own slot, or from a later registration of its name. */
const currentOf = ({ slot, point }: ServiceInstance): (ServiceInstance | undefined)[] => [
  slot?.instance,
  point.container.point(point.name).pipeline.lifetime?.slot?.instance,
];

/**
 * Disposes old instances once nothing uses them. Until then they stay on their container's list, so disposing the
 * container closes them too, in the right order.
 */
export class Drain {
  readonly #container: Container;
  readonly #graph: Dependents;
  readonly #timeout: number;
  readonly #report: (error: unknown) => void;
  readonly #retired = new WeakSet<ServiceInstance>();
  readonly #deadlines = new Set<() => void>();
  #previous: Promise<void> | undefined;
  #isClosed = false;

  constructor(container: Container, graph: Dependents, timeout: number, report: (error: unknown) => void) {
    this.#container = container;
    this.#graph = graph;
    this.#timeout = Math.min(timeout, LONGEST_DELAY);
    this.#report = report;
  }

  has(instance: ServiceInstance): boolean {
    return this.#retired.has(instance);
  }

  /** Takes instances that are no longer handed out. If nothing holds them up, gives the promise of their disposal. */
  retire(instances: ServiceInstance[]): Promise<void> | undefined {
    if (!instances.length) return undefined;
    for (const instance of instances) this.#retired.add(instance);
    // An earlier batch may still use what is in this one.
    const waits = [this.#previous, whenOpenScopesEnd(this.#container), ...runningCalls(instances)].filter(Boolean);

    const done = (async () => {
      if (waits.length) await this.#atMostTimeout(this.#idle(waits, instances));
      // The caller of `dirty` may be about to look the service up again, which shows if the object is still in use.
      else await Promise.resolve();
      if (!this.#isClosed) await this.dispose(instances);
    })().finally(() => {
      if (this.#previous === done) this.#previous = undefined;
    });
    this.#previous = done;
    return waits.length ? undefined : done;
  }

  /** Disposes instances that are still handed out, after the calls that are running on them now. */
  async evict(instances: ServiceInstance[]): Promise<void> {
    const calls = runningCalls(instances);
    if (calls.length) await this.#atMostTimeout(Promise.allSettled(calls));
    await this.dispose(instances);
  }

  async dispose(instances: ServiceInstance[]): Promise<void> {
    for (const instance of instances)
      if (currentOf(instance).some((each) => shareObject(instance, each))) releaseInstance(instance);
    await disposeInstances(instances).catch(this.#report);
    for (const instance of instances) if (this.has(instance)) this.#graph.remove(instance);
  }

  /** Disposes instances that were never handed out. */
  discard(instances: ServiceInstance[]): Promise<void> {
    for (const instance of instances) this.#retired.add(instance);
    return this.dispose(instances);
  }

  /** Leaves what is left to the container. */
  close(): void {
    this.#isClosed = true;
    for (const expire of this.#deadlines) expire();
  }

  async #idle(waits: unknown[], instances: ServiceInstance[]): Promise<void> {
    // Scopes and earlier calls can start more calls on an old instance.
    for (
      ;
      waits.length && instances.some((each) => this.#graph.named(each.point).has(each));
      waits = runningCalls(instances)
    ) {
      await Promise.allSettled(waits);
    }
  }

  #atMostTimeout(wait: Promise<unknown>): Promise<void> {
    return new Promise((resolve) => {
      const expire = (): void => {
        clearTimeout(timer);
        this.#deadlines.delete(expire);
        resolve();
      };
      const timer = setTimeout(expire, this.#timeout);
      this.#deadlines.add(expire);
      void wait.then(expire);
    });
  }
}
