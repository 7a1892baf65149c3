import { originalOf } from './methods.js';

/**
 * The language checks a Proxy's answers against its target, which would rule out wrapping the methods of a frozen
 * object and changing objects later. So the target is an empty shadow of the right kind. When the real object reports
 * a locked property, or is locked as a whole, the shadow is made to agree first.
 */
export function createShadow(known: unknown, callable: boolean, describe: () => unknown): object {
  // Bound, because a plain function has a `prototype` property that cannot be removed.
  const shadow: object = callable ? function () {}.bind(null) : Array.isArray(known) ? [] : {};
  // Node prints a Proxy's target and asks no trap.
  return Object.setPrototypeOf(shadow, { [Symbol.for('nodejs.util.inspect.custom')]: describe }) as object;
}

/** The traps that describe an object and change its shape. `expose` gives a value as the proxy hands it out. */
export function reflectionTraps(
  target: () => object,
  moving: boolean,
  expose: (key: string | symbol, value: unknown) => unknown,
  onLock: () => void,
): ProxyHandler<object> {
  function describe(shadow: object, key: string | symbol): PropertyDescriptor | undefined {
    const real = Reflect.getOwnPropertyDescriptor(target(), key);
    const mirrored = Reflect.getOwnPropertyDescriptor(shadow, key);
    if (!real) {
      Reflect.deleteProperty(shadow, key);
      return undefined;
    }
    if (mirrored?.configurable === false && !mirrored.writable) return mirrored;
    if ('value' in real) real.value = expose(key, real.value);
    // What follows a changing object can promise nothing for good.
    if (moving) return mirrored?.configurable === false ? { ...real, writable: true } : { ...real, configurable: true };
    if (!real.configurable) {
      if (!real.writable) onLock();
      Reflect.defineProperty(shadow, key, real);
    }
    return real;
  }

  function lock(shadow: object): void {
    for (const key of Reflect.ownKeys(target())) {
      if (!Object.hasOwn(shadow, key)) Reflect.defineProperty(shadow, key, describe(shadow, key)!);
    }
    Reflect.setPrototypeOf(shadow, Reflect.getPrototypeOf(target()));
    Reflect.preventExtensions(shadow);
  }

  return {
    getOwnPropertyDescriptor: describe,
    getPrototypeOf: () => Reflect.getPrototypeOf(target()),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(target(), prototype),
    has(shadow, key) {
      const has = Reflect.has(target(), key);
      if (!has) Reflect.deleteProperty(shadow, key);
      return has;
    },
    ownKeys(shadow) {
      if (!Reflect.isExtensible(shadow)) for (const key of Reflect.ownKeys(shadow)) describe(shadow, key);
      return Reflect.ownKeys(target());
    },
    deleteProperty: (shadow, key) => Reflect.deleteProperty(target(), key) && Reflect.deleteProperty(shadow, key),
    defineProperty(shadow, key, descriptor) {
      if (moving && descriptor.configurable === false) return false;
      const stored = 'value' in descriptor ? { ...descriptor, value: originalOf(descriptor.value) } : descriptor;
      if (!Reflect.defineProperty(target(), key, stored)) return false;
      const real = Reflect.getOwnPropertyDescriptor(target(), key)!;
      if (!moving && !real.configurable) {
        // The language demands that a value locked through the proxy reads back as it was given.
        if ('value' in real) real.value = 'value' in descriptor ? descriptor.value : expose(key, real.value);
        onLock();
        Reflect.defineProperty(shadow, key, real);
      }
      return true;
    },
    isExtensible(shadow) {
      if (!moving && !Reflect.isExtensible(target())) lock(shadow);
      return Reflect.isExtensible(shadow);
    },
    preventExtensions(shadow) {
      if (moving || !Reflect.preventExtensions(target())) return false;
      lock(shadow);
      return true;
    },
  };
}
