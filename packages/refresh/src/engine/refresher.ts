import type { Container, ServicePoint } from '@needle/core';
import { currentInstance, inBuildOrder, type ServiceInstance } from '@needle/core/plugin';
import { backoff } from '@needle/internal';
import { waitAtMost } from '../drain/drain.js';
import { briefly } from '../drain/long-waits.js';
import type { Change } from '../model/change.js';
import type { Dependents } from '../model/dependents.js';
import { endlessError } from '../model/errors.js';
import { Installation } from '../model/installation.js';
import { isInUse, namesOf } from '../model/instances.js';
import { isSlow } from '../model/lifetime.js';
import type { Settings } from '../model/settings.js';
import type { RefreshResult } from '../model/types.js';
import { drop } from './commit.js';
import { type Decide, RefreshQueue } from './queue.js';
import type { Rebuilt } from './rebuild.js';
import type { RefreshTree } from './tree.js';

const MOST_CHAINED_REFRESHES = 20;

type Finder = () => ServiceInstance[];

/** Whether an instance cannot wait for a lookup to rebuild it. */
const needsRefresh = ({ point, slot, status }: ServiceInstance): boolean =>
  !!slot && (isSlow(point) || !!point.options.eager || status === 'building');

/** The way into a tree's refreshes, with the options of one installation. It decides whether to drop or to refresh. */
export class Refresher extends Installation {
  readonly tree: RefreshTree;
  readonly graph: Dependents;
  readonly #queue: RefreshQueue;
  /** What the next background refresh will rebuild. */
  #waiting: Set<Finder> | undefined;
  /** How many background refreshes in a row were started by a factory in the one before. */
  #chainedRefreshes = 0;

  constructor(container: Container, settings: Settings, tree: RefreshTree) {
    super(container, settings);
    this.tree = tree;
    this.graph = tree.graph;
    this.#queue = new RefreshQueue(tree, this);
  }

  readonly isInUse = isInUse;

  instancesNamed(points: ServicePoint[]): ServiceInstance[] {
    return points.flatMap((point) => [...this.graph.named(point)].filter(isInUse));
  }

  dependentsOf(instances: ServiceInstance[]): ServiceInstance[] {
    return instances.flatMap((instance) => [...this.graph.of(instance)].filter(isInUse));
  }

  affectedBy(points: ServicePoint[]): string[] {
    const own = new Set(this.instancesNamed(points));
    const affected = this.graph.closure(own, isInUse);
    return namesOf(inBuildOrder(affected).filter((instance) => !own.has(instance)));
  }

  /** Drops the stale instances and their dependents, or has them refreshed if one cannot wait for a lookup. */
  invalidate(findStale: Finder, cause = currentInstance()): void {
    if (this.isClosed) return;
    const affected = [...this.graph.closure(findStale(), isInUse)];
    if (!affected.some((each) => needsRefresh(each) || this.#isBusyWith(each)))
      return void drop(affected, this.tree, this);
    if (this.#waiting) return void this.#waiting.add(findStale);

    this.#chainedRefreshes = cause?.overlay ? this.#chainedRefreshes + 1 : 0;
    if (this.#chainedRefreshes > MOST_CHAINED_REFRESHES) return this.report(endlessError(cause!.point));
    void this.#refreshInBackground((this.#waiting = new Set([findStale])));
  }

  /** Takes one instance out of use, and treats its dependents as `invalidate` does. */
  async evict(find: Finder): Promise<void> {
    const roots = find();
    const affected = [...this.graph.closure(roots, isInUse)];
    const mustWait = (each: ServiceInstance): boolean =>
      this.#isBusyWith(each) ||
      (roots.includes(each) ? each.status === 'building' || !!each.point.options.exclusive : needsRefresh(each));
    const committed = affected.some(mustWait)
      ? await this.#rebuild(() => ({ roots: find(), dropsRoots: true }))
      : drop(affected, this.tree, this);
    await committed?.disposal;
  }

  /** Rebuilds what `roots` returns when its turn comes. */
  async refresh(roots: Finder, change?: Change): Promise<RefreshResult> {
    return (await this.follow(() => ({ roots: roots(), change })))!;
  }

  /** A refresh that may find nothing to do when its turn comes. It cancels an unfinished one on the same `subject`. */
  async follow(decide: Decide, subject?: object): Promise<RefreshResult | undefined> {
    const rebuilt = await this.#rebuild(() => {
      this.#chainedRefreshes = 0;
      return decide();
    }, subject);
    // Quick disposers end before the caller goes on. A slow one may be waiting for that very caller.
    if (rebuilt?.disposal) await briefly(rebuilt.disposal);
    return rebuilt?.result;
  }

  /** Gives up the unfinished refresh on `subject`, if there is one. */
  cancel(subject: object): void {
    this.#queue.add(() => undefined, subject).catch(() => {});
  }

  #isBusyWith(instance: ServiceInstance): boolean {
    for (const plan of this.tree.plans) if (plan.concerns(instance)) return true;
    return false;
  }

  async #refreshInBackground(finders: Set<Finder>): Promise<void> {
    const { attempts = 1, delay = 0 } = this.settings.retry ?? {};
    let roots: ServiceInstance[] | undefined;
    const decide: Decide = () => {
      if (!roots) this.#waiting = undefined;
      const isRetry = !!roots;
      // Another refresh may have rebuilt some of them between two attempts.
      roots = roots?.filter(isInUse) ?? [...finders].flatMap((find) => find());
      return isRetry && !roots.length ? undefined : { roots };
    };
    for (let attempt = 1; !this.isClosed; attempt++) {
      try {
        return void (await this.#rebuild(decide));
      } catch (error) {
        if (!this.isClosed) this.report(error);
        if (attempt + 1 > attempts) return;
        await waitAtMost(backoff(delay, attempt), this);
      }
    }
  }

  /** The queue does not wait for start hooks, since a hook may ask for a refresh. */
  async #rebuild(decide: Decide, subject?: object): Promise<Rebuilt | undefined> {
    const rebuilt = await this.#queue.add(decide, subject);
    if (!rebuilt) return undefined;
    void (async () => this.settings.onRefresh?.(rebuilt.result))().catch(this.report);
    if (rebuilt.starting) await rebuilt.starting;
    return rebuilt;
  }
}
