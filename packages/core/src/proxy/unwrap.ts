import { type Facade, runtime } from '../model/runtime.js';

/**
 * Lets `peekThrough` and `unwrap` see through a proxy over data that you created without `forward`.
 *
 * @example
 * ```ts
 * const settings = { port: 8080 };
 * const readOnly = new Proxy(settings, { set: () => false });
 * markFacade(readOnly, { peek: () => settings, copy: () => ({ ...settings }) });
 * ```
 */
export function markFacade(proxy: object, facade: Facade): void {
  (runtime.facades ??= new WeakMap()).set(proxy, facade);
}

/**
 * Returns whether `forward` created the value, as it does for deferred, intercepted, `live` and refreshable services.
 *
 * @example
 * ```ts
 * const registry = createRegistry().register('cache', () => new Map());
 * isServiceProxy(live(registry, 'cache')); // true
 * ```
 */
export const isServiceProxy = (value: unknown): boolean => !!runtime.proxies?.has(value as object);

/**
 * Returns the real object behind any proxies, and builds nothing. Returns `undefined` if that object does not exist yet.
 *
 * @example
 * ```ts
 * const registry = createRegistry().register('cache', () => new Map());
 * const cacheIfBuilt = peekThrough(live(registry, 'cache'));
 * ```
 */
export function peekThrough(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies?.get(value as object));) value = forwarding.peek();
  return runtime.facades?.get(value as object)?.peek() ?? value;
}

/** What is behind all forwarding proxies, built if need be. */
export function reachThrough(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies?.get(value as object));) value = forwarding.target();
  return value;
}

/**
 * Returns the real object behind a deferred, intercepted, `live` or refreshable proxy, and builds it if necessary. For
 * tracked data it returns a plain copy. Any other value is returned as it is.
 *
 * @throws What a use of the proxy would throw, such as `BUILD_FAILED` or `NO_SCOPE`.
 * @example
 * ```ts
 * const registry = createRegistry().register('cache', () => new Map());
 * unwrap(live(registry, 'cache')) === registry.cache; // true
 * ```
 */
export function unwrap<T>(value: T): T {
  const reached = reachThrough(value);
  return (runtime.facades?.get(reached as object)?.copy() ?? reached) as T;
}
