import type { Container, ServicePoint } from '@needle/core';
import { currentInstance, inBuildOrder, instancesOf, type ServiceInstance } from '@needle/core/plugin';
import type { Change } from '../model/change.js';
import { briefly, Deadlines } from '../drain/deadlines.js';
import { Dependents } from '../model/dependents.js';
import { Drain } from '../drain/drain.js';
import { drop } from './drop.js';
import { endlessError } from '../model/errors.js';
import { isSlow } from '../model/lifetime.js';
import { namesOf } from '../model/instances.js';
import type { Settings } from '../model/settings.js';
import { type Order, Turns } from './turns.js';
import type { RefreshResult } from '../model/types.js';

const MOST_ECHOES = 20;

type Finder = () => ServiceInstance[];

/** Whether an instance cannot wait for a lookup to rebuild it. */
const needsRefresh = ({ point, slot, status }: ServiceInstance): boolean =>
  !!slot && (isSlow(point) || !!point.options.eager || status === 'building');

/** Knows what a change in one registry reaches, and whether to drop that or to refresh it. */
export class Refresher {
  readonly graph = new Dependents();
  readonly container: Container;
  readonly listeners: Drain['listeners'];
  readonly settings: Settings;
  readonly #drain: Drain;
  readonly #turns: Turns;
  /** What the next background refresh will rebuild. */
  readonly #waiting = new Set<Finder>();
  /** How many background refreshes in a row were started by a factory in the one before. */
  #echoes = 0;

  constructor(container: Container, settings: Settings) {
    this.container = container;
    this.settings = settings;
    const { graph, isInUse, report } = this;
    const deadlines = new Deadlines(container, settings.timeout, report);
    const drain = (this.#drain = new Drain(container, graph, settings, deadlines, report));
    this.listeners = this.#drain.listeners;
    this.#turns = new Turns(container, { graph, drain, deadlines, isInUse }, report);
    for (const instance of instancesOf(container)) {
      this.graph.add(instance);
      for (const dependency of instance.dependencies) {
        // A value whose name was registered again is known only to those that hold it.
        if (dependency.point.kind === 'value') this.graph.add(dependency);
        this.graph.addEdge(instance, dependency);
      }
    }
  }

  get isClosed(): boolean {
    return this.#turns.isClosed;
  }

  readonly report = (error: unknown): void => {
    const warn = (reason: unknown): void =>
      console.warn('Needle refresh:', (reason as Error | undefined)?.message ?? reason);
    void (async () => (this.settings.onError ?? warn)(error as Error))().catch(warn);
  };

  /** A namespace is never rebuilt: it keeps its definitions, and its services are refreshed one by one. */
  readonly isInUse = (instance: ServiceInstance): boolean =>
    (instance.status === 'ready' || instance.status === 'building') &&
    instance.point.kind !== 'namespace' &&
    !this.#drain.has(instance);

  addEdge(dependent: ServiceInstance, dependency: ServiceInstance): void {
    // A build that was given up may go on looking things up.
    if (dependent.status === 'failed' || dependent.status === 'disposed') return;
    this.graph.addEdge(dependent, dependency);
    this.#turns.current?.plan.notice(dependent, dependency);
  }

  /** The instance has failed or been disposed. One that made room for an exclusive service stays until it is rebuilt. */
  remove(instance: ServiceInstance): void {
    if (!this.#turns.current?.plan.evicted.has(instance)) this.graph.remove(instance);
  }

  instancesNamed(points: ServicePoint[]): ServiceInstance[] {
    return points.flatMap((point) => [...this.graph.named(point)].filter(this.isInUse));
  }

  dependentsOf(instances: ServiceInstance[]): ServiceInstance[] {
    return instances.flatMap((instance) => [...this.graph.of(instance)].filter(this.isInUse));
  }

  affectedBy(points: ServicePoint[]): string[] {
    const own = new Set(this.instancesNamed(points));
    const affected = this.graph.closure(own, this.isInUse);
    return namesOf(inBuildOrder(affected).filter((instance) => !own.has(instance)));
  }

  /** Drops the stale instances and their dependents, or has them refreshed if one cannot wait for a lookup. */
  invalidate(findStale: Finder, cause = currentInstance()): void {
    if (this.isClosed) return;
    const affected = [...this.graph.closure(findStale(), this.isInUse)];
    if (!affected.some((instance) => needsRefresh(instance) || this.#turns.current?.concerns(instance))) {
      return drop(affected, this.#drain);
    }
    if (!this.#waiting.size) {
      this.#echoes = cause?.overlay ? this.#echoes + 1 : 0;
      if (this.#echoes > MOST_ECHOES) return this.report(endlessError(cause!.point));
      const decide = (): Order => {
        const finders = [...this.#waiting];
        this.#waiting.clear();
        return { roots: finders.flatMap((find) => find()) };
      };
      this.#takeTurn(decide).catch((error: unknown) => this.isClosed || this.report(error));
    }
    this.#waiting.add(findStale);
  }

  /** Rebuilds what `roots` gives when its turn comes. */
  async refresh(roots: Finder, change?: Change): Promise<RefreshResult> {
    return (await this.follow(() => ({ roots: roots(), change })))!;
  }

  /** A refresh that may find nothing to do when its turn comes. It cancels an unfinished one on the same `subject`. */
  follow(decide: () => Order | undefined, subject?: object): Promise<RefreshResult | undefined> {
    return this.#takeTurn(() => {
      this.#echoes = 0;
      return decide();
    }, subject);
  }

  close(): void {
    this.#turns.close();
    this.#drain.close();
  }

  async #takeTurn(decide: () => Order | undefined, subject?: object): Promise<RefreshResult | undefined> {
    const committed = await this.#turns.take(decide, subject);
    if (!committed) return undefined;
    const { result, disposal } = committed;
    void (async () => this.settings.onRefresh?.(result))().catch(this.report);
    // Quick disposers end before the caller goes on. A slow one may be waiting for that very caller.
    if (disposal) await briefly(disposal);
    return result;
  }
}
