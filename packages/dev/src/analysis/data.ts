import { types } from 'node:util';
import type { Use } from './syntax.js';

/** Whether a value is an array, or an object of no class. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || !value || types.isProxy(value)) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Whether reading a path from a value is sure to yield something that cannot be changed, as `settings.db.port` does. */
export function isImmutableAt(value: unknown, path: Use['path']): boolean {
  if (isPrimitive(value) || types.isRegExp(value)) return true;
  if (!isPlain(value)) return false;
  const [key, ...rest] = path;
  if (!path.length && !Object.isFrozen(value)) return false;
  return (key === undefined ? Object.keys(value) : [key]).every((each) => {
    const property = Object.getOwnPropertyDescriptor(value, each) ?? { value: undefined };
    return 'value' in property && (path.length ? isImmutableAt(property.value, rest) : isPrimitive(property.value));
  });
}
