import type { Container, ServiceName, ServicePoint } from '@needle/core';
import type { ServiceInstance } from '@needle/core/plugin';

const NONE: ReadonlySet<ServiceInstance> = new Set();

/** The graph's edges turned around, so that a refresh costs what it touches. */
export class Dependents {
  readonly #dependents = new WeakMap<ServiceInstance, Set<ServiceInstance>>();
  // By name and not by point, so that the instances of a registration that was replaced are found too.
  readonly #byName = new WeakMap<Container, Map<ServiceName, Set<ServiceInstance>>>();
  /** Counts the edges that were ever added, so that an order can tell when it is out of date. */
  version = 0;

  add(instance: ServiceInstance): void {
    const { container, name } = instance.point;
    let names = this.#byName.get(container);
    if (!names) this.#byName.set(container, (names = new Map()));
    names.set(name, (names.get(name) ?? new Set<ServiceInstance>()).add(instance));
  }

  addEdge(instance: ServiceInstance, dependency: ServiceInstance): void {
    this.version++;
    // A prototype's stand-in has no build of its own to be announced by.
    if (!dependency.slot) this.add(dependency);
    this.#dependents.set(dependency, (this.#dependents.get(dependency) ?? new Set<ServiceInstance>()).add(instance));
  }

  remove(instance: ServiceInstance): void {
    this.#byName.get(instance.point.container)?.get(instance.point.name)?.delete(instance);
    for (const dependency of instance.dependencies) {
      this.#dependents.get(dependency)?.delete(instance);
      // A stand-in is never disposed, and is of interest only for its users.
      if (!dependency.slot && !this.of(dependency).size) this.remove(dependency);
    }
  }

  /** Makes all that depend on `old` depend on `successor`. */
  handOver(old: ServiceInstance, successor: ServiceInstance): void {
    for (const dependent of this.of(old)) {
      dependent.dependencies = dependent.dependencies.map((each) => (each === old ? successor : each));
      this.addEdge(dependent, successor);
    }
    this.#dependents.delete(old);
  }

  of(instance: ServiceInstance): ReadonlySet<ServiceInstance> {
    return this.#dependents.get(instance) ?? NONE;
  }

  named({ container, name }: ServicePoint): ReadonlySet<ServiceInstance> {
    return this.#byName.get(container)?.get(name) ?? NONE;
  }

  /** The instances that `counts` accepts, and all such that depend on them. */
  closure(instances: Iterable<ServiceInstance>, counts: (instance: ServiceInstance) => boolean): Set<ServiceInstance> {
    const found = new Set([...instances].filter(counts));
    for (const instance of found) {
      for (const dependent of this.of(instance)) if (counts(dependent)) found.add(dependent);
    }
    return found;
  }
}
