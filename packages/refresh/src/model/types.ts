import type { ServiceKey } from '@needle/core';
import type { KnownOrFullName, LookupByFullName } from '@needle/core/plugin';

/** What a refresh did, by full name. */
export interface RefreshResult {
  /** The services whose factories ran, dependencies first. */
  rebuilt: string[];
  /** The dependents that stayed, because nothing that they use had changed. */
  kept: string[];
  /** The services that were unregistered, or have become absent. It is there only if some were. */
  removed?: string[];
}

/** The options of `refresh()`. */
export interface RefreshOptions {
  /** Called after each refresh that succeeds, background ones included. */
  onRefresh?: (result: RefreshResult) => unknown;
  /** Gets the errors that no caller waits for. By default they are warnings on the console. */
  onError?: (error: Error) => unknown;
  /** The most milliseconds that an old instance waits for its users before it is disposed. By default 30,000. */
  drainTimeout?: number;
  /**
   * How many milliseconds an old instance stays open if anything but plain data has come out of its proxy outside a scope
   * or thread. By default 5,000.
   */
  drainGrace?: number;
  /** Tries a refused background refresh again, for `attempts` in all. The `delay` in milliseconds doubles each time. */
  retry?: { attempts: number; delay: number };
  /** The most milliseconds for each build, health check and disposer of a refresh. By default there is no limit. */
  timeout?: number;
}

/** The container methods that `refresh()` adds. */
export interface RefreshMethods {
  /**
   * Drops the service's instances and all that depend on them. Each is rebuilt at its next lookup. For a multiton, that
   * is the instances of all keys: `evict(container, name, ...args)` drops one.
   *
   * @throws `SERVICE_NOT_FOUND` for an unknown name, and `DISPOSED` after `dispose()`.
   * @example
   * ```ts
   * import { createRegistry } from '@needle/core';
   * import { refresh } from '@needle/refresh';
   *
   * const registry = createRegistry().use(refresh()).register('cache', () => new Map());
   * registry.dirty('cache');
   * ```
   */
  dirty<C, K extends ServiceKey>(this: C, name: KnownOrFullName<C, K>): void;
  /**
   * Says that the service was changed in place. It is kept, and its dependents are dropped as by `dirty`.
   *
   * @throws `SERVICE_NOT_FOUND` for an unknown name, and `DISPOSED` after `dispose()`.
   * @example
   * ```ts
   * import { createRegistry } from '@needle/core';
   * import { refresh } from '@needle/refresh';
   *
   * const registry = createRegistry().use(refresh()).registerValue('hosts', new Set<string>());
   * registry.hosts.add('example.com');
   * registry.changed('hosts');
   * ```
   */
  changed<C, K extends ServiceKey>(this: C, name: KnownOrFullName<C, K>): void;
  /**
   * Rebuilds the services and their dependents now. If a build or a health check fails, the old instances stay.
   *
   * @throws The error of that build or check, `TIMEOUT` past the `timeout` option, and `SERVICE_NOT_FOUND` for an unknown name.
   * @example
   * ```ts
   * import { createRegistry } from '@needle/core';
   * import { refresh } from '@needle/refresh';
   *
   * const registry = createRegistry().use(refresh()).register('token', () => crypto.randomUUID());
   * const { rebuilt } = await registry.refresh('token');
   * ```
   */
  refresh<C, K extends ServiceKey[]>(
    this: C,
    ...names: { [I in keyof K]: KnownOrFullName<C, K[I]> }
  ): Promise<RefreshResult>;
  /**
   * Runs a refresh in which the service takes this value. If that succeeds, the service keeps the value.
   *
   * @throws What `refresh` throws, and `INVALID_CONFIGURATION` for a namespace, a multiton or a scoped service.
   * @example
   * ```ts
   * import { createRegistry } from '@needle/core';
   * import { refresh } from '@needle/refresh';
   *
   * const registry = createRegistry().use(refresh()).registerValue('limit', 10);
   * await registry.replace('limit', 20);
   * ```
   */
  replace<C, K extends ServiceKey>(
    this: C,
    name: KnownOrFullName<C, K>,
    value: NoInfer<LookupByFullName<C, K>>,
  ): Promise<RefreshResult>;
  /**
   * Returns the full names of the built services that `dirty` would drop along with this one, dependencies first.
   *
   * @throws `SERVICE_NOT_FOUND` for an unknown name.
   * @example
   * ```ts
   * import { createRegistry } from '@needle/core';
   * import { refresh } from '@needle/refresh';
   *
   * const registry = createRegistry().use(refresh()).registerValue('limit', 10);
   * console.log(registry.affectedBy('limit'));
   * ```
   */
  affectedBy<C, K extends ServiceKey>(this: C, name: KnownOrFullName<C, K>): string[];
}

declare module '@needle/core' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ServiceOptions<T> {
    /** Services that it depends on although its factory does not look them up. Needs `refresh()`. */
    observe?: readonly ServiceKey[];
    /** It is plain data, and a reader depends only on the keys that it read. Needs `refresh()`. */
    tracked?: boolean;
    /** Two instances cannot exist at once, so the old is disposed before the new is built. Needs `refresh()`. */
    exclusive?: boolean;
  }
}
