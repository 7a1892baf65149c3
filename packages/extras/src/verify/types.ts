import type { Graph, NeedleErrorCode, ServiceKey, ServicesOf } from '@needle/core';

/** The options of `verify`. */
export interface VerifyOptions<C = unknown> {
  /** Samples for the services that each scope supplies. A Map can hold classes. */
  values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>;
  /** Sample arguments for parameterized services, by full name. */
  args?: Readonly<Record<string, readonly unknown[]>>;
}

/** Something that is wrong with a registry. */
export interface Fault {
  /** The code of the `NeedleError`, or `DISPOSAL_FAILED` for a disposer that threw. */
  code: NeedleErrorCode | 'DISPOSAL_FAILED';
  /** Full names, outermost first, down to the one at fault. Empty for a disposer. */
  path: readonly string[];
  message: string;
  /** What a factory or a disposer threw. */
  cause?: unknown;
}

/** Something that may be wrong with a registry: a namespace's service that hides an outer one. */
export interface Warning {
  /** The full names of the service in the namespace, and of the one that it hides. */
  path: readonly string[];
  message: string;
}

/** What `verify` found. */
export interface Verification {
  faults: Fault[];
  /** Present only if there are some. */
  warnings?: Warning[];
  /** The services whose factories could not be run to their end, for a reason that is no fault of theirs. */
  unchecked: { fullName: string; reason: string }[];
  /** The graph of all that was looked up. A name that nobody registered has the model `missing`. */
  graph: Graph;
}
