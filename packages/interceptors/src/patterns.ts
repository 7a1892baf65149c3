import { refuse } from '@needle/internal';

export type MethodMatcher = (method: string | symbol, argumentCount: number) => boolean;

const COUNTED = /^(.*?)\s*\(\s*([<=>]?)\s*(\d+)\s*\)$/;
// Such as `add(>=2)`, `add(-1)` and `add()`: valid regular expressions, but meant as counts.
const MISCOUNTED = /\(\s*([<=>!+-][^()]*|\d+[\s,.-][^()]*)?\)$/;

function compile(pattern: string, service?: { fullName: string }): MethodMatcher {
  const reject = (reason: string): never => refuse(`bad method pattern "${pattern}". ${reason}`, service);
  const [, name = pattern, comparison, digits] = COUNTED.exec(pattern) ?? [];
  if (!pattern) reject('Use * for all methods.');
  if (MISCOUNTED.test(name)) reject('An argument count comes last, and reads (2), (=2), (<2) or (>2).');

  let names: RegExp;
  try {
    // Compiled alone first, so that a stray parenthesis cannot pair up with those around it.
    names = name === '*' || !name ? /^/ : new RegExp(`^(?:${new RegExp(name).source})$`);
  } catch (error) {
    reject(`${(error as Error).message}.`);
  }
  const count = Number(digits);
  const fits = (given: number): boolean =>
    comparison === '<' ? given < count : comparison === '>' ? given > count : !digits || given === count;
  return (method, given) => fits(given) && names.test(typeof method === 'symbol' ? (method.description ?? '') : method);
}

/**
 * Compiles method patterns, as in the options `include` and `exclude`. Use it for an interceptor's own option that
 * lists methods.
 *
 * @param service The service to name in the error for a bad pattern.
 * @returns A function that tests whether a call matches any of the patterns.
 * @throws `INVALID_CONFIGURATION` if a pattern is not valid.
 * @example
 * ```ts
 * const matches = methodMatcher(['get.*', 'add(2)']);
 * [matches('getUser', 1), matches('add', 3)]; // => [true, false]
 * ```
 */
export function methodMatcher(
  patterns: readonly string[],
  service?: { fullName: string },
): (method: string | symbol, argumentCount: number) => boolean {
  if (!Array.isArray(patterns) || [...patterns].some((pattern) => typeof pattern !== 'string')) {
    refuse('method patterns must be an array of strings, such as ["add", "get.*(<2)"].', service);
  }
  const matchers = patterns.map((pattern: string) => compile(pattern, service));
  return (method, argumentCount) => matchers.some((matches) => matches(method, argumentCount));
}
