import type { Container } from '@needle/core';
import { instancesOf, type ServiceInstance } from '@needle/core/plugin';
import { Closer } from '../drain/disposal.js';
import { Drain } from '../drain/drain.js';
import { Dependents } from '../model/dependents.js';
import type { RefreshPlan } from './plan.js';

/** What all refreshes below one root share, wherever the plugin is installed. */
export class RefreshTree {
  readonly graph = new Dependents();
  readonly closer = new Closer(this.graph);
  readonly drain = new Drain(this.graph, this.closer);
  /** The plans of the refreshes that are running. There are several only for sibling registries. */
  readonly plans = new Set<RefreshPlan>();
  /** The end of the last refresh that is queued for each registry. */
  readonly #lastTurns = new Map<Container, Promise<void>>();

  /** Adds what a container built before anyone followed its graph. */
  catchUp(container: Container): void {
    for (const instance of instancesOf(container)) {
      this.graph.add(instance);
      for (const dependency of instance.dependencies) {
        // A value whose name was registered again is known only to those that hold it.
        if (dependency.point.kind === 'value') this.graph.add(dependency);
        this.graph.addEdge(instance, dependency);
      }
    }
  }

  addEdge(dependent: ServiceInstance, dependency: ServiceInstance): void {
    // A build that was given up may go on looking things up.
    if (dependent.status === 'failed' || dependent.status === 'disposed') return;
    this.graph.addEdge(dependent, dependency);
    for (const plan of this.plans) plan.notice(dependent, dependency);
  }

  /** The instance has failed or been disposed. One that made room for an exclusive service stays until it is rebuilt. */
  remove(instance: ServiceInstance): void {
    if (![...this.plans].some((plan) => plan.displaced.has(instance))) this.graph.remove(instance);
  }

  /** Runs `work` after the earlier refreshes of `container`, and of the registries above and below it. */
  inTurn<T>(container: Container, work: () => Promise<T>): Promise<T> {
    const related = [...this.#lastTurns].filter(
      ([other]) => other.descendsFrom(container) || container.descendsFrom(other),
    );
    const turn = (
      related.length > 1 ? Promise.all(related.map(([, end]) => end)) : (related[0]?.[1] ?? Promise.resolve())
    ).then(work);
    const end: Promise<void> = Promise.allSettled([turn]).then(() => {
      if (this.#lastTurns.get(container) === end) this.#lastTurns.delete(container);
    });
    this.#lastTurns.set(container, end);
    return turn;
  }
}
