import { isPlainData, kindOf, type PlainData } from './plain-data.js';

// No argument can be one of these, which is why different arguments never spell the same key.
const [ARRAY, OBJECT, DATE, END, AGAIN, MINUS_ZERO] = Array.from({ length: 6 }, () => Symbol());

/** A Map takes -0 for 0. */
const isMinusZero = (value: unknown): boolean => Object.is(value, -0);

const isOwnToken = (value: unknown): boolean => !isPlainData(value) && !isMinusZero(value);

function byName(a: string | symbol, b: string | symbol): number {
  const [first, second] = [String(a), String(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}

/**
 * Writes out arguments depth first. With `numbered`, data that has been met before is written as its number. Without,
 * it is written out again, so that sharing makes no difference, and a cycle returns `undefined`.
 */
function spell(args: unknown[], numbered: boolean): unknown[] | undefined {
  const tokens: unknown[] = [];
  const met = new Map<PlainData, number>();
  const open: PlainData[] = [];
  const pending = args.toReversed();

  while (pending.length) {
    const value = pending.pop();
    if (!isPlainData(value)) {
      tokens.push(isMinusZero(value) ? MINUS_ZERO : value);
      if (value === END && !numbered) met.delete(open.pop()!);
    } else if (met.has(value)) {
      if (!numbered) return undefined;
      tokens.push(AGAIN, met.get(value));
    } else {
      met.set(value, met.size);
      open.push(value);
      if (kindOf(value) === 'Date') tokens.push(DATE, Date.prototype.getTime.call(value));
      else tokens.push(Array.isArray(value) ? ARRAY : OBJECT);
      pending.push(END);
      for (const key of Reflect.ownKeys(value).sort(byName)) pending.push(value[key], key);
    }
  }
  return tokens;
}

/** A flat list of tokens that is the same, item by item, for equal argument lists. Later changes do not reach it. */
export function keyOf(args: unknown[]): unknown[] {
  // Most arguments are names and numbers, which need no walk.
  return args.every(isOwnToken) ? args : (spell(args, false) ?? spell(args, true)!);
}
