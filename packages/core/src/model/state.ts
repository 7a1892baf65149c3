import type { NeedleHooks } from '../types/kit.js';
import type { ServiceName } from '../types/services.js';
import type { Definitions, Home, Life, Method, Scope, Shape, Walls } from './parts.js';
import type { Point } from './point.js';
import { runtime } from './runtime.js';
import { Tree } from './tree.js';
import { LINK, type View } from './view.js';

export const createDefinitions = (defaults: Definitions['defaults']): Definitions => ({
  defaults,
  points: undefined,
  methods: undefined,
  additions: undefined,
  namesBelow: undefined,
  changesSinceLayout: 0,
  isStrict: false,
  isSubclass: false,
});

/** Where a container stands, and its parts. It is kept apart so that the container's own members stay few. */
export class State {
  /** The object that users hold. */
  container: View = undefined!;
  name: string | undefined = undefined;
  readonly parent: State | undefined;
  readonly openedAt = ++runtime.clock;

  readonly tree: Tree;
  definitions: Definitions;
  shape: Shape;
  /** Who disposes what is built here: for a namespace, its parent's home. */
  home: Home;
  /** The nearest scope, at or above this container. */
  scope: Scope | undefined;
  life: Life = { ended: undefined, limit: undefined, closing: undefined, closed: false };
  /** Set in a module, and in all that lies below one. */
  walls: Walls | undefined;

  constructor(parent: State | undefined, shape: Shape) {
    this.parent = parent;
    this.tree = parent ? parent.tree : new Tree(this);
    this.definitions = createDefinitions(parent?.definitions.defaults);
    this.shape = shape;
    this.home = {
      state: this,
      level: parent ? parent.home.level + 1 : 0,
      last: undefined,
      builtAt: 0,
      madeIn: undefined,
      namespaceViews: undefined,
    };
    this.scope = parent?.scope;
    this.walls = parent?.walls;
  }

  /** This state, unless it is a namespace view: then that of the namespace which it shows. */
  get own(): State {
    return this.container[LINK].state;
  }
}

export function findPoint(state: State | undefined, name: ServiceName): Point | undefined {
  for (; state !== undefined; state = state.parent) {
    const point = state.definitions.points?.get(name);
    if (point !== undefined || state.definitions.isSealed) return point;
  }
  return undefined;
}

/** The container that a prototype or scoped service of `owner` is built against, when `asker` looks it up. */
export const seenBy = (asker: State, owner: State): State => asker.walls?.seenBy(asker, owner) ?? asker;

/** `state` without the modules that `target` is not in. */
export const outside = (state: State, target: State): State => state.walls?.outside(state, target) ?? state;

export function findMethod(state: State | undefined, name: ServiceName): Method | undefined {
  let method;
  for (; state !== undefined && method === undefined; state = state.parent)
    method = state.definitions.methods?.get(name);
  return method;
}

export function findAddition<T>(state: State | undefined, key: string): T | undefined {
  return state && ((state.definitions.additions?.get(key) as T | undefined) ?? findAddition(state.parent, key));
}

export const findHook = <H extends keyof NeedleHooks>(state: State, name: H): NeedleHooks[H] | undefined =>
  findAddition(state, name);

export const additionsOf = (state: State): Map<string, unknown> => (state.definitions.additions ??= new Map());

/** The container's own points, in the order of their first registration. */
export const pointsIn = (state: State): Point[] => [...(state.definitions.points?.values() ?? [])];

/** The container and its ancestors, the root first. */
export const lineage = (state: State | undefined): State[] => (state ? [...lineage(state.parent), state] : []);

export function isWithin(state: State | undefined, ancestor: State): boolean {
  while (state && state.container !== ancestor.container) state = state.parent;
  return !!state;
}

/** The dotted name of a container, or of the service `label` in it. The root and unnamed containers are left out. */
export function fullNameOf(state: State, label?: string): string {
  const names = lineage(state)
    .slice(1)
    .map((each) => each.name);
  return [...names, label].flatMap((part) => part ?? []).join('.');
}
