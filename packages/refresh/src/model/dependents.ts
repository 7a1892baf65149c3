import type { Container, ServiceName, ServicePoint } from '@needle/core';
import { peekThrough, type ServiceInstance } from '@needle/core/plugin';

const NONE: ReadonlySet<ServiceInstance> = new Set();

/** The instances of one name, in any of its registrations. */
class Named extends Set<ServiceInstance> {
  /** Those that `holding` has yet to file. An instance has no object until it is built, or if deferred, until it is used. */
  readonly unfiled = new Set<ServiceInstance>();
  readonly byObject = new WeakMap<object, Set<ServiceInstance>>();
}

/** The graph's edges turned around, so that a refresh costs what it touches. */
export class Dependents {
  readonly #dependents = new WeakMap<ServiceInstance, Set<ServiceInstance>>();
  // By name and not by point, so that the instances of a registration that was replaced are found too.
  readonly #byName = new WeakMap<Container, Map<ServiceName, Named>>();
  /** The containers in `#byName`. A child registry may be dropped without being disposed. */
  #containers: WeakRef<Container>[] = [];
  /** Counts the edges that were ever added, so that an order can tell when it is out of date. */
  version = 0;

  add(instance: ServiceInstance): void {
    const { container, name } = instance.point;
    let names = this.#byName.get(container);
    if (!names) {
      this.#byName.set(container, (names = new Map()));
      const count = this.#containers.push(new WeakRef(container));
      // At each power of two.
      if (!(count & (count - 1))) this.#containers = this.#containers.filter((each) => each.deref());
    }
    const named = names.get(name) ?? new Named();
    names.set(name, named.add(instance));
    if (instance.point.isParameterized) named.unfiled.add(instance);
  }

  addEdge(instance: ServiceInstance, dependency: ServiceInstance): void {
    this.version++;
    // A prototype's stand-in has no build to be announced by, and an absent multiton key is kept only for its dependents.
    if (!dependency.slot && !this.named(dependency.point).has(dependency)) {
      this.add(dependency);
      for (const each of dependency.dependencies) this.addEdge(dependency, each);
    }
    this.#dependents.set(dependency, (this.#dependents.get(dependency) ?? new Set<ServiceInstance>()).add(instance));
  }

  remove(instance: ServiceInstance): void {
    const { container, name } = instance.point;
    const named = this.#byName.get(container)?.get(name);
    named?.delete(instance);
    named?.unfiled.delete(instance);
    named?.byObject.get(peekThrough(instance.value) as object)?.delete(instance);
    if (!named?.size) this.#byName.get(container)?.delete(name);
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

  /** The instances of a multiton that are `object`. It costs the same however many keys there are. */
  holding({ container, name }: ServicePoint, object: object): ReadonlySet<ServiceInstance> {
    const named = this.#byName.get(container)?.get(name);
    for (const each of named?.unfiled ?? []) {
      const own = peekThrough(each.value) as object;
      if (each.status === 'building' || (own === undefined && each.value !== undefined)) continue;
      named!.unfiled.delete(each);
      if (Object(own) === own)
        named!.byObject.set(own, (named!.byObject.get(own) ?? new Set<ServiceInstance>()).add(each));
    }
    return named?.byObject.get(object) ?? NONE;
  }

  all(): ServiceInstance[] {
    const lists = this.#containers.flatMap((each) => [...(this.#byName.get(each.deref()!)?.values() ?? [])]);
    return lists.flatMap((named) => [...named]);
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
