import { refuse } from '../model/errors.js';

/** Checks options that are flags or milliseconds, as their defaults show, and fills in those. */
export function withDefaults<T extends Record<string, boolean | number>>(
  caller: string,
  options: object,
  defaults: T,
): T {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!Object.hasOwn(defaults, key)) {
      refuse(`${caller}() has no option "${key}". It has ${Object.keys(defaults).join(', ')}.`);
    }
    const isFlag = typeof defaults[key] === 'boolean';
    if (isFlag ? typeof value !== 'boolean' : !Number.isFinite(value) || value < 0) {
      refuse(`The option "${key}" of ${caller}() must be ${isFlag ? 'true or false' : 'a number of milliseconds'}.`);
    }
  }
  return { ...defaults, ...Object.fromEntries(given) };
}
