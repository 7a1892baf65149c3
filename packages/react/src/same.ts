type Data = Record<PropertyKey, unknown>;

/**
 * Compares plain objects and arrays by content, since each render writes its literals anew, and all else by identity.
 * `depth` ends the walk through data that has a cycle.
 */
export const isSame = (a: unknown, b: unknown, depth = 9): boolean =>
  Object.is(a, b) ||
  (depth > 0 &&
    [a, b].every((each) => each && [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(each))) &&
    [...Reflect.ownKeys(a as Data), ...Reflect.ownKeys(b as Data)].every((key) =>
      isSame((a as Data)[key], (b as Data)[key], depth - 1),
    ));
