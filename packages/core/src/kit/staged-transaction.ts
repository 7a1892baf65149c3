import { checkTimeout } from '../disposal/deadline.js';
import { Disposal, DONE } from '../disposal/disposal.js';
import { dependenciesFirst } from '../graph/order.js';
import { emit } from '../model/events.js';
import { type Instance, instanceOf } from '../model/instance.js';
import { findPoint } from '../model/state.js';
import { Status } from '../model/tree.js';
import { linkOf } from '../model/view.js';
import { Transaction } from '../transaction/transaction.js';
import type { Container } from '../types/container.js';
import type { Limits, Overlay, ServiceInstance, StagedTransaction } from '../types/kit.js';
import type { Runner } from './hook-runner.js';

/** A transaction that owns the builds which pass its overlay. The program sees them only once they are committed. */
class Staged extends Transaction {
  override readonly isStaged = true;

  covers({ state, overlay }: Instance): boolean {
    if (overlay && overlay === this.overlay) return state.scope === this.state.scope;
    return state.home.madeIn === this && overlay === this.overlay;
  }

  /** What was staged is final once it is committed, so nothing cancels the wait for its hooks. */
  override race<T>(work: T): Promise<Awaited<T>> {
    return this.status === Status.Committed ? Promise.resolve(work) : super.race(work);
  }
}

/**
 * The builds that a start under way must not take over, since it would close them if it failed: the successors of
 * instances that were in service, and what those need. One that needs a build of the start has to wait for that.
 */
function keptFromStart(transaction: Transaction, retired: Instance[]): Set<Instance> {
  const { builds } = transaction;
  const isPending = (each: Instance): boolean => each.transaction?.status === Status.Open;
  const waiting = new Set<Instance>();
  for (const each of dependenciesFirst(builds)) {
    if (each.dependencies.some((used) => (builds.has(used) ? waiting.has(used) : isPending(used)))) waiting.add(each);
  }
  const replaced = retired.filter((each) => !isPending(each)).map(({ point }) => point);
  const latest = new Set(replaced.map(({ owner, name }) => findPoint(owner, name)));
  const kept = new Set([...builds].filter((each) => latest.has(each.point) && !waiting.has(each)));
  for (const { dependencies } of kept) for (const used of dependencies) if (builds.has(used)) kept.add(used);
  return kept;
}

/**
 * Begins the transaction that `start()` uses too, for builds that the program must not see yet. It owns every build whose
 * lookups pass `overlay`. End it with `commit` and `activate`, or with `rollBack`.
 *
 * @param limits - The deadline for each wait, and a signal that ends the waits before the commit.
 * @throws `INVALID_CONFIGURATION` if the timeout is not a number of milliseconds.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { beginTransaction, buildAside, disposeInstances, type Overlay } from '@needle/core/plugin';
 *
 * const registry = createRegistry().register('key', () => Math.random());
 * registry.get('key');
 * const slot = registry.pipeline('key').lifetime!.slot!;
 * const old = slot.instance!;
 *
 * const overlay: Overlay = (each) => each;
 * const transaction = beginTransaction(registry, overlay);
 * slot.instance = Object.assign(buildAside(old, { instance: undefined }, overlay), { slot });
 * transaction.commit([old]);
 * await transaction.activate();
 * await disposeInstances([old]);
 * ```
 */
export function beginTransaction(container: Container, overlay: Overlay, limits: Limits = {}): StagedTransaction {
  checkTimeout(limits.timeout);
  const transaction = new Staged(linkOf(container).state.own, limits);
  transaction.overlay = overlay;
  const { tree } = transaction.state;
  const endStaging = (): void => {
    for (const each of transaction.builds) each.overlay = undefined;
    transaction.overlay = undefined;
  };
  const stop = (instances: readonly ServiceInstance[]): ServiceInstance[] =>
    (tree.hooks as Runner | undefined)?.retire(instances.map(instanceOf)) ?? [];
  let kept: Set<Instance> | undefined;
  transaction.open();

  return {
    builds: transaction.builds,
    get conflict() {
      const { overlapped } = transaction;
      return overlapped && DONE.then(() => overlapped.work);
    },
    throwIfFailed() {
      if (transaction.failure) throw transaction.failure.error;
    },
    wait: (instance, work) => transaction.wait(instanceOf(instance), work),
    checks: () => transaction.checks(),
    stop,
    whenStopped(instances) {
      const disposal = new Disposal(limits.timeout);
      return tree.hooks?.stop(instances.map(instanceOf), disposal)?.then(() => disposal.report('stop'));
    },
    commit(retired) {
      endStaging();
      if (tree.transactions!.length > 1) kept = keptFromStart(transaction, retired.map(instanceOf));
      for (const each of retired) instanceOf(each).isRetired = true;
      stop(retired);
      emit(tree.root, 'swapped', retired);
    },
    activate() {
      const starting = transaction.commit(kept);
      transaction.close();
      return starting;
    },
    rollBack() {
      endStaging();
      for (const each of transaction.builds) if (each.point.kind !== 'namespace') each.isRetired = true;
      return transaction.rollBack();
    },
  };
}
