import type { ServicePoint } from '@needle/core';
import type { ServiceInstance } from '@needle/core/plugin';
import { shared } from '../model/shared.js';
import { copyData, type Data, isData, sameData, sameKeys, sameLeaf } from './data.js';
import { unwatched, Watched, type Write } from './watched.js';

/** Keys that a mapping lacks may come from requests. Past so many, a reader depends on its whole list of keys. */
const MOST_MISSES = 1000;

/** What a reader depends on in an object, besides single keys. */
export const LIST_OF_KEYS = Symbol('list of keys');
export const ANY_WRITE = Symbol('any write');

/** What a reader has learned about the value at one place in the data. The first answer to each question is kept. */
class Place {
  value: unknown;
  watched: Watched | undefined;
  keys: (string | symbol)[] | undefined;
  /** A copy of a record whose methods were used. */
  whole: unknown;
  checked: Map<string | symbol, boolean> | undefined;
  children: Map<string | symbol, Place> | undefined;
  readonly parent: Place | undefined;
  #misses = 0;

  constructor(value: unknown, parent?: Place) {
    this.value = value;
    this.parent = parent;
  }

  /** Whether a question that is new to this place needs a note of its own. */
  admits(object: Data, key: string | symbol): boolean {
    if (Object.hasOwn(object, key) || ++this.#misses <= MOST_MISSES) return true;
    this.keys ??= Reflect.ownKeys(object);
    return false;
  }

  holdsIn(value: unknown): boolean {
    if (!isData(value) || !isData(this.value)) return sameLeaf(this.value, value);
    if (Array.isArray(value) !== Array.isArray(this.value)) return false;
    // Another instance may differ in its private fields.
    if (this.whole && (value !== this.value || !sameData(this.whole, value))) return false;
    if (this.keys && !sameKeys(this.keys, Reflect.ownKeys(value))) return false;
    for (const [key, isOwn] of this.checked ?? []) if (Object.hasOwn(value, key) !== isOwn) return false;
    for (const [key, child] of this.children ?? []) if (!child.holdsIn(unwatched(value[key]))) return false;
    return true;
  }

  /** Takes `value` as what was read. With `rebind`, the proxies that the reader holds show it from now on. */
  take(value: unknown, rebind: boolean): void {
    this.value = value;
    if (!isData(value)) return;
    if (rebind && this.watched) this.watched.object = value;
    this.keys &&= Reflect.ownKeys(value);
    this.whole &&= copyData(value);
    for (const key of this.checked?.keys() ?? []) this.checked!.set(key, Object.hasOwn(value, key));
    for (const [key, child] of this.children ?? []) child.take(unwatched(value[key]), rebind);
  }

  /** Visits each key of each object that `holdsIn(value)` would look at. */
  visit(value: unknown, visitor: (object: Data | undefined, key: string | symbol) => void): void {
    if (!isData(value)) return;
    if (this.whole) visitor(undefined, ANY_WRITE);
    if (this.keys) visitor(value, LIST_OF_KEYS);
    for (const key of this.checked?.keys() ?? []) visitor(value, key);
    for (const [key, child] of this.children ?? []) {
      if (Reflect.getOwnPropertyDescriptor(value, key)?.get) visitor(undefined, ANY_WRITE);
      visitor(value, key);
      child.visit(unwatched(value[key]), visitor);
    }
  }
}

/** What the owner of the data hears from its readers. */
export interface ReadsListener {
  /** The reader has read something new, or has moved to other data. */
  noted(reads: Reads): void;
  written(writer: Reads, write: Write): void;
}

/** The listener of each tracked registration. */
export const listeners = /* @__PURE__ */ shared('readsListeners', () => new WeakMap<ServicePoint, ReadsListener>());

/** One reader's view of tracked data: its proxy, and all that it has read through it. */
export class Reads {
  readonly #root: Place;
  #listener: ReadsListener;
  /** Without a reader to rebuild there is nothing to note, and one proxy per object will do. */
  readonly #unnoted: WeakMap<Data, object> | undefined;
  #weak: WeakRef<Reads> | undefined;
  readonly reader: ServiceInstance | undefined;
  readonly proxy: object;

  constructor(data: Data, reader: ServiceInstance | undefined, listener: ReadsListener) {
    this.#root = new Place(data);
    this.#listener = listener;
    this.#unnoted = reader ? undefined : new WeakMap();
    this.reader = reader;
    this.proxy = this.#unnoted ? this.#plainProxy(data) : this.#proxyAt(this.#root, data);
  }

  get data(): unknown {
    return this.#root.value;
  }

  /** A reference that does not keep the reader alive. */
  get weak(): WeakRef<Reads> {
    return (this.#weak ??= new WeakRef(this));
  }

  /** Shows the reader the data of `successor`, which may come from a new registration. */
  follow(successor: ServiceInstance): void {
    this.#listener = listeners.get(successor.point) ?? this.#listener;
    this.moveTo(successor.value);
  }

  /** Whether the reader would have read the same from `data`. */
  holdIn(data: unknown): boolean {
    return this.#root.holdsIn(data);
  }

  /** The reader stays, and reads from `data` from now on. */
  moveTo(data: unknown): void {
    this.#root.take(data, true);
    this.#listener.noted(this);
  }

  /** The reader knows of the latest write, since it made it. */
  accept(): void {
    this.#root.take(this.data, false);
  }

  /** Visits each key that the reader depends on. There is no object for `ANY_WRITE`. */
  visit(visitor: (object: Data | undefined, key: string | symbol) => void): void {
    this.#root.visit(this.data, visitor);
  }

  #plainProxy(object: Data): object {
    let proxy = this.#unnoted!.get(object);
    if (!proxy) {
      ({ proxy } = new Watched(object, {
        read: (_, value) => (isData(value) ? this.#plainProxy(value) : value),
        checked() {},
        listed() {},
        usedWhole() {},
        written: (write) => this.#listener.written(this, write),
      }));
      this.#unnoted!.set(object, proxy);
    }
    return proxy;
  }

  #proxyAt(place: Place, object: Data): object {
    // In data that contains itself, a walk must meet the same proxy again or it would never end.
    for (let each: Place | undefined = place; each; each = each.parent) {
      if (each.watched?.object === object) return each.watched.proxy;
    }
    const noted = <T>(note: T): T => (this.#listener.noted(this), note);
    const watched: Watched = (place.watched = new Watched(object, {
      read: (key, value) => {
        let child = place.children?.get(key);
        if (!child && noted(place.admits(watched.object, key))) {
          (place.children ??= new Map()).set(key, (child = new Place(value, place)));
        }
        return isData(value) ? this.#proxyAt(child!, value) : value;
      },
      checked: (key, isOwn) => {
        if (!place.checked?.has(key) && noted(place.admits(watched.object, key))) {
          (place.checked ??= new Map()).set(key, isOwn);
        }
      },
      listed: (keys) => void (place.keys ??= noted(keys)),
      usedWhole: () => void (place.whole ??= noted(copyData(watched.object))),
      written: (write) => this.#listener.written(this, write),
    }));
    return watched.proxy;
  }
}

const readsByReader = shared('readsByReader', () => new WeakMap<ServiceInstance, Reads[]>());

export const readsOf = (reader: ServiceInstance, data: unknown): Reads | undefined =>
  readsByReader.get(reader)?.find((reads) => reads.data === data);

export function rememberReads(reader: ServiceInstance, reads: Reads): void {
  readsByReader.set(reader, [...(readsByReader.get(reader) ?? []), reads]);
}
