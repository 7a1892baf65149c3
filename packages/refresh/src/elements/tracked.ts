import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { currentInstance, scopeOf, type ServiceInstance } from '@needle/core/plugin';
import { refuse } from '../errors.js';
import { refresherOf } from '../refresher-of.js';
import { isData } from '../tracking/data.js';
import { Reads, readsOf, rememberReads } from '../tracking/reads.js';

/** Hands each reader a proxy of plain data that notes which keys it reads, and tells the others what it writes. */
export class Tracked extends PipelineElement {
  static override defaultPriority = 150;
  /** The proxy for readers that no refresh would rebuild: the program itself, and scopes. */
  readonly #anonymous = new WeakMap<object, Reads>();

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const reader = currentInstance(container);
    const result = this.next(container, point, ...args);
    const handOut = (data: unknown): object => this.#readsFor(reader, data).proxy;
    return point.isAsync && result instanceof Promise ? result.then(handOut) : handOut(result);
  }

  #readsFor(asker: ServiceInstance | undefined, data: unknown): Reads {
    if (!isData(data)) {
      refuse('only a plain object or array can be tracked. For a class, call changed() after each write.', this.point);
    }
    const reader = asker && !scopeOf(asker.container) ? asker : undefined;
    let reads = reader ? readsOf(reader, data) : this.#anonymous.get(data);
    if (!reads) {
      reads = new Reads(data, !!reader, (writer) => this.#written(writer));
      if (reader) rememberReads(reader, reads);
      else this.#anonymous.set(data, reads);
    }
    return reads;
  }

  #written(writer: Reads): void {
    const refresher = refresherOf(this.point);
    const { data } = writer;
    const holders = refresher.instancesNamed([this.point]).filter((instance) => instance.value === data);
    const stale = refresher.dependentsOf(holders).filter((reader) => {
      const reads = readsOf(reader, data);
      // A factory that writes, say a default, has not gone stale by it.
      if (reads === writer && reader.status === 'building') return void reads.accept();
      if (!reads?.holdIn(data)) return true;
      if (reads !== writer) reads.moveTo(data);
      return false;
    });
    refresher.invalidate(stale);
  }
}
