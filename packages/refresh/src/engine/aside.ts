import { NeedleError, type ServicePoint, unwrap } from '@needle/core';
import {
  buildAside,
  checkHealth,
  type InstanceSlot,
  type Overlay,
  peekThrough,
  scopeOf,
  type ServiceInstance,
  unrecorded,
} from '@needle/core/plugin';
import { instancePer } from '../model/lifetime.js';
import type { Plan } from './plan.js';
import type { Shadows } from './shadows.js';
import type { Steps } from './steps.js';
import type { Waits } from './waits.js';

/** Only a lifetime knows which slot a lookup leads to, so the overlay notes it on the way. */
interface Search {
  readonly point: ServicePoint;
  slot?: InstanceSlot;
}

/** The arguments that lead to the counterpart of `old` in a later registration, if that can have one. */
function argumentsFor(old: ServiceInstance, point: ServicePoint): readonly unknown[] | undefined {
  const per = instancePer(point);
  if (per === 'container' && point.kind !== 'namespace') return [];
  return per === 'arguments' && instancePer(old.point) === per ? (old.args ?? []) : undefined;
}

/** Builds the new instances into shadows, where the program does not see them. */
export class Aside {
  readonly #plan: Plan;
  readonly #shadows: Shadows;
  readonly #waits: Waits;
  /** The shadows of services that have a health check, until that has run. */
  readonly #unchecked = new Set<InstanceSlot>();
  /** The slots of services that were registered again since their old instances were built. */
  readonly #newRegistrations = new Set<InstanceSlot>();
  #search: Search | undefined;
  #isOver = false;

  constructor(plan: Plan, shadows: Shadows, waits: Waits) {
    this.#plan = plan;
    this.#shadows = shadows;
    this.#waits = waits;
  }

  /** Every lookup of a new instance passes here. */
  readonly overlay: Overlay = (slot, point, owner) => {
    if (this.#isOver || scopeOf(owner) || point.kind === 'namespace') return slot;
    const chosen = this.#slotFor(slot, point);
    if (this.#search?.point === point) this.#search.slot ??= chosen;
    if (!chosen.instance && point.options.healthCheck) this.#unchecked.add(chosen);
    return chosen;
  };

  /** Builds the successor of an instance, unless a lookup has done so ahead of its turn. */
  *rebuild(old: ServiceInstance): Steps {
    const shadow = this.#plan.supersede(old);
    if (!shadow) return;
    const point = old.point.container.point(old.point.name);
    const successor = point === old.point ? yield* this.#buildAgain(old, shadow) : yield* this.#buildAnew(old, point);
    // A deferred service that was in use is built now, while its failure can still stop the refresh.
    if (successor && peekThrough(successor.value) === undefined && peekThrough(old.value) !== undefined) {
      unrecorded(() => unwrap(successor.value), this.overlay);
    }
  }

  /** Checks what has been built since the last call. A deferred service stays unchecked while it is unused. */
  *checkHealth(): Steps {
    for (const shadow of this.#unchecked) {
      if (shadow.instance?.status === 'building') yield this.#waits.forEndOf(shadow.instance);
      const check = shadow.instance && checkHealth(shadow.instance);
      if (!check) continue;
      this.#unchecked.delete(shadow);
      yield this.#waits.for(shadow.instance!, check);
    }
  }

  /** The new instances that take the place of old ones. */
  successors(): ServiceInstance[] {
    return [...this.#plan.superseded.values(), ...this.#newRegistrations]
      .flatMap((slot) => slot?.instance ?? [])
      .filter((instance) => this.#shadows.has(instance));
  }

  /** From now on, lookups through what was built here are like any other. */
  end(): void {
    this.#isOver = true;
    this.#search = undefined;
    this.#newRegistrations.clear();
    this.#unchecked.clear();
  }

  #slotFor(slot: InstanceSlot, point: ServicePoint): InstanceSlot {
    const visible = this.#shadows.over(slot);
    const { instance } = visible;
    // A first build is kept aside too, since it may take a new instance as a dependency.
    if (!instance) return visible === slot ? this.#shadows.cover(slot) : visible;
    if (instance.status === 'building' || !this.#plan.isStale(instance)) return visible;
    if (point.options.exclusive) throw new NeedleError('NOT_READY', `"${point.fullName}" must be disposed first.`);
    return this.#plan.supersede(instance)!;
  }

  *#buildAgain(old: ServiceInstance, shadow: InstanceSlot): Steps<ServiceInstance> {
    if (!shadow.instance && old.point.options.healthCheck) this.#unchecked.add(shadow);
    const successor = shadow.instance ?? buildAside(old, shadow, this.overlay);
    if (successor.status === 'building') yield this.#waits.for(successor, successor.promise!);
    return successor;
  }

  /** Builds what the name of `old` has come to stand for. */
  *#buildAnew(old: ServiceInstance, point: ServicePoint): Steps<ServiceInstance | undefined> {
    const args = argumentsFor(old, point);
    if (!args) return undefined;
    const { container, name, isAsync } = point;
    const search: Search = (this.#search = { point });
    const value = unrecorded(
      () => (isAsync ? container.resolve(name, ...args) : container.get(name, ...args)),
      this.overlay,
    );
    if (search.slot) this.#newRegistrations.add(search.slot);
    if (isAsync) yield this.#waits.for(search.slot?.instance ?? old, value as Promise<unknown>);
    return search.slot?.instance;
  }
}
