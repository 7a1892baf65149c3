import type { ServiceKey } from '@needle/core';
import type { KnownName, Lookup } from '@needle/core/plugin';

/** What a refresh did, by full name. */
export interface RefreshResult {
  /** The services whose factories ran, dependencies first. */
  rebuilt: string[];
  /** The dependents that stayed, because nothing that they use had changed. */
  kept: string[];
}

/** The options of `refresh()`. */
export interface RefreshOptions {
  /** Called after each refresh that succeeds, background ones included. */
  onRefresh?: (result: RefreshResult) => unknown;
  /** Gets the errors that no caller waits for. By default they are warnings on the console. */
  onError?: (error: Error) => unknown;
  /** The most milliseconds that an old instance waits for its users before it is disposed. By default 30,000. */
  drainTimeout?: number;
  /** How many milliseconds an old instance stays open if it handed out work that cannot be followed. By default 5,000. */
  drainGrace?: number;
  /** How often a refused background refresh is tried in all, and the milliseconds before the second try, which double. */
  retry?: { attempts: number; delay: number };
  /** The most milliseconds for each build, health check and disposer of a refresh. By default there is no limit. */
  timeout?: number;
}

/** The container methods that `refresh()` adds. */
export interface RefreshMethods {
  /** Drops the service's instances and all that depend on them. Each is rebuilt at its next lookup. */
  dirty<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): void;
  /** Says that the service was changed in place: keeps it, and dirties its dependents. */
  changed<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): void;
  /** Rebuilds the services and their dependents now, all or nothing. */
  refresh<C, K extends ServiceKey[]>(this: C, ...names: { [I in keyof K]: KnownName<C, K[I]> }): Promise<RefreshResult>;
  /** A refresh in which the service takes this value, and keeps it from then on. */
  replace<C, K extends ServiceKey>(
    this: C,
    name: KnownName<C, K>,
    value: NoInfer<Lookup<C, K>>,
  ): Promise<RefreshResult>;
  /** The full names of the dependents that dirtying the service would touch, dependencies first. */
  affectedBy<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): string[];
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
