// All that the page is told. Durations are in milliseconds.
import type { Graph } from '@needle/core';

/** An error, without the values of services. */
export interface Failure {
  /** The error's code, or else its name. A health check's failure has neither. */
  kind: string | undefined;
  path: readonly string[];
  message: string;
}

/** A start or a refresh. It has no `ms` while it runs. */
export interface Operation {
  /** Milliseconds since 1970. */
  at: number;
  ms?: number;
  failure?: Failure;
}

/** A start and an end, in milliseconds since 1970. */
export type Span = [from: number, to: number];

export interface Build {
  fullName: string;
  at: number;
  ms?: number;
  failed?: boolean;
  absent?: boolean;
  /** The parts of the build in which it was not waiting for a dependency. */
  own: Span[];
}

export interface Refresh extends Operation {
  rebuilt?: string[];
  kept?: string[];
  removed?: string[];
  /** For one that failed: the live configuration whose source it came from. */
  source?: string | undefined;
}

/** A live configuration. */
export interface Source {
  fullName: string;
  /** Set while the program may lack the latest value of the source. */
  behind?: { since: number; stage: 'read' | 'watch' | 'apply'; isRetrying: boolean; failure: Failure | undefined };
}

/** What is built and `not in service` is waiting for the start to end, or has been stopped. */
export type State = 'building' | 'not in service' | 'in service' | 'absent' | 'removed';

export interface InstanceState {
  state: State;
  /** Why it is absent. */
  reason?: string | undefined;
}

/** The state of a service that has a cached instance, or had one. */
export interface ServiceState extends InstanceState {
  fullName: string;
  removedAt?: number;
  /** The newest instances of a multiton, and how many it has in all. */
  keys?: (InstanceState & { label: string })[];
  keyCount?: number;
}

export interface Health {
  at: number;
  ok: boolean;
  checks: { fullName: string; ms: number; failure?: Failure }[];
}

/** What only a running program has. */
export interface Running {
  /** When the snapshot was taken, by the program's clock. */
  at: number;
  start?: Operation;
  builds: Build[];
  /** Absent until the first round of checks has ended. */
  health?: Health | undefined;
  /** The latest first. */
  refreshes: Refresh[];
  sources: Source[];
  states: ServiceState[];
  /** Set by the page while the program does not answer. */
  isLost?: boolean;
}

export interface Snapshot {
  graph: Graph;
  running?: Running;
}
