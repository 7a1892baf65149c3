import type { Container } from '@needle/core';
import { isContainer } from './is-container.js';
import { refuse } from './refuse.js';

/** The longest delay that timers take. Beyond it they fire at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

const KINDS = {
  'a number of milliseconds, 0 or more': (value: unknown) => typeof value === 'number' && value >= 0,
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a function': (value: unknown) => typeof value === 'function',
  'an AbortSignal': (value: unknown) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
};

export const MILLISECONDS = 'a number of milliseconds, 0 or more';

/** Refuses a call of `caller` unless it has a registry, and only options of the kinds in `known`. */
export function checkCall(
  caller: string,
  registry: Container,
  options: object,
  known: Record<string, keyof typeof KINDS>,
): void {
  if (!isContainer(registry)) refuse(`${caller} takes a registry.`);
  if (typeof options !== 'object' || !options) refuse(`${caller} takes its options as an object.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(known, key))
      refuse(`${caller} has no option "${key}". Known: ${Object.keys(known).join(', ')}.`);
    const kind = known[key]!;
    if (value !== undefined && !KINDS[kind](value)) refuse(`The option "${key}" of ${caller} must be ${kind}.`);
  }
}
