import type { ServiceOptions } from '../types/options.js';
import type { ServiceName } from '../types/services.js';
import type { Instance, Slot } from './instance.js';
import type { Point } from './point.js';
import type { State } from './state.js';
import type { TransactionRecord } from './tree.js';
import type { Link, View } from './view.js';

// The parts of a container's state, one for each concern. Containers that share a concern share its record.

export type Method = (container: View, ...args: never[]) => unknown;

/** What has been registered and installed in one container. */
export interface Definitions {
  points: Map<ServiceName, Point> | undefined;
  defaults: ServiceOptions | undefined;
  /** The methods that plugins added. */
  methods: Map<ServiceName, Method> | undefined;
  /** All else that was added, under keys such as `plugin logging`. Values never change, so forks share them. */
  additions: Map<string, unknown> | undefined;
  /** The names that hide one registered here later: its namespaces', or `true` for any that a scope or child has. */
  namesBelow: Set<ServiceName> | true | undefined;
  /** Registrations and slow lookups since its layout was chosen. */
  changesSinceLayout: number;
  isStrict: boolean;
  isSubclass: boolean;
  /** A search for a name ends here, as it does in the public side of a module. */
  isSealed?: true;
  /** The names with which a library that has looked at the container tests for its own classes. */
  libraryMarks?: RegExp;
  /** The library whose hook is running. */
  library?: { pluginName?: string } | undefined;
}

/** What a registry or a scope has built, for itself and its namespaces. */
export interface Home {
  /** The container that disposes it all. */
  readonly state: State;
  /** How many homes lie above. What is at a higher level may not live as long. */
  readonly level: number;
  /** The newest of the instances that it must dispose. Each leads to the one before. */
  last: Instance | undefined;
  /** When that list last grew. */
  builtAt: number;
  /** The transaction that owned the factory which made this container. It owns what is built here too. */
  madeIn: TransactionRecord | undefined;
  /** The namespaces of its ancestors, as it sees them. */
  namespaceViews: WeakMap<State, State> | undefined;
}

/** Counts the open scopes of one period, so that their end can be awaited without holding on to them. */
export interface Period {
  open: number;
  onEmpty?: () => void;
}

/** What only a scope has. */
export interface Scope {
  readonly state: State;
  /** Its scoped services, each at its point's `slotIndex`. */
  slots: Slot[] | undefined;
  period: Period | undefined;
}

/** How near a container is to its end. */
export interface Life {
  /** From the first call of `dispose()` on, a promise of the end that never rejects. */
  ended: Promise<void> | undefined;
  /** The limit for each disposer in and below the container, and where one that exceeds it is reported. */
  limit: { timeout: number; failures: Failure[] } | undefined;
  /** The disposals that are under way below. Its own must not overtake them. */
  closing: Set<Promise<unknown>> | undefined;
  closed: boolean;
  /** The start that is under way, or the latest if that failed. */
  start?: TransactionRecord;
}

/** What keeps a module's names inside it. `mount` supplies the code, so a program without modules does not carry it. */
export interface Walls {
  /** Makes a lookup that may lead into or out of a module. */
  lookup(view: View, point: Point, args?: unknown[]): unknown;
  /** `state` as the services of `target` may see it. */
  seenBy(state: State, target: State): State;
  /** `state` without the modules that `target` is not in. */
  outside(state: State, target: State): State;
  /** Whether a scope's `value` may serve for the `declaration` in a module. */
  maySupply(value: Point, declaration: Point): boolean;
  /** Why `state` lacks a name, if a module is the cause. */
  explain(state: State, name: ServiceName): string | undefined;
}

export type Failure = [service: string, error: unknown];

/** A prototype with an accessor for each of a container's own names. */
export interface Layout {
  readonly prototype: object;
  readonly parent: Layout | undefined;
  /** The lists of names that were seen lately below this layout. */
  readonly recent: { names: ServiceName[]; shared?: Layout }[];
  /** Makes an object with that prototype, faster than `Object.create` does. */
  readonly View: new (link: Link) => View;
}

/** How a container's services are reached as properties. A scope uses its parent's. */
export interface Shape {
  readonly layout: Layout;
  /** The points behind the layout's accessors. */
  readonly table: Point[];
}
