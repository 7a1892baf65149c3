import { Fault } from './config-file-error.js';
import { expander } from './expand.js';
import { offsetOf, type Outline } from './places.js';
import type { Reading } from './reading.js';

export type Mapping = Record<string, unknown>;

export const MAX_DEPTH = 100;
// A reload holds several copies of the old data and the new. With this limit they fit a heap of 512 MB.
const MAX_COLLECTIONS = 1_000_000;
/** What is left of "C:\temp", ".\tools", "\\server\new" or "app\bin", in which a backslash starts a valid escape. */
const GARBLED_PATH =
  /^(?:[A-Z]:|\.\.?)[\p{Cc}\u2028\u2029]|^(?:[A-Z]:|\.\.?)?\\\P{Cc}{0,260}\p{Cc}\w(?![^]*\n$)|\w[\b\f\v]\w/iu;
const CONTROL = /[^ -~\xa0-\u2027\u202a-\uffff]/;

export const tooDeep = (offset: number): Fault =>
  new Fault(offset, `The values are nested more than ${MAX_DEPTH} deep.`);

export const repeatedKey = (offset: number): Fault => new Fault(offset, 'This key appears twice in one mapping.');

/** An assignment, for which even `__proto__` is an ordinary key. */
export function put(mapping: Mapping, key: string, value: unknown): void {
  if (key in mapping || key.charAt(0) <= '9') {
    // For a key such as "999", V8 would set aside a thousand slots, unless its property starts as an unusual one.
    Object.defineProperty(mapping, key, { value, writable: false, enumerable: true, configurable: true });
    Object.defineProperty(mapping, key, { writable: true });
  } else {
    mapping[key] = value;
  }
}

/**
 * Applies what all formats share to the result of a parser: the limits, the warning about paths, and variables. It
 * calls `outline` only to place an error or a warning. Returns the plain data and the number of its keys.
 */
export function checkData(
  root: unknown,
  reading: Reading,
  outline: () => Outline,
  fill = reading.variables && expander(reading.variables),
): { value: unknown; keyCount: number } {
  const hasEscapes = reading.text.includes('\\');
  const keys: (string | number)[] = [];
  let known: Outline | undefined;
  let [collections, keyCount] = [0, 0];
  const offsetAt = (depth: number): number => offsetOf((known ??= outline()), keys.slice(0, depth));

  function checkText(text: string, depth: number): string {
    if (hasEscapes && CONTROL.test(text) && !reading.isFull && GARBLED_PATH.test(text)) {
      reading.warn(offsetAt(depth), 'A backslash in this path is read as an escape. Double it.');
    }
    return fill ? fill(text, () => offsetAt(depth)) : text;
  }

  function check(value: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH) throw tooDeep(offsetAt(depth));
    if (typeof value === 'string') return hasEscapes || fill ? checkText(value, depth) : value;
    if (typeof value !== 'object' || !value) return value;
    if (++collections > MAX_COLLECTIONS) {
      const most = MAX_COLLECTIONS.toLocaleString('en');
      throw new Fault(offsetAt(depth), `The file holds more than ${most} mappings and lists.`);
    }
    if (Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) value[at] = check(value[(keys[depth] = at)], depth + 1);
      return value;
    }
    // smol-toml returns dates of a class of its own, and mappings with no prototype.
    if (value instanceof Date) return new Date(+value);
    const mapping = value as Mapping;
    for (const key of Object.keys(mapping)) {
      const inner = mapping[(keys[depth] = key)];
      const checked = check(inner, depth + 1);
      if (checked !== inner) mapping[key] = checked;
      keyCount++;
    }
    return mapping instanceof Object ? mapping : Object.setPrototypeOf(mapping, Object.prototype);
  }

  return { value: check(root, 0), keyCount };
}
