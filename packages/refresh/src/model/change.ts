import type { ServicePoint } from '@needle/core';
import type { Overlay, ServiceInstance } from '@needle/core/plugin';

/** A change of definition that must stand or fall with a refresh. */
export interface Change {
  begin(overlay: Overlay): Promise<void> | void;
  /** What it adds to the refresh. Asked once, after `begin`. */
  reach?(): Reach;
  end(succeeded: boolean): void;
}

/** What a change to the set of services means for the running program. */
export interface Reach {
  /** The instances that must go. It is asked again after each wait, since the program may have built more. */
  stale(): ServiceInstance[];
  /** The services to build although they have no instance to replace. */
  readonly eager: ServicePoint[];
  /** The full names of the services that were unregistered. */
  readonly removed: string[];
  /** Throws if an instance that stays cannot do without a removed service. */
  check(stays: (instance: ServiceInstance) => boolean): void;
}

/** What a refresh is to do. It is worked out when its turn has come, since those before it replace instances. */
export interface RefreshRequest {
  readonly roots: ServiceInstance[];
  readonly change?: Change | undefined;
  /** The roots get no successors, unless a dependent looks them up. */
  readonly dropsRoots?: boolean;
}
