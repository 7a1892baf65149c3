import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { currentInstance, isPromise, scopeOf, type ServiceInstance } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { refresherOf } from '../engine/refresher-of.js';
import { type Data, isData } from '../data/data.js';
import { Reads, readsOf, rememberReads } from '../data/reads.js';
import { readEmbedded } from '../data/watched.js';

/** Hands each reader a proxy of plain data that notes which keys it reads, and tells the others what it writes. */
export class Tracked extends PipelineElement {
  static override defaultPriority = 150;
  /** The proxy for readers that no refresh would rebuild: the program itself, and scopes. */
  readonly #anonymous = new WeakMap<object, Reads>();

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const reader = currentInstance(container);
    const result = this.next(container, point, ...args);
    const handOut = (data: unknown): object => this.#readsFor(reader, data).proxy;
    return point.isAsync && isPromise(result) ? result.then(handOut) : handOut(result);
  }

  #readsFor(asker: ServiceInstance | undefined, data: unknown): Reads {
    if (!isData(data)) {
      refuse('only a plain object or array can be tracked. For a class, call changed() after each write.', this.point);
    }
    if (!this.#anonymous.has(data)) {
      readEmbedded(data);
      this.#anonymous.set(data, this.#createReads(data, undefined));
    }
    if (!asker || scopeOf(asker.container)) return this.#anonymous.get(data)!;
    let reads = readsOf(asker, data);
    if (!reads) rememberReads(asker, (reads = this.#createReads(data, asker)));
    return reads;
  }

  #createReads(data: Data, reader: ServiceInstance | undefined): Reads {
    return new Reads(data, !!reader, (writer) => this.#written(writer, reader));
  }

  #written(writer: Reads, cause: ServiceInstance | undefined): void {
    for (const [reader, reads] of this.#readers()) {
      // A factory that writes, say a default, has not gone stale by it.
      if (reads === writer && reader.status === 'building') reads.accept();
      else if (reads !== writer && reads.holdIn(reads.data)) reads.moveTo(reads.data);
    }
    refresherOf(this.point).invalidate(this.#staleReaders, cause);
  }

  readonly #staleReaders = (): ServiceInstance[] =>
    this.#readers().flatMap(([reader, reads]) => (reads.holdIn(reads.data) ? [] : reader));

  #readers(): [ServiceInstance, Reads][] {
    const refresher = refresherOf(this.point);
    return refresher.instancesNamed([this.point]).flatMap((holder) =>
      refresher.dependentsOf([holder]).flatMap((reader): [ServiceInstance, Reads][] => {
        const reads = readsOf(reader, holder.value);
        return reads ? [[reader, reads]] : [];
      }),
    );
  }
}
