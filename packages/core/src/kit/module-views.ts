import { createLayout, updateLayout } from '../container/layout.js';
import type { Definitions, Layout, Shape } from '../model/parts.js';
import type { Point } from '../model/point.js';
import { createDefinitions, findPoint, pointsIn, State } from '../model/state.js';
import { createView, LINK, type View } from '../model/view.js';
import type { ServiceName } from '../types/services.js';
import { isInside, isPublic, moduleAround } from './module-record.js';

// A module's walls are states that show a part of another container. They share its home and its life, so whatever
// is built through them is kept and disposed as if it had been built in that container.

/** One container has one such state below each parent, so that a cycle through it is detected. */
type Cache<T> = WeakMap<State, WeakMap<State, T>>;

export interface PublicSide {
  readonly state: State;
  readonly view: View;
}

const publicSides: Cache<PublicSide> = /* @__PURE__ */ new WeakMap();
const publicShapes = /* @__PURE__ */ new WeakMap<State, Shape>();
const moved: Cache<State> = /* @__PURE__ */ new WeakMap();

function cached<T>(cache: Cache<T>, state: State, parent: State, create: () => T): T {
  let byParent = cache.get(state);
  if (!byParent) cache.set(state, (byParent = new WeakMap()));
  let value = byParent.get(parent);
  if (!value) byParent.set(parent, (value = create()));
  return value;
}

/** Definitions that show the points of `state` that pass a test, now and later. `otherwise` may answer for the rest. */
function showing(
  state: State,
  isShown: (point: Point) => boolean,
  otherwise?: (name: ServiceName) => Point | undefined,
): Definitions {
  const find = (name: ServiceName): Point | undefined => {
    const point = state.definitions.points?.get(name);
    return point && isShown(point) ? point : undefined;
  };
  const points = {
    get: (name: ServiceName) => find(name) ?? otherwise?.(name),
    has: (name: ServiceName) => !!find(name),
    values: () => pointsIn(state).filter(isShown),
  };
  // Nothing can be registered through such a state, so these are the only methods of a Map that it needs.
  return Object.assign(createDefinitions(state.definitions.defaults), { points });
}

const firstLayout = (layout: Layout): Layout => (layout.parent ? firstLayout(layout.parent) : layout);

/** Accessors for the public names alone. They make a lookup from outside as fast as one in a namespace. */
function publicShapeOf(namespace: State): Shape {
  if (!publicShapes.has(namespace)) {
    // No lookup from outside reaches the module itself, so nothing else would give its factories accessors in time.
    updateLayout(namespace);
    const table = pointsIn(namespace).filter(({ name }) => isPublic(namespace, name));
    publicShapes.set(namespace, { layout: createLayout(firstLayout(namespace.shape.layout), table, true), table });
  }
  return publicShapes.get(namespace)!;
}

/**
 * A module, or a namespace that a module exports, as the outside sees it. It has the public names and the built-in
 * services. It does not pass other names on to `parent`, so what it answers never depends on a private name.
 */
export function publicSideOf(namespace: State, parent: State): PublicSide {
  return cached(publicSides, namespace, parent, () => {
    const builtIn = (name: ServiceName): Point | undefined => {
      const point = findPoint(parent, name);
      return point?.settings.builtIn ? point : undefined;
    };
    const definitions = showing(namespace, ({ name }) => isPublic(namespace, name), builtIn);
    definitions.isSealed = true;
    const { container, name, walls } = namespace;
    const { home } = parent;
    const { life } = home === namespace.home ? namespace : parent;
    const state = new State(parent, publicShapeOf(namespace));
    Object.assign(state, { container, name, definitions, home, life, walls });
    const view = createView(state);
    // Closing the module clears the values that the fast path reads. Closing a scope does not.
    view[LINK].setOpen(home === namespace.home);
    return { state, view };
  });
}

/** The registration of a name in `state` or above, in one of the modules that `other` is not in. */
function findBeyond(state: State, other: State, name: ServiceName): Point | undefined {
  for (let each: State | undefined = state; each && !isInside(other, moduleAround(each)); each = each.parent) {
    const point = each.definitions.points?.get(name);
    if (point && !point.owner.scope) return point;
  }
  return undefined;
}

/** `scope` below another parent, which may be on the other side of a module's wall. */
function moveScope(scope: State, parent: State): State {
  const state = Object.assign(new State(parent, parent.shape), scope, { parent, shape: parent.shape });
  const isLeaving = !isInside(parent, moduleAround(scope));
  state.definitions = showing(scope, ({ kind, name }) => {
    // What a module has put in its own scope stays there, except for values that are meant for outer services.
    if (isLeaving && (kind !== 'value' || findBeyond(scope, parent, name))) return false;
    // A scope that was opened outside hides none of the module's services. It may supply a public scope value.
    const inner = findBeyond(parent, scope, name);
    return !inner || (inner.kind === 'scopeValue' && isPublic(inner.owner, name));
  });
  // A scope of a module's public side could not see which services its values hide.
  for (const { name } of pointsIn(state)) {
    const hidden = findPoint(parent, name);
    if (hidden) hidden.makeIndirect();
  }
  return state;
}

/** `state` without the public sides of modules, and without the modules that `target` is not in. Its scopes remain. */
export function outside(state: State, target: State): State {
  if (!state.walls) return state;
  const { own } = state;
  // A scope's real parent is the way back into the module that opened it.
  if (own.scope?.state === own) {
    const parent = outside(own.parent!, target);
    return parent === own.parent ? own : cached(moved, own, parent, () => moveScope(own, parent));
  }
  const parent = outside(state.parent!, target);
  if (state.definitions.isSealed || !isInside(target, moduleAround(own))) return parent;
  if (parent === state.parent) return state;
  return cached(moved, state, parent, () => Object.assign(new State(parent, state.shape), state, { parent }));
}
