import { refuse } from './refuse.js';

export const MILLISECONDS = 'a number of milliseconds, 0 or more';
export const RETRY = '{ attempts, delay }, with 1 or more attempts and a delay in milliseconds';

const isMilliseconds = (value: unknown): boolean => typeof value === 'number' && value >= 0;

function isRetry(value: unknown): boolean {
  const { attempts, delay, ...unknown } = Object(value) as Record<string, unknown>;
  return typeof attempts === 'number' && attempts >= 1 && isMilliseconds(delay) && !Object.keys(unknown).length;
}

/** Each kind of option, under the words that an error uses for it. */
const KINDS = {
  [MILLISECONDS]: isMilliseconds,
  [RETRY]: isRetry,
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a function': (value: unknown) => typeof value === 'function',
  'an array': (value: unknown) => Array.isArray(value),
  'an AbortSignal': (value: unknown) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
};

export type OptionKind = keyof typeof KINDS;

/** Throws unless `options` is an object with only the keys of `known`, each of its kind. `caller` is such as `run()`. */
export function checkOptions(
  caller: string,
  options: unknown,
  known: Record<string, OptionKind>,
  listing = 'It has',
): void {
  if (typeof options !== 'object' || !options) refuse(`${caller} takes its options as an object.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, key)) {
      refuse(`${caller} has no option "${key}". ${listing} ${Object.keys(known).join(', ')}.`);
    }
    const kind = known[key]!;
    if (value !== undefined && !KINDS[kind](value)) refuse(`The option "${key}" of ${caller} must be ${kind}.`);
  }
}
