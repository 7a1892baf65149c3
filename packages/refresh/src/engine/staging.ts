import { NeedleError, type ServicePoint, unwrap } from '@needle/core';
import {
  absenceOf,
  buildAside,
  type InstanceSlot,
  isAbsentError,
  type Overlay,
  peekThrough,
  scopeOf,
  type ServiceInstance,
  unrecorded,
} from '@needle/core/plugin';
import type { Dependents } from '../model/dependents.js';
import { isInUse, latestOf } from '../model/instances.js';
import { instancePer, isEager } from '../model/lifetime.js';
import type { RefreshPlan } from './plan.js';
import type { StagedSlots } from './staged-slots.js';
import type { Steps } from './steps.js';

/** Only a lifetime knows which slot a lookup leads to, so the overlay notes it on the way. */
interface Search {
  readonly point: ServicePoint;
  slot?: InstanceSlot;
}

type Wait = (instance: ServiceInstance, work: Promise<unknown>) => Promise<unknown>;

/** The arguments that lead to the counterpart of `old` in a later registration, if that can have one. */
function argumentsFor(old: ServiceInstance, point: ServicePoint): readonly unknown[] | undefined {
  const per = instancePer(point);
  if (per === 'container' && point.kind !== 'namespace') return [];
  return per === 'arguments' && instancePer(old.point) === per ? (old.args ?? []) : undefined;
}

/** Builds the new instances into staged slots, where the program does not see them. */
export class Staging {
  readonly #plan: RefreshPlan;
  readonly #slots: StagedSlots;
  readonly #graph: Dependents;
  readonly #wait: Wait;
  /** The slots of the services that were built by name, since their registration is new. */
  readonly #newRegistrations = new Set<InstanceSlot>();
  /** The old instances whose successors turned out to be absent. */
  readonly gone = new Set<ServiceInstance>();
  #search: Search | undefined;
  #isOver = false;

  constructor(plan: RefreshPlan, slots: StagedSlots, graph: Dependents, wait: Wait) {
    this.#plan = plan;
    this.#slots = slots;
    this.#graph = graph;
    this.#wait = wait;
  }

  /** Every lookup of a new instance passes here. */
  readonly overlay: Overlay = (slot, point, owner) => {
    if (this.#isOver || scopeOf(owner) || point.kind === 'namespace') return slot;
    const chosen = this.#slotFor(slot, point);
    if (this.#search?.point === point) this.#search.slot ??= chosen;
    return chosen;
  };

  /** The registration that an instance's successor will have. A draft may have replaced or removed it. */
  pointFor(old: ServiceInstance): ServicePoint | undefined {
    return unrecorded(() => latestOf(old.point), this.overlay);
  }

  /** Builds the successor of an instance, unless a lookup has done so ahead of its turn. */
  *rebuild(old: ServiceInstance): Steps {
    const staged = this.#plan.supersede(old);
    const point = this.pointFor(old);
    if (!staged || !point) return;
    // A lazy service that comes back waits for its first lookup.
    if (absenceOf(old) && !isEager(point) && !this.#graph.of(old).size) return;
    try {
      const args = argumentsFor(old, point);
      const successor =
        point === old.point ? yield* this.#buildAgain(old, staged) : args && (yield* this.build(point, args));
      // Tracked data is compared by key, also where it has been registered anew.
      if (successor && point !== old.point && point.options.tracked && old.point.options.tracked)
        this.#plan.redefined.set(old, successor);
      if (successor && absenceOf(successor)) this.gone.add(old);
      // A deferred service that was in use is built now, while its failure can still stop the refresh.
      else if (successor && peekThrough(successor.value) === undefined && peekThrough(old.value) !== undefined) {
        unrecorded(() => unwrap(successor.value), this.overlay);
      }
    } catch (error) {
      if (!isAbsentError(error)) throw error;
      this.gone.add(old);
    }
  }

  /** Builds a service by its name. */
  *build(point: ServicePoint, args: readonly unknown[] = []): Steps<ServiceInstance | undefined> {
    const { container, name, isAsync } = point;
    const search: Search = (this.#search = { point });
    const value = unrecorded(
      () => (isAsync ? container.resolve(name, ...args) : container.get(name, ...args)),
      this.overlay,
    );
    if (search.slot && !point.options.builtIn) this.#newRegistrations.add(search.slot);
    const build = search.slot?.instance;
    if (isAsync) yield build ? this.#wait(build, value as Promise<unknown>) : (value as Promise<unknown>);
    return search.slot?.instance;
  }

  /** The new instances that take the place of old ones, or were built by name. */
  successors(): ServiceInstance[] {
    return [...this.#plan.superseded.values(), ...this.#newRegistrations]
      .flatMap((slot) => slot?.instance ?? [])
      .filter((instance) => instance.overlay && !absenceOf(instance));
  }

  /** From now on, lookups through what was built here are like any other. */
  end(): void {
    this.#isOver = true;
    this.#search = undefined;
    this.#newRegistrations.clear();
    this.gone.clear();
  }

  #slotFor(slot: InstanceSlot, point: ServicePoint): InstanceSlot {
    const visible = this.#slots.over(slot);
    const { instance } = visible;
    const { exclusive } = point.options;
    if (instance && (instance.status === 'building' || !this.#plan.isStale(instance))) return visible;
    if (exclusive && (instance ? !absenceOf(instance) : this.#hasOpenPredecessor(point))) {
      throw new NeedleError('NOT_READY', `"${point.fullName}" must be disposed first.`);
    }
    if (instance) return this.#plan.supersede(instance)!;
    // A first build is staged too, since it may depend on a new instance. If it is exclusive, the program must share it.
    return visible === slot && !exclusive ? this.#slots.cover(slot) : visible;
  }

  /** Whether an earlier registration of an exclusive service has an instance that this refresh has yet to close. */
  #hasOpenPredecessor(point: ServicePoint): boolean {
    const isInTheWay = (each: ServiceInstance): boolean =>
      each.point !== point && isInUse(each) && this.#plan.agenda.has(each) && !this.#plan.superseded.has(each);
    return !point.isParameterized && [...this.#graph.named(point)].some(isInTheWay);
  }

  *#buildAgain(old: ServiceInstance, staged: InstanceSlot): Steps<ServiceInstance> {
    const successor = staged.instance ?? buildAside(old, staged, this.overlay);
    if (successor.status === 'building') yield this.#wait(successor, successor.promise!);
    return successor;
  }
}
