import type { NeedleError } from '@needle/core';
import type { ServiceInstance } from '@needle/core/plugin';
import type { Change } from '../model/change.js';
import { briefly } from '../drain/deadlines.js';
import { keepsValue } from './replacement.js';
import type { RefreshResult } from '../model/types.js';
import { Aside } from './aside.js';
import { commit } from './commit.js';
import type { Context } from './context.js';
import { evict } from './evict.js';
import { inTurn } from './order.js';
import { Plan } from './plan.js';
import { Shadows } from './shadows.js';
import { perform, type Steps } from './steps.js';
import { Waits } from './waits.js';

export interface Committed {
  readonly result: RefreshResult;
  /** The disposal of the old instances, if nothing holds it up. */
  readonly disposal: Promise<void> | undefined;
}

/** A new factory run may need an async or exclusive service that the old one did not, and whose turn comes later. */
const isTooEarly = (error: unknown): boolean => (error as NeedleError | undefined)?.code === 'NOT_READY';

/**
 * One refresh. The plan decides what must go, and the successors are built and checked aside. Then all are swapped in
 * within one tick, or all are disposed.
 */
export class Transaction {
  readonly #context: Context;
  readonly #signal: AbortSignal;
  readonly #waits: Waits;
  readonly #shadows = new Shadows();
  readonly #aside: Aside;
  readonly plan: Plan;
  /** If it failed, the old instances that had been disposed to make room. */
  lost: ServiceInstance[] = [];

  /** `inherited` is what an earlier transaction lost. */
  constructor(context: Context, inherited: ServiceInstance[], signal: AbortSignal) {
    this.#context = context;
    this.#signal = signal;
    this.#waits = new Waits(context.deadlines, signal);
    this.plan = new Plan(context, this.#shadows, inherited);
    this.#aside = new Aside(this.plan, this.#shadows, this.#waits);
  }

  /** Whether it is at work on the instance. */
  concerns(instance: ServiceInstance): boolean {
    return this.plan.reaches(instance) || this.#shadows.has(instance);
  }

  /** Rebuilds `roots`, and all that turns out to need it. */
  async run(roots: ServiceInstance[], change: Change | undefined): Promise<Committed> {
    this.plan.force(roots);
    change?.begin(this.#aside.overlay);
    try {
      return await perform(this.#prepareAndCommit(change), this.#signal);
    } catch (error) {
      change?.end(false);
      await this.#rollBack();
      throw error;
    }
  }

  *#prepareAndCommit(change: Change | undefined): Steps<Committed> {
    const { plan } = this;
    while (plan.survey()) {
      // What a build of the program's will have read is not known before it ends.
      const unfinished = [...plan.agenda].filter((each) => each.status === 'building');
      for (const instance of unfinished) yield this.#waits.forEndOf(instance);
      if (!unfinished.length) yield* this.#workThroughAgenda();
    }
    // A factory may have disposed the container.
    this.#signal.throwIfAborted();
    change?.end(true);
    const { result, retired } = commit(plan, this.#shadows, this.#aside.successors(), this.#context);
    this.#end();
    return { result, disposal: this.#context.drain.retire(retired) };
  }

  /** Takes each instance in turn, until the agenda changes. What comes too early stays on it, while others succeed. */
  *#workThroughAgenda(): Steps {
    const { plan } = this;
    const turns = inTurn(plan.agenda, this.#context.graph);
    let putOff = 0;
    for (const instance of turns) {
      try {
        if (plan.isStale(instance)) yield* this.#replace(instance);
      } catch (error) {
        if (isTooEarly(error) && ++putOff < turns.length) continue;
        throw error;
      }
      plan.agenda.delete(instance);
      // A check comes before the dependents' turns, one of which may close an exclusive service.
      yield* this.#aside.checkHealth();
      if (plan.hasArrivals) return;
    }
  }

  *#replace(old: ServiceInstance): Steps {
    const { evicted } = this.plan;
    const isInTheWay = old.point.options.exclusive && old.slot && !evicted.has(old) && !keepsValue(old);
    if (isInTheWay) yield* evict(old, evicted, this.#waits, this.#context);
    yield* this.#aside.rebuild(old);
  }

  /** Disposes the new instances. A build that is still under way is given up, and disposed if it lands. */
  async #rollBack(): Promise<void> {
    this.lost = [...this.plan.evicted].filter((each) => !this.#shadows.has(each));
    const built = this.#end();
    const disposal = this.#context.drain.discard(built);
    // A newer value must not wait for this disposal, unless it needs the room.
    const needsRoom = built.some((each) => each.point.options.exclusive);
    await (needsRoom ? disposal : this.#waits.unlessCancelled(disposal));
    // When the container is disposed, the caller goes on once all is closed that can be without a wait.
    if ((this.#signal.reason as NeedleError | undefined)?.code === 'DISPOSED') {
      await briefly(Promise.allSettled([disposal, ...built.map((each) => each.promise)]));
    }
  }

  /** Gives all that was built aside. */
  #end(): ServiceInstance[] {
    this.#aside.end();
    this.plan.clear();
    return this.#shadows.dissolve();
  }
}
