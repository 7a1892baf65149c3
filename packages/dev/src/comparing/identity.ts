const ids = new WeakMap<object, string>();
let lastId = 0;

/** Whether two values that look the same can still be told apart: objects, functions and unregistered symbols. */
export const hasIdentity = (value: unknown): boolean =>
  typeof value === 'symbol' ? Symbol.keyFor(value) === undefined : Object(value) === value;

/** Stands for a value that is compared by identity, and not looked into. */
export function identityOf(value: unknown): unknown {
  if (!hasIdentity(value)) return value;
  if (!ids.has(value as object)) ids.set(value as object, `\0identity ${++lastId}`);
  return ids.get(value as object);
}
