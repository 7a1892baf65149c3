import { waitFor } from '../disposal/deadline.js';
import { Disposal } from '../disposal/disposal.js';
import { disposedError } from '../model/errors.js';
import { type Instance, isOver, listedIn } from '../model/instance.js';
import type { State } from '../model/state.js';
import { Status, type TransactionRecord } from '../model/tree.js';
import type { Limits, Overlay } from '../types/kit.js';
import { runHealthCheck } from './health.js';

/**
 * One change to a tree that takes effect as a whole, or not at all: a start or a refresh. It owns the builds that begin
 * in it, waits for them under its deadline, checks them, and then commits them or rolls them back.
 */
export abstract class Transaction implements TransactionRecord {
  readonly state: State;
  declare readonly isStaged?: true;
  status = Status.Open;
  declare overlay?: Overlay | undefined;
  timeout: number | undefined;
  readonly signal: AbortSignal | undefined;
  readonly builds = new Set<Instance>();
  readonly cleanUps = new Map<Promise<unknown>, Instance>();
  /** The instance of its latest wait. */
  declare awaited: Instance | undefined;
  /** A start that was rolled back meanwhile, and may be the cause if this transaction fails. */
  declare overlapped?: TransactionRecord;
  declare failure?: { error: unknown };
  /** Ends all its waits with `error`. */
  declare fail: (error: unknown) => void;

  readonly #failed = new Promise<never>(
    (_, reject) => (this.fail = (error) => reject((this.failure ??= { error }).error)),
  );
  readonly #abort = (): void => this.fail(this.signal!.reason);
  readonly #unchecked = new Set<Instance>();
  /** The instances that may depend on its builds. No list has them all, since open scopes are only counted. */
  readonly #watched = new Set<Instance>();
  #mostWatched = 1000;
  #hasNews = false;

  constructor(state: State, { timeout, signal }: Limits) {
    this.state = state;
    this.timeout = timeout;
    this.signal = signal as AbortSignal | undefined;
    this.#failed.catch(() => {});
    if (this.signal?.aborted) this.#abort();
    signal?.addEventListener('abort', this.#abort);
  }

  /** Whether an instance is built in the part of the tree that it changes. */
  abstract covers(instance: Instance): boolean;

  get #others(): Transaction[] {
    return (this.state.tree.transactions ?? []).filter((each) => each !== this) as Transaction[];
  }

  open(): void {
    this.state.tree.transactions = [...this.#others, this];
  }

  /** Whether an instance is one for it to own. */
  claims(instance: Instance): boolean {
    const { asker } = instance;
    // After a rollback it is open only for the builds that it has spared.
    return (this.status !== Status.Undone || (this.builds.has(asker!) && !isOver(asker!))) && this.covers(instance);
  }

  adopt(instance: Instance): void {
    instance.transaction?.builds.delete(instance);
    instance.transaction = this;
    this.builds.add(instance);
  }

  noteBuild(instance: Instance): void {
    const { transaction, state } = instance;
    this.watch(instance);
    // They may have asked for it before it had an owner.
    instance.progress?.waiters?.forEach((each) => this.watch(each));
    // Of two that claim a build, the one with the younger container is nested in the other.
    if (this.claims(instance) && (transaction?.state.openedAt ?? 0) < this.state.openedAt) this.adopt(instance);
    const isDue = instance.status === 'ready' && instance.slot && state.scope === this.state.scope;
    if (isDue && instance.transaction === this && instance.point.settings.healthCheck) this.#unchecked.add(instance);
  }

  watch(instance: Instance): void {
    const watched = this.#watched;
    this.#hasNews = true;
    // The builds that led to one in another tree are on no list yet. What `unrecorded` puts in their place has no state.
    for (let each = instance.asker; each?.state && !watched.has(each); each = each.asker) watched.add(each);
    // A start may be stuck for long, while requests come and go.
    if (watched.add(instance).size < this.#mostWatched) return;
    for (const each of watched) if (isOver(each)) watched.delete(each);
    this.#mostWatched = watched.size * 2 + 1000;
  }

  /** Settles as `work` does, unless the transaction fails first. */
  race<T>(work: T): Promise<Awaited<T>> {
    return Promise.race([work, this.#failed]);
  }

  wait<T>(instance: Instance, work: T): Promise<Awaited<T>> {
    this.awaited = instance;
    return waitFor(instance, this.race(work), this.timeout);
  }

  /** Starts the health check of each build in turn. A deferred service stays unchecked while it is unused. */
  *checks(): Generator<[Instance, Promise<void>]> {
    for (const instance of this.#unchecked) {
      const check = runHealthCheck(instance);
      if (check && this.#unchecked.delete(instance)) yield [instance, check];
    }
  }

  /** Puts its builds into service. One that an enclosing transaction claims is left to that, unless it is among `kept`. */
  commit(kept?: Set<Instance>): Promise<unknown> | undefined {
    const enclosing = this.#others.filter(({ status }) => status === Status.Open);
    this.status = Status.Committed;
    for (const instance of this.builds) {
      if (!kept?.has(instance)) enclosing.findLast((each) => each.claims(instance))?.adopt(instance);
    }
    return this.state.tree.hooks?.start(this);
  }

  /** Ends it. Its builds no longer have an owner, but one that it gave up still knows by whom. */
  close(): void {
    const others = this.#others;
    this.state.tree.transactions = others.length ? others : undefined;
    this.signal?.removeEventListener('abort', this.#abort);
    for (const each of this.builds) each.transaction = undefined;
    for (const each of [this.builds, this.#watched, this.#unchecked]) each.clear();
    this.awaited = undefined;
  }

  /**
   * Disposes its builds and all that depends on them, and empties their slots. Rejects if a disposer fails. The builds
   * that `spares` accepts go on, unless they depend on one of the others, and the transaction stays open for them.
   */
  async rollBack(spares?: (instance: Instance) => boolean): Promise<void> {
    const { builds, cleanUps } = this;
    const disposal = new Disposal(this.timeout);
    // A prototype is its caller's, unless it has asked to be stopped.
    const isOurs = (each: Instance): boolean => each.point.kind === 'factory' && !!(each.slot ?? each.attachment);
    const lost = new Set([...builds].filter((each) => isOurs(each) && !spares?.(each)));
    for (const each of builds) {
      if (!isOurs(each) && each.status !== 'failed' && builds.delete(each)) each.transaction = undefined;
    }

    // The program runs on while a disposer waits, and may build more on what is still to be closed.
    const catchUp = async (): Promise<void> => {
      for (const [work, instance] of cleanUps) await disposal.join(instance, work).finally(() => cleanUps.delete(work));
      // What is left may hold a newcomer, so all is put in order again.
      if (this.#hasNews && this.#addDependents(lost)) await disposal.closeAll(lost, pause);
    };
    const pause = (): Promise<void> | undefined => (this.#hasNews || cleanUps.size ? catchUp() : undefined);
    this.status = Status.Undone;
    try {
      this.#addDependents(lost);
      await disposal.closeAll(lost, pause);
      for (let pending; (pending = pause());) await pending;
    } finally {
      for (const each of lost) if (each.slot?.instance === each) each.slot.instance = undefined;
      for (const each of builds) if (lost.has(each) || isOver(each)) builds.delete(each);
      if (!builds.size) this.close();
    }
    disposal.report();
  }

  /** Adds all that depends on `lost` to it, and returns how many it added. Another transaction that loses a build fails. */
  #addDependents(lost: Set<Instance>): number {
    const { size } = lost;
    const dependents = new Map<Instance, Instance[]>();
    this.#hasNews = false;
    // It hears of another tree's build only if that takes one of its own, so the rest come from that tree's list.
    const foreign = [...this.#watched]
      .map(({ state }) => state.tree.root)
      .filter((root) => root !== this.state.tree.root);
    const candidates = new Set([...[this.state, ...new Set(foreign)].flatMap(listedIn), ...this.#watched]);
    for (const each of candidates) {
      // A build that is under way is on no list.
      for (const other of [each.holder ?? each, ...(each.progress?.waiters ?? [])]) candidates.add(other);
      if (each.point.kind !== 'factory' || (isOver(each) && !each.absence)) continue;
      for (const used of each.dependencies) if (!dependents.get(used)?.push(each)) dependents.set(used, [each]);
    }
    for (const gone of lost) {
      if (gone.status !== 'failed' || gone.absence) for (const each of dependents.get(gone) ?? []) lost.add(each);
    }
    const added = [...lost].slice(size);
    // A dependent may be a build of another registry's transaction.
    for (const other of new Set([
      ...this.#others,
      ...added.map((each) => each.transaction as Transaction | undefined),
    ])) {
      if (!other || other === this) continue;
      const shared = [other.awaited!, ...other.builds].find((each) => lost.has(each));
      if (!this.isStaged) other.overlapped = this;
      if (shared) other.fail(disposedError(shared.point));
    }
    for (const each of added) this.adopt(each);
    for (const each of lost) each.isRetired = true;
    return added.length;
  }
}
