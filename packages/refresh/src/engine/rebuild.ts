import { NeedleError, type ServicePoint } from '@needle/core';
import {
  absenceOf,
  beginTransaction,
  inBuildOrder,
  isAbsentError,
  labelOf,
  type ServiceInstance,
  type StagedTransaction,
} from '@needle/core/plugin';
import { readsOf } from '../data/reads.js';
import { briefly, watchWait } from '../drain/long-waits.js';
import type { Reach, RefreshRequest } from '../model/change.js';
import type { Installation } from '../model/installation.js';
import { isInUse, namesOf } from '../model/instances.js';
import type { RefreshResult } from '../model/types.js';
import { commit, type Committed } from './commit.js';
import { makeRoom } from './exclusive.js';
import { inTurn } from './order.js';
import { RefreshPlan } from './plan.js';
import { keepsValue } from './replacement.js';
import { StagedSlots } from './staged-slots.js';
import { Staging } from './staging.js';
import { perform, type Steps, unlessCancelled } from './steps.js';
import type { RefreshTree } from './tree.js';

export type Rebuilt = Committed & { readonly result: RefreshResult };

/** A new factory run may need an async or exclusive service that the old one did not, and whose turn comes later. */
const isTooEarly = (error: unknown): boolean => (error as NeedleError | undefined)?.code === 'NOT_READY';

/** A key whose configuration has gone would block every later change, so the error says how to let it go. */
function adviseOnKey(error: unknown, old: ServiceInstance): void {
  if (!old.point.isParameterized || !(error instanceof NeedleError) || error.code !== 'BUILD_FAILED') return;
  error.message += `\nIf ${labelOf(old)} should no longer exist, throw absent() in its factory, or evict() it first.`;
}

/**
 * One refresh. The plan decides what must go, and core's transaction owns the successors while they are built and
 * checked. Then all are swapped in within one tick, or all are rolled back.
 */
export class Rebuild {
  readonly tree: RefreshTree;
  readonly installation: Installation;
  readonly signal: AbortSignal;
  readonly plan: RefreshPlan;
  readonly transaction: StagedTransaction;
  /** If it failed, the old instances that had been stopped or disposed to make room. */
  lost: ServiceInstance[] = [];
  readonly #request: RefreshRequest;
  readonly #slots = new StagedSlots();
  readonly #staging: Staging;
  #reach: Reach | undefined;
  /** The new eager services that are yet to be built. */
  #eager = new Set<ServicePoint>();

  /** `inherited` is what an earlier refresh lost. */
  constructor(
    request: RefreshRequest,
    inherited: ServiceInstance[],
    tree: RefreshTree,
    installation: Installation,
    signal: AbortSignal,
  ) {
    this.#request = request;
    this.tree = tree;
    this.installation = installation;
    this.signal = signal;
    this.plan = new RefreshPlan(tree.graph, this.#slots, inherited);
    this.#staging = new Staging(this.plan, this.#slots, tree.graph, this.#wait);
    const { container, settings } = installation;
    this.transaction = beginTransaction(container, this.#staging.overlay, { timeout: settings.timeout, signal });
  }

  async run(): Promise<Rebuilt> {
    this.tree.plans.add(this.plan);
    try {
      return await perform(this.#prepareAndCommit(), this.transaction.throwIfFailed);
    } catch (error) {
      await this.#rollBack();
      throw error;
    }
  }

  readonly #wait = (instance: ServiceInstance, work: Promise<unknown>): Promise<unknown> =>
    watchWait(this.installation, [instance], this.transaction.wait(instance, work));

  /** Waits for a build that someone else has begun. If it fails, that is their concern. */
  waitForEndOf(instance: ServiceInstance): Promise<unknown> {
    return this.#wait(instance, Promise.allSettled([instance.promise]));
  }

  *#prepareAndCommit(): Steps<Rebuilt> {
    const { plan, transaction } = this;
    const { roots, change } = this.#request;
    const beginning = change?.begin(this.#staging.overlay);
    if (beginning) yield Promise.race([beginning, unlessCancelled(new Promise(() => {}), this.signal)]);
    const reach = (this.#reach = change?.reach?.());
    this.#eager = new Set(reach?.eager);
    // What a block has looked up may stand on definitions that it went on to change.
    plan.force([...roots, ...[...transaction.builds].filter((each) => each.slot && each.point.kind === 'factory')]);

    for (;;) {
      plan.force(reach?.stale() ?? []);
      const hasWork = plan.survey() || this.#eager.size > 0;
      // What a build of the program's will have read is not known before it ends, nor whether a staged one is healthy.
      const candidates = hasWork
        ? [...plan.agenda]
        : [...transaction.builds].filter((each) => each.point.options.healthCheck);
      const unfinished = candidates.filter((each) => each.status === 'building');
      for (const instance of unfinished) yield this.waitForEndOf(instance);
      if (unfinished.length) continue;
      if (hasWork) yield* this.#workThroughAgenda();
      else if (!(yield* this.#checkHealth())) break;
    }
    // A factory may have disposed the container.
    transaction.throwIfFailed();
    reach?.check((instance) => isInUse(instance) && !plan.superseded.has(instance));
    return this.#commit();
  }

  /** Takes each instance in turn, until the agenda changes. What comes too early stays on it, while others succeed. */
  *#workThroughAgenda(): Steps {
    const { plan } = this;
    const eager = [...this.#eager];
    const turns = [
      ...eager.filter((each) => each.isAsync),
      ...inTurn(plan.agenda, this.tree.graph),
      ...eager.filter((each) => !each.isAsync),
    ];
    let putOff = 0;
    for (const turn of turns) {
      try {
        if (!('point' in turn)) yield* this.#staging.build(turn);
        else if (plan.isStale(turn)) yield* this.#replace(turn);
      } catch (error) {
        if (isTooEarly(error) && ++putOff < turns.length) continue;
        if ('point' in turn) adviseOnKey(error, turn);
        if (!isAbsentError(error)) throw error;
      }
      if ('point' in turn) plan.agenda.delete(turn);
      else this.#eager.delete(turn);
      // A check comes before the dependents' turns, one of which may close an exclusive service.
      yield* this.#checkHealth();
      if (plan.hasArrivals) return;
    }
  }

  /** Checks what has been built since the last call, and returns whether there was anything to check. */
  *#checkHealth(): Steps<boolean> {
    let hasChecked = false;
    for (const [instance, check] of this.transaction.checks()) {
      hasChecked = true;
      yield this.#wait(instance, check);
    }
    return hasChecked;
  }

  *#replace(old: ServiceInstance): Steps {
    const { plan } = this;
    const { roots, dropsRoots } = this.#request;
    const isOpen = old.slot && !absenceOf(old) && !plan.displaced.has(old);
    const exclusive = old.point.options.exclusive || this.#staging.pointFor(old)?.options.exclusive;
    if (exclusive && isOpen && !keepsValue(old)) yield* makeRoom(old, this);
    if (dropsRoots && roots.includes(old)) plan.supersede(old);
    else yield* this.#staging.rebuild(old);
  }

  /** Swaps the new instances in. It runs no factory and no disposer, so it cannot fail halfway. */
  #commit(): Rebuilt {
    const { plan } = this;
    this.#request.change?.end(true);
    this.#handOver();
    this.#slots.swapIn();
    const rebuilt = new Set(namesOf(inBuildOrder(this.#staging.successors())));
    const gone = namesOf([...this.#staging.gone].filter((each) => !absenceOf(each) && !each.overlay));
    const removed = new Set([...gone, ...(this.#reach?.removed ?? [])]);
    // A multiton counts as kept only if all of its instances were.
    const kept = namesOf(plan.kept().filter((each) => !absenceOf(each))).filter(
      (name) => !rebuilt.has(name) && !removed.has(name),
    );
    const retired = [...plan.superseded.keys()].filter((old) => old.slot);
    this.#end();
    const result = { rebuilt: [...rebuilt], kept, ...(removed.size > 0 && { removed: [...removed] }) };
    return { result, ...commit(this.transaction, retired, this.tree, this.installation) };
  }

  /** Attaches the instances that stay to the successors of their dependencies, so that the next change reaches them. */
  #handOver(): void {
    const { plan } = this;
    const { graph } = this.tree;
    for (const old of plan.superseded.keys()) {
      const successor = plan.successorOf(old);
      if (!successor || (absenceOf(successor) && !absenceOf(old))) continue;
      for (const dependent of graph.of(old)) {
        if (!plan.superseded.has(dependent) && isInUse(dependent)) readsOf(dependent, old.value)?.follow(successor);
      }
      if (old.point.options.tracked || Object.is(old.value, successor.value)) graph.handOver(old, successor);
    }
  }

  /** Disposes the new instances. A build that is still under way is given up, and disposed if it ever ends. */
  async #rollBack(): Promise<void> {
    const { plan, transaction, signal } = this;
    const built = [...transaction.builds];
    this.#request.change?.end(false);
    this.lost = [...new Set([...plan.displaced, ...plan.stopped])].filter((each) => !each.overlay);
    this.#end();
    const disposal = this.tree.closer.rollBack(transaction, this.installation);
    // A newer value must not wait for this disposal, unless it needs the room.
    await (built.some((each) => each.point.options.exclusive) ? disposal : unlessCancelled(disposal, signal));
    // When the container is disposed, the caller goes on once all is closed that can be without a wait.
    if (this.installation.isClosed) await briefly(Promise.allSettled([disposal, ...built.map((each) => each.promise)]));
  }

  #end(): void {
    this.tree.plans.delete(this.plan);
    this.#staging.end();
    this.plan.clear();
    this.#slots.dissolve();
  }
}
