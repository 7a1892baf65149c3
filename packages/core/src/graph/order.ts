import type { Instance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';

const byTime = (a: Instance, b: Instance): number => a.time - b.time;
const byRank = (a: Instance, b: Instance): number => a.point.rank - b.point.rank || a.time - b.time;

/** Whether an instance follows the one before it and all that it uses. In most scopes all do, which saves the search. */
function isInPlace(instance: Instance, index: number, all: Instance[]): boolean {
  const { point, time, held } = instance;
  // A route leads only to what was there before.
  if (held?.some((dependency) => dependency.time > time)) return false;
  const before = index > 0 ? all[index - 1]! : instance;
  return point.follows === undefined && before.time <= time && before.point.rank <= point.rank;
}

/** A node of the graph that is sorted. Those that are no instances only lead to others. */
export type Node = Instance | Point;

export const UNSEEN = -1;

/**
 * Orders instances so that each comes after those that it uses. Locators, deferred services and `live` can close
 * cycles; inside one, the order in which the factories ended is kept, since it honours all edges made while building.
 * This is the path-based algorithm for strongly connected components, without recursion.
 */
export function dependenciesFirst(instances: Iterable<Instance>): Instance[] {
  const all = [...instances];
  if (all.every(isInPlace)) return all;
  const places = new Map<Node, number>(all.sort(byRank).map((instance) => [instance, UNSEEN]));
  const successorsOf = runtime.withLiveEdges?.(all, places) ?? ((node: Node) => (node as Instance).dependencies);

  const ordered: Instance[] = [];
  const open: Node[] = [];
  const boundaries: number[] = [];
  const walk: [place: number, unvisited: Node[]][] = [[UNSEEN, all.reverse()]];
  while (walk.length) {
    const [place, unvisited] = walk.at(-1)!;
    const next = unvisited.pop();
    if (!next) {
      walk.pop();
      if (boundaries.at(-1) !== place) continue;
      const component = open.splice(boundaries.pop()!);
      for (const node of component) places.delete(node);
      for (const instance of component.filter((node) => 'point' in node).sort(byTime)) ordered.push(instance);
    } else if (places.get(next) === UNSEEN) {
      places.set(next, open.length);
      boundaries.push(open.length);
      walk.push([open.push(next) - 1, successorsOf(next)]);
    } else {
      while (boundaries.at(-1)! > (places.get(next) ?? Infinity)) boundaries.pop();
    }
  }
  return ordered;
}
