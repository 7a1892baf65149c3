type Data = Record<PropertyKey, unknown>;

const isData = (value: unknown): value is Data =>
  !!value && [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value));

/**
 * Compares plain objects and arrays by content, since each render writes its literals anew, and all else by identity.
 * `depth` ends the walk through data that has a cycle.
 */
export const isSame = (a: unknown, b: unknown, depth = 9): boolean =>
  Object.is(a, b) ||
  (depth > 0 &&
    isData(a) &&
    isData(b) &&
    [...Reflect.ownKeys(a), ...Reflect.ownKeys(b)].every((key) => isSame(a[key], b[key], depth - 1)));
