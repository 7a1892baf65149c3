import type { Layout } from '../model/parts.js';
import type { Point } from '../model/point.js';
import { pointsIn, type State } from '../model/state.js';
import { type Link, LINK, type View } from '../model/view.js';
import { accessorFor } from './accessors.js';

// A name that has no accessor yet is found by the Proxy at the end of the prototype chain.
//
// The first container with some list of names gets a private layout, which is the faster to read. Later ones, such as
// forks and tenants, share one that holds no service, and with it all that the JavaScript engine has learned about it.

// Bounded both ways, so that generated names cannot pile up.
const MOST_KEPT = 16;
const LARGEST_KEPT = 256;

export function layoutOf(prototype: object, parent?: Layout): Layout {
  function View(this: View, link: Link): void {
    this[LINK] = link;
  }
  View.prototype = prototype;
  return { prototype, parent, recent: [], View: View as Layout['View'] & typeof View };
}

export function createLayout(parent: Layout, points: Point[], isPrivate: boolean): Layout {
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
  const seen = recent.find(({ names }) => {
    let index = 0;
    while (index < names.length && names[index] === points[index]?.name) index++;
    return index === names.length && index === points.length;
  });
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
  const { parent, shape, definitions } = state;
  if (parent !== undefined) updateLayout(parent);
  // A scope is too short-lived to gain from accessors of its own.
  if (definitions.changesSinceLayout * 4 <= shape.table.length || state.scope !== undefined || state.own !== state)
    return;
  definitions.changesSinceLayout = 0;

  // A root starts on the layout of `Container` itself, and its later ones lie directly below that.
  const inherited = parent?.shape.layout ?? shape.layout.parent ?? shape.layout;
  const table = pointsIn(state);
  if (shape.layout.parent === inherited && table.every((point, index) => point === shape.table[index])) return;
  const layout = chooseLayout(inherited, table);
  state.shape = { layout, table };
  // A subclass keeps its own prototype, and so does a frozen container.
  if (!definitions.isSubclass) Reflect.setPrototypeOf(state.container, layout.prototype);
}
