import { absenceOf, type InstanceSlot, type ServiceInstance } from '@needle/core/plugin';
import type { Dependents } from '../model/dependents.js';
import { stableProxies } from '../model/stable-proxies.js';
import { readsOf } from '../data/reads.js';
import { isInUse } from '../model/instances.js';
import type { StagedSlots } from './staged-slots.js';

const isAwaited = ({ status, point }: ServiceInstance): boolean => status === 'building' && point.isAsync;

/** Decides which instances a refresh keeps, and which it supersedes. It builds and disposes nothing. */
export class RefreshPlan {
  readonly #graph: Dependents;
  readonly #slots: StagedSlots;

  /** To be rebuilt whatever their dependencies do. */
  readonly #forced = new Set<ServiceInstance>();
  /** Every instance that the change could reach. */
  readonly #reached = new Set<ServiceInstance>();
  /** Those of them that are yet to be kept or rebuilt. */
  readonly agenda = new Set<ServiceInstance>();
  /** Each instance that will go, with the staged slot of its successor if it is to have one. */
  readonly superseded = new Map<ServiceInstance, InstanceSlot | undefined>();
  /** The successors that belong to a new registration, and so are in another slot. */
  readonly redefined = new Map<ServiceInstance, ServiceInstance>();
  /** The instances that were disposed early, to make room for an exclusive one. */
  readonly displaced: Set<ServiceInstance>;
  /** The instances whose stop hooks ran early for the same reason. They must be rebuilt even if the refresh fails. */
  readonly stopped = new Set<ServiceInstance>();
  /** The agenda has grown since the last survey. */
  hasArrivals = false;

  /** `lost` is what an earlier refresh stopped or disposed before it failed. */
  constructor(graph: Dependents, slots: StagedSlots, lost: ServiceInstance[]) {
    this.#graph = graph;
    this.#slots = slots;
    this.displaced = new Set(lost.filter((each) => !isInUse(each)));
    for (const each of lost.filter(isInUse)) this.stopped.add(each);
    this.force(lost);
  }

  force(instances: ServiceInstance[]): void {
    for (const instance of instances) this.#forced.add(instance);
  }

  /** Whether the refresh is at work on the instance. */
  concerns(instance: ServiceInstance): boolean {
    return this.#reached.has(instance) || !!instance.overlay;
  }

  /**
   * Brings the agenda up to date, and says whether there is anything on it. The program runs on while a refresh waits,
   * and may build more on the old instances, so the refresh is complete only in the tick in which this finds nothing.
   */
  survey(): boolean {
    const seeds = [...this.#forced, ...this.displaced, ...this.#settleRivalries(), ...this.#leftBehind()];
    this.#admit(this.#graph.closure(seeds, this.#stands));
    for (const each of this.agenda) if (!this.#stands(each) && !this.superseded.has(each)) this.agenda.delete(each);
    this.hasArrivals = false;
    return this.agenda.size > 0;
  }

  /**
   * Hears that the program has built something on an old instance, or first used a deferred service that needs one.
   * The next survey would find that too, but what is rebuilt until then would take it, and have to be rebuilt again.
   */
  notice(dependent: ServiceInstance, dependency: ServiceInstance): void {
    if (!this.#reached.has(dependency) || dependent.overlay) return;
    const isNew = (each: ServiceInstance): boolean => this.#stands(each) && !this.agenda.has(each) && !isAwaited(each);
    const arrivals = this.#graph.closure([dependent], isNew);
    this.#admit(arrivals);
    this.hasArrivals ||= arrivals.size > 0;
  }

  /** Whether the instance must go. In a cycle, or ahead of its turn, it shares the fate of its undecided dependencies. */
  isStale(instance: ServiceInstance): boolean {
    if (!this.agenda.has(instance)) return false;
    const walk = new Set([instance]);
    for (const each of walk) {
      if (this.#forced.has(each) || this.displaced.has(each) || this.superseded.has(each)) return true;
      for (const dependency of each.dependencies) {
        if (this.#hasChanged(dependency, each)) return true;
        if (this.agenda.has(dependency) && !this.superseded.has(dependency)) walk.add(dependency);
      }
    }
    return false;
  }

  /** Settles that the instance goes, and returns the staged slot for its successor. */
  supersede(instance: ServiceInstance): InstanceSlot | undefined {
    if (!this.superseded.has(instance)) this.superseded.set(instance, this.#slots.hide(instance));
    return this.superseded.get(instance);
  }

  /** What takes the place of an instance in the end. */
  successorOf(instance: ServiceInstance): ServiceInstance | undefined {
    let successor: ServiceInstance | undefined = instance;
    while (successor && this.superseded.has(successor))
      successor = this.redefined.get(successor) ?? this.superseded.get(successor)?.instance;
    return successor;
  }

  /** The old instances that were reached, and stay. */
  kept(): ServiceInstance[] {
    return [...this.#reached].filter((each) => this.#stands(each) && !each.overlay);
  }

  /** Lets go of every instance. A build that never ends can hold on to its refresh. */
  clear(): void {
    for (const each of [this.#forced, this.#reached, this.agenda, this.superseded, this.displaced, this.stopped])
      each.clear();
    this.redefined.clear();
  }

  /** Whether the instance has a place in the program, and no decision has taken that from it. */
  readonly #stands = (instance: ServiceInstance): boolean =>
    (isInUse(instance) || this.displaced.has(instance)) && !this.superseded.has(instance);

  #admit(instances: Set<ServiceInstance>): void {
    for (const instance of instances) {
      this.#reached.add(instance);
      this.agenda.add(instance);
    }
  }

  /** Whether `dependent` would get something else from `dependency` now. */
  #hasChanged(dependency: ServiceInstance, dependent: ServiceInstance): boolean {
    if (!this.superseded.has(dependency)) return false;
    // A prototype's stand-in stays, as does an absent multiton key. A staged instance has run that factory again.
    if (!dependency.slot) return !dependent.overlay;
    const successor = this.successorOf(dependency);
    if (absenceOf(dependency)) return !successor || !absenceOf(successor);
    if (successor?.status !== 'ready' || this.displaced.has(dependency)) return true;
    const reads = readsOf(dependent, dependency.value);
    if (reads) return !reads.holdIn(successor.value);
    return !Object.is(successor.value, dependency.value) || stableProxies.has(successor.value as object);
  }

  /**
   * Where the program and the refresh have each built a service for the first time, the refresh's instance wins. Returns
   * those of the program that are still being built.
   */
  *#settleRivalries(): Iterable<ServiceInstance> {
    for (const [slot, staged] of this.#slots.pairs()) {
      const rival = slot.instance;
      if (!rival || this.superseded.has(rival)) continue;
      if (rival.status === 'building') yield rival;
      else if (staged.instance) this.superseded.set(rival, staged);
      else this.#slots.uncover(slot);
    }
  }

  /** The instances that still stand on something that will go. */
  *#leftBehind(): Iterable<ServiceInstance> {
    for (const old of this.superseded.keys()) {
      for (const dependent of this.#graph.of(old)) {
        if (this.#stands(dependent) && this.#hasChanged(old, dependent)) yield dependent;
      }
    }
  }
}
