import { peekThrough } from '@needle/core/plugin';

export type PlainData = Record<string | symbol, unknown>;

/** Whether a value counts by what it holds: a plain array, a plain object or a date. A service's proxy never does. */
export function isPlainData(value: unknown): value is PlainData {
  if (typeof value !== 'object' || value === null || peekThrough(value) !== value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value)
    ? prototype === Array.prototype
    : prototype === Object.prototype || prototype === null || prototype === Date.prototype;
}

function emptyLike(data: object): object {
  if (Array.isArray(data)) return new Array(data.length);
  return data instanceof Date ? new Date(data) : (Object.create(Object.getPrototypeOf(data) as object) as object);
}

/** Copies the plain data in `root`, cycles included, and shares all else. */
export function copyOf<T>(root: T): T {
  const copies = new Map<PlainData, object>();
  function copy(value: unknown): unknown {
    if (!isPlainData(value)) return value;
    if (!copies.has(value)) copies.set(value, emptyLike(value));
    return copies.get(value);
  }

  const result = copy(root) as T;
  // A Map's iterator also visits what is added meanwhile.
  for (const [original, empty] of copies) {
    for (const key of Reflect.ownKeys(original)) {
      if (Object.hasOwn(empty, key)) continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
      Object.defineProperty(empty, key, { value: copy(original[key]), enumerable, writable: true, configurable: true });
    }
  }
  return result;
}
