import { shared } from '../model/shared.js';

export type Data = Record<string | symbol, unknown>;

/** Whether it is `Object.prototype`, of this realm or of another, such as Jest's or one from `node:vm`. */
const isObjectPrototype = (prototype: object): boolean =>
  prototype === Object.prototype || (!Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, 'isPrototypeOf'));

/** The instances that a schema has made of mappings, as Effect's `Schema.Class` does. */
const records = (): WeakSet<object> => shared('records', () => new WeakSet<object>());

/** Whether a value is an array, a plain object, or a record of a schema's. */
export function isData(value: unknown): value is Data {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || !prototype || isObjectPrototype(prototype) || records().has(value);
}

export const isRecord = (value: object): boolean => records().has(value);

/** Unlike `instanceof`, this is the same in every realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Has an instance that a schema has made count as data, with those in it that have the keys of a mapping of the input. */
export function markRecords(output: unknown, input: unknown, isRoot = true): void {
  if (typeof output !== 'object' || !output || !isData(input) || isRecord(output)) return;
  const common = Object.keys(input).filter((key) => Object.hasOwn(output, key));
  if (!isData(output) && tagOf(output) === 'Object' && (isRoot || common.length)) records().add(output);
  if (isData(output)) for (const key of common) markRecords(output[key], input[key], false);
}

/** `Object.is`, except that dates, URLs and regular expressions, which schemas make anew at each load, go by value. */
export function sameLeaf(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  if (tag === 'Date') return Object.is(Number(a), Number(b));
  return (tag === 'URL' || tag === 'RegExp') && String(a) === String(b);
}

export const sameKeys = (a: (string | symbol)[], b: (string | symbol)[]): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index]);

/** Whether it is an array with no hole and no other key. Listing the keys of a long one would make a text for each. */
export const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && !value.includes(undefined) && Object.values(value).length === value.length;

/** Whether two copies hold the same data. Bears cycles. */
export function sameData(a: unknown, b: unknown, pairs = new Map<Data, Data>()): boolean {
  if (!isData(a) || !isData(b)) return sameLeaf(a, b);
  if (a === b || pairs.get(a) === b) return true;
  pairs.set(a, b);
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, at) => sameData(item, b[at], pairs));
  const keys = Object.keys(a);
  return sameKeys(keys, Object.keys(b)) && keys.every((key) => sameData(a[key], b[key], pairs));
}

/** The property that an assignment makes. Defining it runs no setter, not even that of `__proto__`. */
export const asAssigned = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

/** An assignment, for which even `__proto__` is an ordinary key. */
export function put(data: Data, key: string, value: unknown): void {
  // For a key such as "999", V8 would set aside a thousand slots, unless its property starts as an unusual one.
  if (key in data || key.charAt(0) <= '9') {
    Object.defineProperty(data, key, { writable: false, configurable: true });
    Object.defineProperty(data, key, asAssigned(value));
  } else {
    data[key] = value;
  }
}

/** A deep copy of plain data. Bears cycles, and a `__proto__` key stays an ordinary key. */
export function copyData(value: unknown, copies = new Map<Data, object>()): unknown {
  if (!isData(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (Array.isArray(value) ? new Array<unknown>(value.length) : {}) as Data;
  copies.set(value, copy);
  if (isList(value)) value.forEach((item, at) => (copy[at] = copyData(item, copies)));
  else for (const key of Object.keys(value)) put(copy, key, copyData(value[key], copies));
  return copy;
}
