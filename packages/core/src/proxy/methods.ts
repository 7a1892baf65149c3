export type AnyFunction = (...args: unknown[]) => unknown;

const originals = new WeakMap<object, AnyFunction>();

/** The real function behind a stand-in, so that one that is read and assigned back does not end up in the target. */
export const originalOf = (value: unknown): unknown => originals.get(value as object) ?? value;

/** A function that looks like `method` and runs `call` in its place. */
export function standInFor(method: AnyFunction, call: (self: unknown, args: unknown[]) => unknown): AnyFunction {
  let standIn: AnyFunction;
  if (Reflect.ownKeys(method).every((key) => key === 'name' || key === 'length')) {
    // A bare method has nothing else to pass on, and calling a function is faster than calling a Proxy.
    standIn = function (this: unknown, ...args) {
      return call(this, args);
    };
    Object.defineProperties(standIn, { name: { value: method.name }, length: { value: method.length } });
    Object.setPrototypeOf(standIn, method);
  } else {
    standIn = new Proxy(method, { apply: (_, self, args) => call(self, args) });
  }
  originals.set(standIn, method);
  return standIn;
}
