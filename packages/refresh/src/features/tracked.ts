import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { currentInstance, isPromise, scopeOf, type ServiceInstance } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { refresherOf } from '../engine/refresher-of.js';
import { isData } from '../data/data.js';
import { ReaderIndex } from '../data/reader-index.js';
import { listeners, Reads, type ReadsListener, readsOf, rememberReads } from '../data/reads.js';
import { readEmbedded, type Write } from '../data/watched.js';
import { noteAssignment } from './subscriptions.js';

/** With more stale readers than this, looking at them all after each write of a loop would be slow. */
const MANY_STALE = 20;

/** Hands each reader a proxy of plain data that notes which keys it reads, and tells the others what it writes. */
export class Tracked extends PipelineElement {
  static override defaultPriority = 150;
  /** The proxy for readers that no refresh would rebuild: the program itself, and scopes. */
  readonly #anonymous = new WeakMap<object, Reads>();
  /** Made at the first write, since most data is only ever replaced. */
  #index: ReaderIndex | undefined;
  /** The readers that a write has made stale. After a refused refresh they stay, and the next write tries them again. */
  readonly #stale = new Set<WeakRef<Reads>>();
  #isRefreshDue = false;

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
      listeners.set(this.point, this.#listener);
      readEmbedded(data);
      this.#anonymous.set(data, new Reads(data, undefined, this.#listener));
    }
    if (!asker || scopeOf(asker.container)) return this.#anonymous.get(data)!;
    let reads = readsOf(asker, data);
    if (!reads) rememberReads(asker, (reads = new Reads(data, asker, this.#listener)));
    return reads;
  }

  readonly #listener: ReadsListener = {
    noted: (reads) => {
      this.#index?.note(reads);
      if (this.#index?.isWasteful) this.#index = undefined;
    },
    written: (writer, write) => {
      this.#written(writer, write);
      noteAssignment(this.point);
    },
  };

  #written(writer: Reads, write: Write): void {
    const index = (this.#index ??= new ReaderIndex(this.#allReads()));
    for (const reads of index.take(write)) {
      const { status } = reads.reader!;
      if (status !== 'ready' && status !== 'building') continue;
      // A factory that writes, say a default, has not gone stale by it.
      if (reads === writer && status === 'building') reads.accept();
      else if (!reads.holdIn(reads.data)) this.#stale.add(reads.weak);
      else if (reads !== writer) reads.moveTo(reads.data);
      index.enter(reads);
    }
    if (this.#isRefreshDue) return;
    refresherOf(this.point).invalidate(this.#staleReaders, writer.reader);
    // Those that were not dropped wait for a refresh, which will also take the rest of this tick's writes.
    this.#isRefreshDue = this.#staleReaders().length > MANY_STALE;
    if (this.#isRefreshDue) void Promise.resolve().then(() => (this.#isRefreshDue = false));
  }

  readonly #staleReaders = (): ServiceInstance[] => {
    this.#isRefreshDue = false;
    return [...this.#stale].flatMap((reference) => {
      const reads = reference.deref();
      if (reads && this.#isInUse(reads) && !reads.holdIn(reads.data)) return reads.reader!;
      this.#stale.delete(reference);
      return [];
    });
  };

  readonly #isInUse = ({ reader, data }: Reads): boolean => {
    const { isInUse } = refresherOf(this.point);
    return isInUse(reader!) && reader!.dependencies.some((holder) => holder.value === data && isInUse(holder));
  };

  #allReads(): Reads[] {
    const refresher = refresherOf(this.point);
    return refresher
      .instancesNamed([this.point])
      .flatMap((holder) => refresher.dependentsOf([holder]).flatMap((reader) => readsOf(reader, holder.value) ?? []));
  }
}
