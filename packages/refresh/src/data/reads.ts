import type { ServiceInstance } from '@needle/core/plugin';
import { shared } from '../model/shared.js';
import { type Data, isData, sameKeys, sameLeaf } from './data.js';
import { unwatched, Watched } from './watched.js';

/** What a reader has learned about the value at one place in the data. The first answer to each question is kept. */
class Place {
  value: unknown;
  watched: Watched | undefined;
  keys: (string | symbol)[] | undefined;
  readonly checked = new Map<string | symbol, boolean>();
  readonly children = new Map<string | symbol, Place>();
  readonly parent: Place | undefined;

  constructor(value: unknown, parent?: Place) {
    this.value = value;
    this.parent = parent;
  }

  holdsIn(value: unknown): boolean {
    if (!isData(value) || !isData(this.value)) return sameLeaf(this.value, value);
    if (Array.isArray(value) !== Array.isArray(this.value)) return false;
    if (this.keys && !sameKeys(this.keys, Reflect.ownKeys(value))) return false;
    for (const [key, isOwn] of this.checked) if (Object.hasOwn(value, key) !== isOwn) return false;
    for (const [key, child] of this.children) if (!child.holdsIn(unwatched(value[key]))) return false;
    return true;
  }

  /** Takes `value` as what was read. With `rebind`, the proxies that the reader holds show it from now on. */
  take(value: unknown, rebind: boolean): void {
    this.value = value;
    if (!isData(value)) return;
    if (rebind && this.watched) this.watched.object = value;
    this.keys &&= Reflect.ownKeys(value);
    for (const key of this.checked.keys()) this.checked.set(key, Object.hasOwn(value, key));
    for (const [key, child] of this.children) child.take(unwatched(value[key]), rebind);
  }
}

/** One reader's view of tracked data: its proxy, and all that it has read through it. */
export class Reads {
  readonly #root: Place;
  readonly #onWrite: (writer: Reads) => void;
  /** Without a reader to rebuild there is nothing to note, and one proxy per object will do. */
  readonly #unnoted: WeakMap<Data, object> | undefined;
  readonly proxy: object;

  constructor(data: Data, isNoted: boolean, onWrite: (writer: Reads) => void) {
    this.#root = new Place(data);
    this.#onWrite = onWrite;
    this.#unnoted = isNoted ? undefined : new WeakMap();
    this.proxy = this.#unnoted ? this.#plainProxy(data) : this.#proxyAt(this.#root, data);
  }

  get data(): unknown {
    return this.#root.value;
  }

  /** Whether the reader would have read the same from `data`. */
  holdIn(data: unknown): boolean {
    return this.#root.holdsIn(data);
  }

  /** The reader stays, and reads from `data` from now on. */
  moveTo(data: unknown): void {
    this.#root.take(data, true);
  }

  /** The reader knows of the latest write, since it made it. */
  accept(): void {
    this.#root.take(this.data, false);
  }

  #plainProxy(object: Data): object {
    let proxy = this.#unnoted!.get(object);
    if (!proxy) {
      ({ proxy } = new Watched(object, {
        read: (_, value) => (isData(value) ? this.#plainProxy(value) : value),
        checked() {},
        listed() {},
        written: () => this.#onWrite(this),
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
    place.watched = new Watched(object, {
      read: (key, value) => {
        let child = place.children.get(key);
        if (!child) place.children.set(key, (child = new Place(value, place)));
        return isData(value) ? this.#proxyAt(child, value) : value;
      },
      checked: (key, isOwn) => void (place.checked.has(key) || place.checked.set(key, isOwn)),
      listed: (keys) => void (place.keys ??= keys),
      written: () => this.#onWrite(this),
    });
    return place.watched.proxy;
  }
}

const readsByReader = shared('readsByReader', () => new WeakMap<ServiceInstance, Reads[]>());

export const readsOf = (reader: ServiceInstance, data: unknown): Reads | undefined =>
  readsByReader.get(reader)?.find((reads) => reads.data === data);

export function rememberReads(reader: ServiceInstance, reads: Reads): void {
  readsByReader.set(reader, [...(readsByReader.get(reader) ?? []), reads]);
}
