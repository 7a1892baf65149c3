import { markFacade } from '@needle/core/plugin';
import { shared } from '../model/shared.js';
import { asAssigned, copyData, type Data, isData, isRecord } from './data.js';

export interface Write {
  readonly object: Data;
  /** `undefined` if any key may have changed, as through a setter or the length of an array. */
  readonly key: string | symbol | undefined;
  /** Whether the object may have gained or lost a key. */
  readonly changesKeys: boolean;
}

/** What a watched object tells about its use. */
export interface Watcher {
  /** A key was read. Returns what the reader gets. */
  read(key: string | symbol, value: unknown): unknown;
  checked(key: string | symbol, isOwn: boolean): void;
  listed(keys: (string | symbol)[]): void;
  /** A method or getter of a record was used, which may depend on any part of it. */
  usedWhole(): void;
  written(write: Write): void;
}

const watchedBy = shared('watchedBy', () => new WeakMap<object, Watched>());

/** The real object behind a watched one, so that no proxy ends up inside the data. */
export const unwatched = (value: unknown): unknown => watchedBy.get(value as object)?.object ?? value;

/**
 * Reads all of the other tracked data that `data` embeds. Its readers get those parts unwrapped, so the service that
 * made it must stand in for them.
 */
export function readEmbedded(data: Data): void {
  const found = new Set([data]);
  for (const each of found) {
    if (watchedBy.has(each)) {
      copyData(each);
      continue;
    }
    // No getter of an object is run.
    const values = Array.isArray(each)
      ? Object.values(each)
      : Object.getOwnPropertyNames(each).map((key): unknown => Object.getOwnPropertyDescriptor(each, key)!.value);
    for (const value of values) if (isData(value)) found.add(value);
  }
}

/** A proxy of one object in tracked data. `object` can be exchanged for its counterpart in newer data. */
export class Watched {
  object: Data;
  readonly proxy: object;

  constructor(object: Data, watcher: Watcher) {
    this.object = object;
    // An empty target, since the language would not let a proxy of a frozen object wrap its members.
    const isArray = Array.isArray(object);
    const shadow = Object.setPrototypeOf(isArray ? [] : {}, {
      [Symbol.for('nodejs.util.inspect.custom')]: () => this.object,
    }) as object;
    const write = (key: string | symbol, change: () => boolean, isAssignment = false): boolean => {
      const { object } = this;
      const before = Reflect.getOwnPropertyDescriptor(object, key);
      if (!change()) return false;
      const isBroad = !!before?.set || (isArray && key === 'length');
      watcher.written({ object, key: isBroad ? undefined : key, changesKeys: !isAssignment || !before });
      return true;
    };
    const get = (key: string | symbol): unknown => {
      const value = this.object[key];
      if (!(key in this.object) || Object.hasOwn(this.object, key)) return watcher.read(key, unwatched(value));
      // An array's methods and the like are not data.
      if (key in Object.prototype || !isRecord(this.object)) return value;
      watcher.usedWhole();
      // A method may use private fields, which a proxy lacks.
      return typeof value === 'function' ? value.bind(this.object) : value;
    };

    this.proxy = new Proxy(shadow, {
      get: (_, key) => get(key),
      has: (_, key) => {
        watcher.checked(key, Object.hasOwn(this.object, key));
        return key in this.object;
      },
      ownKeys: () => {
        const keys = Reflect.ownKeys(this.object);
        watcher.listed(keys);
        return keys;
      },
      getOwnPropertyDescriptor: (_, key) => {
        const real = Reflect.getOwnPropertyDescriptor(this.object, key);
        watcher.checked(key, !!real);
        if (isArray && key === 'length') return { value: get(key), writable: true };
        // An accessor, so that listing the keys does not count as reading their values.
        const set = (value: unknown): unknown => Reflect.set(this.proxy, key, value);
        return real && { get: () => get(key), set, enumerable: real.enumerable!, configurable: true };
      },
      getPrototypeOf: () => Reflect.getPrototypeOf(this.object),
      set: (_, key, value, receiver: object) => {
        // An object that inherits from the data gets a property of its own.
        if (Object.prototype.isPrototypeOf.call(this.proxy, receiver))
          return Reflect.defineProperty(receiver, key, asAssigned(value));
        const assign = (): boolean =>
          Object.hasOwn(this.object, key)
            ? Reflect.set(this.object, key, unwatched(value))
            : Reflect.defineProperty(this.object, key, asAssigned(unwatched(value)));
        return write(key, assign, true);
      },
      defineProperty: (_, key, descriptor) =>
        descriptor.configurable !== false && write(key, () => Reflect.defineProperty(this.object, key, descriptor)),
      deleteProperty: (_, key) => write(key, () => Reflect.deleteProperty(this.object, key)),
      preventExtensions: () => false,
      setPrototypeOf: () => false,
    });
    watchedBy.set(this.proxy, this);
    // The copy is made through the proxy, so it counts as a read of every key.
    markFacade(this.proxy, { peek: () => this.object, copy: () => copyData(this.proxy) });
  }
}
