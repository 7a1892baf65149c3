import {
  disposeInstances,
  peekThrough,
  releaseInstance,
  type ServiceInstance,
  type StagedTransaction,
} from '@needle/core/plugin';
import type { Dependents } from '../model/dependents.js';
import type { Installation } from '../model/installation.js';
import { isInUse, latestOf } from '../model/instances.js';
import { watchWait } from './long-waits.js';

const objectOf = (instance: ServiceInstance | undefined): unknown => peekThrough(instance?.value);

/** Closes the instances that refreshes have retired or refused. Failures go to `onError`. */
export class Closer {
  readonly #graph: Dependents;
  /** Called with instances that are about to be closed. */
  readonly listeners = new Set<(instances: ServiceInstance[]) => void>();

  constructor(graph: Dependents) {
    this.#graph = graph;
  }

  announce(instances: ServiceInstance[]): void {
    for (const listener of this.listeners) listener(instances);
  }

  dispose(instances: ServiceInstance[], installation: Installation): Promise<void> {
    return this.#close(instances, installation, () => disposeInstances(instances, installation.settings));
  }

  async rollBack(transaction: StagedTransaction, installation: Installation): Promise<void> {
    const built = [...transaction.builds].filter(({ point }) => point.kind !== 'namespace');
    await this.#close(built, installation, () => transaction.rollBack());
    for (const instance of built) this.#graph.remove(instance);
  }

  #close(instances: ServiceInstance[], installation: Installation, work: () => Promise<void>): Promise<void> {
    this.announce(instances);
    this.#releaseSharedObjects(instances);
    return watchWait(installation, instances, work()).catch(installation.report);
  }

  /** An object that is also the value of an instance in use, as when a factory returns it again, must not be disposed. */
  #releaseSharedObjects(instances: ServiceInstance[]): void {
    const leaving = new Set(instances);
    const stays = (each: ServiceInstance | undefined): boolean =>
      each?.status === 'ready' && isInUse(each) && !leaving.has(each);
    const staying = new Set<unknown>();
    for (const point of new Set(instances.map((each) => each.point))) {
      // A value is not in the graph until something depends on it.
      const current = latestOf(point)?.pipeline.lifetime?.slot?.instance;
      for (const each of [current, ...(point.isParameterized ? [] : this.#graph.named(point))]) {
        if (stays(each)) staying.add(objectOf(each));
      }
    }
    for (const instance of instances) {
      const object = objectOf(instance) as object;
      if (Object(object) !== object) continue;
      for (const each of this.#graph.holding(instance.point, object)) if (stays(each) && staying.add(object)) break;
      if (staying.has(object)) releaseInstance(instance);
    }
  }
}
