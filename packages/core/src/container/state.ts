import type { Instance, Slot } from '../graph/instance.js';
import { runtime } from '../runtime.js';
import type { ServiceName } from '../types/services.js';
import type { Layout } from './layout.js';
import type { Options, Point } from './point.js';

export const STATE: unique symbol = Symbol.for('needle.state');
export const NODE: unique symbol = Symbol.for('needle.node');
export const MODE: unique symbol = Symbol.for('needle.mode');

/** A container as the engine sees it: the object that users hold, or a view of it that is handed to one factory. */
export interface View {
  [STATE]: State;
  /** The instance whose factory was given this view. */
  [NODE]: Instance | undefined;
  /** What a lookup does about a service that is not built: `wait` for an async one, or `peek` and build nothing. */
  [MODE]?: 'wait' | 'peek';
}

export type Method = (container: View, ...args: unknown[]) => unknown;

/** Counts the open scopes of one period, so that their end can be awaited without holding on to them. */
export interface ScopeCount {
  open: number;
  onEmpty?: () => void;
}

/** All that a container knows. It is kept apart so that the container's own members stay few. */
export class State {
  /** The object that users hold. */
  container: View = undefined!;
  name: string | undefined = undefined;
  parent: State | undefined;
  root: State;
  /** The container that disposes what is built here: this one, or for a namespace its parent's. */
  home: State = this;
  /** How many homes lie above. What is at a higher level may not live as long. */
  level: number;
  /** The nearest scope, at or above this container. */
  scope: State | undefined;
  openedAt = ++runtime.clock;
  defaults: Options | undefined;
  points: Map<ServiceName, Point> | undefined = undefined;

  layout: Layout;
  /** The points behind the layout's accessors. */
  table: Point[];
  /** Registrations and slow lookups since the layout was chosen. */
  debt = 0;
  /** A scope or child registry below has names of its own, which may hide one that is registered here later. */
  mayBeHidden = false;
  /** The names in its namespaces, which do hide one that is registered here later. */
  namesBelow: Set<ServiceName> | undefined = undefined;

  /** On a root, its first tables of elements and models. */
  tables: Record<'elements' | 'models', Point> | undefined = undefined;

  /** On a home, what it must dispose. */
  instances: Instance[] = [];
  /** On a home, when the last of their factories ended. */
  builtAt = 0;
  /** On a scope, its scoped services. */
  slots: Slot[] | undefined = undefined;
  /** On a root, how many scope slots have been handed out. */
  slotCount = 0;
  /** On a root, the count that new scopes join. On a scope, the one that it joined. */
  scopeCount: ScopeCount | undefined = undefined;
  startedAt = 0;
  /** The disposal of what landed after `start()` had given up on it. */
  lateUndo: Promise<void> | undefined = undefined;
  disposal: Promise<void> | undefined = undefined;
  /** The disposals that are under way below this container. Its own must not overtake them. */
  closing: Set<Promise<void>> | undefined = undefined;
  closed = false;
  isSubclass = false;

  /** The methods that plugins added here. */
  methods: Map<ServiceName, Method> | undefined = undefined;
  /** All else that plugins added here, under keys such as `plugin logging`. Values never change, so forks share them. */
  additions: Map<string, unknown> | undefined = undefined;

  constructor(parent: State | undefined, layout: Layout, table: Point[]) {
    this.parent = parent;
    this.root = parent ? parent.root : this;
    this.level = parent ? parent.level + 1 : 0;
    this.scope = parent?.scope;
    this.defaults = parent?.defaults;
    this.layout = layout;
    this.table = table;
  }
}

export function findPoint(state: State | undefined, name: ServiceName): Point | undefined {
  for (; state !== undefined; state = state.parent) {
    const point = state.points?.get(name);
    if (point !== undefined) return point;
  }
  return undefined;
}

export function findMethod(state: State | undefined, name: ServiceName): Method | undefined {
  return state && (state.methods?.get(name) ?? findMethod(state.parent, name));
}

export function findAddition(state: State | undefined, key: string): unknown {
  return state && (state.additions?.get(key) ?? findAddition(state.parent, key));
}

/** The container and its ancestors, the root first. */
export function lineage(state: State | undefined): State[] {
  const states: State[] = [];
  for (; state; state = state.parent) states.unshift(state);
  return states;
}

export function isWithin(state: State | undefined, ancestor: State): boolean {
  while (state && state.container !== ancestor.container) state = state.parent;
  return !!state;
}

/** The dotted name of a container, or of the service `name` in it. The root and unnamed containers are left out. */
export function fullNameOf(state: State, name?: ServiceName): string {
  const names = lineage(state)
    .slice(1)
    .map((each) => each.name);
  return [...names, name].flatMap((part) => (part === undefined ? [] : String(part))).join('.');
}

/** The state behind a container, a view or a scope's picture of a namespace: where registrations go. */
export const ownState = (view: View): State => view[STATE].container[STATE];
