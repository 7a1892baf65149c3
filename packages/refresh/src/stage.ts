import { NeedleError, unwrap } from '@needle/core';
import {
  buildAside,
  inBuildOrder,
  type InstanceSlot,
  type Overlay,
  peekThrough,
  scopeOf,
  type ServiceInstance,
  unrecorded,
} from '@needle/core/plugin';
import type { Dependents } from './dependents.js';
import type { Drain } from './drain.js';
import { keepsValue } from './elements/replacement.js';
import { instancePer } from './lifetime.js';
import { stableProxies } from './stable-proxies.js';
import { readsOf } from './tracking/reads.js';
import type { RefreshResult } from './types.js';

export const namesOf = (instances: Iterable<ServiceInstance>): string[] => [
  ...new Set([...instances].map((instance) => instance.point.fullName)),
];

/** Whether its name has been registered again, so that its factory is out of date. */
const isObsolete = ({ point }: ServiceInstance): boolean => point.container.point(point.name) !== point;

/**
 * One refresh. New instances are built into shadows of the real slots, which only their own lookups see. `commit` moves
 * them all into the real slots in one tick, and `rollBack` leaves those as they were.
 */
export class Stage {
  readonly #graph: Dependents;
  readonly #drain: Drain;
  readonly #isInUse: (instance: ServiceInstance) => boolean;

  /** To be rebuilt whatever their dependencies do. */
  readonly #forced = new Set<ServiceInstance>();
  /** Every instance that the change could reach, and those of them that are neither kept nor superseded yet. */
  readonly #reached = new Set<ServiceInstance>();
  readonly #undecided = new Set<ServiceInstance>();
  /** Each instance that will go, with the shadow of its successor. */
  readonly #superseded = new Map<ServiceInstance, InstanceSlot>();
  readonly #shadowOf = new Map<InstanceSlot, InstanceSlot>();
  readonly #realSlotOf = new Map<InstanceSlot, InstanceSlot>();
  /** The slots of services that were registered again since their old instance was built. */
  readonly #newRegistrations = new Set<InstanceSlot>();
  /** The old instances that were disposed early, to make room for an exclusive one. */
  readonly evicted: Set<ServiceInstance>;
  #isOver = false;

  constructor(
    graph: Dependents,
    drain: Drain,
    isInUse: (instance: ServiceInstance) => boolean,
    lost: ServiceInstance[] = [],
  ) {
    this.evicted = new Set(lost);
    this.#graph = graph;
    this.#drain = drain;
    this.#isInUse = (instance) => isInUse(instance) || this.evicted.has(instance);
  }

  readonly overlay: Overlay = (slot, point, owner) => {
    if (this.#isOver || scopeOf(owner) || point.kind === 'namespace') return slot;
    const visible = this.#shadowOf.get(slot) ?? slot;
    const { instance } = visible;
    // A first build is kept aside too, since it may take a new instance as a dependency.
    if (!instance) return visible === slot ? this.#addShadow(slot) : visible;
    if (!this.#undecided.has(instance) || !this.#isStale(instance)) return visible;
    if (point.options.exclusive) throw new NeedleError('NOT_READY', `"${point.fullName}" must be disposed first.`);
    return this.#supersede(instance);
  };

  /** Whether this refresh is at work on the instance. */
  concerns(instance: ServiceInstance): boolean {
    return this.#reached.has(instance) || this.#realSlotOf.has(instance.slot!);
  }

  /** Rebuilds `roots` and what turns out to need it, and then calls `finish` in the same tick. */
  async run<T>(roots: Iterable<ServiceInstance>, finish: () => T): Promise<T> {
    for (const root of roots) this.#forced.add(root);
    // The program runs on while async services are built, and may build more on the old instances.
    for (let seeds = [...this.#forced]; seeds.length; seeds = this.#latecomers()) {
      const reached = this.#graph.closure(seeds, (each) => this.#isInUse(each) && !this.#superseded.has(each));
      const unfinished = [...reached].filter((each) => each.status === 'building');
      if (unfinished.length) {
        await Promise.allSettled(unfinished.flatMap((each) => each.promise ?? []));
        continue;
      }
      for (const instance of reached) {
        this.#reached.add(instance);
        this.#undecided.add(instance);
      }

      for (let queue = inBuildOrder(reached); queue.length;) {
        // A new factory run may need an async or exclusive service that the old one did not, and whose turn comes later.
        const putOff: ServiceInstance[] = [];
        for (const instance of queue) {
          try {
            const pending = this.#decide(instance);
            if (pending) await pending;
          } catch (error) {
            if ((error as NeedleError | undefined)?.code !== 'NOT_READY' || putOff.push(instance) === queue.length)
              throw error;
          }
        }
        queue = putOff;
      }
    }
    return finish();
  }

  /** Swaps the new instances in. Gives what was done, and the instances that have gone out of use. */
  commit(): { result: RefreshResult; retired: ServiceInstance[] } {
    const retired = [...this.#superseded.keys()].filter((old) => old.slot);
    const shadows = [
      ...this.#superseded.values(),
      ...[...this.#newRegistrations].map((slot) => this.#shadowOf.get(slot)),
    ];
    const rebuilt = shadows.flatMap((shadow) => shadow?.instance ?? []);
    const kept = [...this.#reached].filter((each) => !this.#superseded.has(each));

    for (const old of retired) {
      const successor = this.#successorOf(old);
      if (!successor) continue;
      for (const dependent of this.#graph.of(old)) {
        if (!this.#superseded.has(dependent) && !this.#drain.has(dependent))
          readsOf(dependent, old.value)?.moveTo(successor.value);
      }
      if (old.point.options.tracked || Object.is(old.value, successor.value)) this.#graph.handOver(old, successor);
    }
    for (const [slot, shadow] of this.#shadowOf) slot.instance = shadow.instance;
    const result = { rebuilt: namesOf(inBuildOrder(rebuilt)), kept: namesOf(kept) };
    this.#end();
    return { result, retired };
  }

  /** Disposes the new instances. */
  async rollBack(): Promise<void> {
    const built = this.#end();
    const discard = (instances: ServiceInstance[]): Promise<void> => this.#drain.discard(instances);
    for (const each of built)
      if (each.status === 'building')
        each.promise!.then(
          () => discard([each]),
          () => {},
        );
    await discard(built.filter((each) => each.status !== 'building'));
  }

  /** Points the new instances at the real slots, and lets go of everything. */
  #end(): ServiceInstance[] {
    const built = [...this.#realSlotOf].flatMap(([{ instance }, slot]) =>
      instance ? Object.assign(instance, { slot, overlay: undefined }) : [],
    );
    this.#isOver = true;
    for (const each of [
      this.#forced,
      this.#reached,
      this.#undecided,
      this.#superseded,
      this.#shadowOf,
      this.#realSlotOf,
      this.#newRegistrations,
    ])
      each.clear();
    return built;
  }

  #addShadow(slot: InstanceSlot): InstanceSlot {
    const shadow = { instance: undefined };
    this.#shadowOf.set(slot, shadow);
    this.#realSlotOf.set(shadow, slot);
    return shadow;
  }

  #supersede(instance: ServiceInstance): InstanceSlot {
    const slot = this.#realSlotOf.get(instance.slot!) ?? instance.slot;
    const isHeld = slot && (this.#shadowOf.get(slot) ?? slot).instance === instance;
    // A prototype's stand-in, and an instance that its pipeline has forgotten, have no successor.
    const shadow = isHeld ? this.#addShadow(slot) : { instance: undefined };
    this.#undecided.delete(instance);
    this.#superseded.set(instance, shadow);
    return shadow;
  }

  #successorOf(instance: ServiceInstance): ServiceInstance | undefined {
    let successor: ServiceInstance | undefined = instance;
    while (successor && this.#superseded.has(successor)) successor = this.#superseded.get(successor)!.instance;
    return successor;
  }

  /** Whether `dependent` would get something else from `dependency` now. */
  #hasChanged(dependency: ServiceInstance, dependent: ServiceInstance): boolean {
    if (!this.#superseded.has(dependency)) return false;
    // A prototype's stand-in stays, and what is built here has run that prototype anew.
    if (!dependency.slot) return !this.#realSlotOf.has(dependent.slot!);
    const successor = this.#successorOf(dependency);
    if (successor?.status !== 'ready' || dependency.status === 'disposed') return true;
    const reads = readsOf(dependent, dependency.value);
    if (reads) return !reads.holdIn(successor.value);
    return !Object.is(successor.value, dependency.value) || stableProxies.has(successor.value as object);
  }

  /** In a cycle, or ahead of its turn, an instance has undecided dependencies. Their fate is taken as its own. */
  #isStale(instance: ServiceInstance): boolean {
    const walk = new Set([instance]);
    for (const each of walk) {
      if (this.#forced.has(each) || this.evicted.has(each)) return true;
      for (const dependency of each.dependencies) {
        if (this.#hasChanged(dependency, each)) return true;
        if (this.#undecided.has(dependency)) walk.add(dependency);
      }
    }
    return false;
  }

  /** Keeps or rebuilds one instance. Gives a promise only if there is something to wait for. */
  #decide(instance: ServiceInstance): Promise<unknown> | undefined {
    if (this.#undecided.has(instance) && !this.#isStale(instance)) {
      this.#undecided.delete(instance);
      return undefined;
    }
    if (instance.point.options.exclusive && instance.slot && !this.evicted.has(instance) && !keepsValue(instance)) {
      return this.#evict(instance).then(() => this.#rebuild(instance));
    }
    return this.#rebuild(instance);
  }

  async #evict(instance: ServiceInstance): Promise<void> {
    const tried = new Set<ServiceInstance>();
    const isLeft = (each: ServiceInstance): boolean =>
      each.status === 'ready' && each.point.kind !== 'namespace' && !tried.has(each);
    this.evicted.add(instance);
    // While a disposer runs, the program may build more on its instance.
    for (let doomed = this.#graph.closure([instance], isLeft); doomed.size;) {
      for (const each of doomed) {
        tried.add(each);
        if (!this.#drain.has(each)) this.evicted.add(each);
      }
      await this.#drain.evict([...doomed]);
      doomed = this.#graph.closure(
        [...tried].flatMap((each) => [...this.#graph.of(each)]),
        isLeft,
      );
    }
  }

  #rebuild(old: ServiceInstance): Promise<unknown> | undefined {
    const shadow = this.#superseded.get(old) ?? this.#supersede(old);
    if (!this.#realSlotOf.has(shadow)) return undefined;
    if (isObsolete(old)) return this.#buildNewRegistration(old);

    const successor = shadow.instance ?? buildAside(old, shadow, this.overlay);
    if (successor.status === 'building') return successor.promise;
    this.#buildIfWasUsed(old, successor.value);
    return undefined;
  }

  /** A deferred service that was in use is built now, while its failure can still stop the refresh. */
  #buildIfWasUsed(old: ServiceInstance, value: unknown): void {
    if (peekThrough(old.value) !== undefined) unrecorded(() => unwrap(value), this.overlay);
  }

  #buildNewRegistration(old: ServiceInstance): Promise<unknown> | undefined {
    const { container, name } = old.point;
    const point = container.point(name);
    if (instancePer(point) !== 'container' || point.kind === 'namespace') return undefined;
    this.#newRegistrations.add(point.pipeline.lifetime!.slot!);
    if (point.isAsync) return unrecorded(() => container.resolve(name), this.overlay);
    this.#buildIfWasUsed(
      old,
      unrecorded(() => container.get(name), this.overlay),
    );
    return undefined;
  }

  /** The instances that still stand on something that will go. */
  #latecomers(): ServiceInstance[] {
    const late = [...this.#forced].filter((each) => !this.#superseded.has(each) && this.#isInUse(each));
    for (const [slot, shadow] of this.#shadowOf) {
      // The program built a service for the first time, and so did this refresh.
      const rival = slot.instance;
      if (!rival || this.#superseded.has(rival)) continue;
      if (rival.status === 'building') late.push(rival);
      else if (shadow.instance) this.#superseded.set(rival, shadow);
      else this.#shadowOf.delete(slot);
    }
    for (const old of this.#superseded.keys()) {
      for (const dependent of this.#graph.of(old)) {
        const isLeft = !this.#superseded.has(dependent) && this.#isInUse(dependent);
        if (isLeft && this.#hasChanged(old, dependent)) late.push(dependent);
      }
    }
    return late;
  }
}
