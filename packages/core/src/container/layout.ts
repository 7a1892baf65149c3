import { refuse } from '../errors.js';
import type { ServiceName } from '../types/services.js';
import { lookup, lookupByName, requirePoint } from './lookup.js';
import type { Point } from './point.js';
import { STATE, type State, type View } from './state.js';

/**
 * A prototype with an accessor for each of a container's own names. An accessor holds a position and no service, so
 * containers with the same names share a layout, and with it all that the JavaScript engine has learned about it.
 * A name that has no accessor yet is found by the Proxy at the end of the prototype chain.
 */
export interface Layout {
  prototype: object;
  names: ServiceName[];
  parent?: Layout;
}

// Bounded both ways, so that generated names cannot pile up here.
const recent: Layout[] = [];
const MOST_KEPT = 32;
const LARGEST_KEPT = 256;

export const refuseAssignment = (point: Point): never =>
  refuse('a service cannot be assigned. Register it again.', point);

function createLayout(parent: Layout, names: ServiceName[]): Layout {
  const layout: Layout = { prototype: Object.create(parent.prototype) as object, names, parent };
  names.forEach((name, index) =>
    Object.defineProperty(layout.prototype, name, {
      get(this: View) {
        const state = this[STATE];
        const point = state.layout === layout && state.table[index];
        return point && !point.shadowed && !point.isParameterized ? lookup(this, point) : lookupByName(this, name);
      },
      set(this: View) {
        refuseAssignment(requirePoint(this, name));
      },
    }),
  );
  if (names.length <= LARGEST_KEPT && recent.unshift(layout) > MOST_KEPT) recent.pop();
  return layout;
}

/**
 * Gives a container and its ancestors accessors for their new names. It waits until the work is worth its cost, so
 * that registering and looking up by turns takes linear time.
 */
export function updateLayout(state: State, base: Layout): void {
  const { parent, points, container, layout: old } = state;
  if (parent) updateLayout(parent, base);
  // A scope is too short-lived to gain from accessors of its own.
  if (state.debt * 4 <= old.names.length || state.scope || container[STATE] !== state) return;

  const inherited = parent?.layout ?? base;
  const names = [...(points?.keys() ?? [])];
  const fits = (layout: Layout): boolean =>
    layout.parent === inherited &&
    layout.names.length === names.length &&
    layout.names.every((name, index) => name === names[index]);
  state.layout = fits(old) ? old : (recent.find(fits) ?? createLayout(inherited, names));
  state.table = [...(points?.values() ?? [])];
  state.debt = 0;
  // A subclass keeps its own prototype.
  if (!state.isSubclass) Object.setPrototypeOf(container, state.layout.prototype);
}
