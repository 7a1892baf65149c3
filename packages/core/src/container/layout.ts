import type { Instance } from '../graph/instance.js';
import type { ServiceName } from '../types/services.js';
import { accessorFor } from './accessors.js';
import type { Point } from './point.js';
import { NODE, STATE, type State, type View } from './state.js';

/**
 * A prototype with an accessor for each of a container's own names. A name that has no accessor yet is found by the
 * Proxy at the end of the prototype chain.
 *
 * The first container with some list of names gets a private layout, which is the faster to read. Later ones, such as
 * forks and tenants, share one that holds no service, and with it all that the JavaScript engine has learned about it.
 */
export interface Layout {
  readonly prototype: object;
  readonly parent: Layout | undefined;
  /** The lists of names that were seen lately below this layout. */
  readonly recent: { names: ServiceName[]; shared?: Layout }[];
  /** Makes an object with that prototype, faster than `Object.create` does. */
  readonly View: new (state: State, node: Instance | undefined) => View;
}

// Bounded both ways, so that generated names cannot pile up.
const MOST_KEPT = 16;
const LARGEST_KEPT = 256;

export function layoutOf(prototype: object, parent?: Layout): Layout {
  function View(this: View, state: State, node: Instance | undefined): void {
    this[STATE] = state;
    this[NODE] = node;
  }
  View.prototype = prototype;
  return { prototype, parent, recent: [], View: View as unknown as Layout['View'] };
}

function createLayout(parent: Layout, points: Point[], isPrivate: boolean): Layout {
  const layout = layoutOf(Object.create(parent.prototype) as object, parent);
  points.forEach((point, index) =>
    Object.defineProperty(
      layout.prototype,
      point.name,
      accessorFor(layout, index, point, isPrivate ? point : undefined),
    ),
  );
  return layout;
}

function chooseLayout(parent: Layout, points: Point[]): Layout {
  const { recent } = parent;
  const seen = recent.find(
    ({ names }) => names.length === points.length && names.every((name, index) => name === points[index]!.name),
  );
  if (seen) return (seen.shared ??= createLayout(parent, points, false));
  if (points.length <= LARGEST_KEPT && recent.unshift({ names: points.map(({ name }) => name) }) > MOST_KEPT)
    recent.pop();
  return createLayout(parent, points, true);
}

/**
 * Gives a container and its ancestors accessors for their new names. It waits until the work is worth its cost, so
 * that registering and looking up by turns takes linear time.
 */
export function updateLayout(state: State): void {
  const { parent, table, container } = state;
  if (parent !== undefined) updateLayout(parent);
  // A scope is too short-lived to gain from accessors of its own.
  if (state.debt * 4 <= table.length || state.scope !== undefined || container[STATE] !== state) return;
  state.debt = 0;

  // A root starts on the layout of `Container` itself, and its later ones lie directly below that.
  const inherited = parent?.layout ?? state.layout.parent ?? state.layout;
  const points = [...(state.points?.values() ?? [])];
  if (state.layout.parent === inherited && points.every((point, index) => point === table[index])) return;
  state.table = points;
  state.layout = chooseLayout(inherited, points);
  // A subclass keeps its own prototype, and so does a frozen container.
  if (!state.isSubclass) Reflect.setPrototypeOf(container, state.layout.prototype);
}
