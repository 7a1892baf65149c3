import type { Instance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { findPoint } from '../model/state.js';
import { addOnce } from './add-once.js';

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

/**
 * A node of the graph that is sorted. A point stands between the holders of `live` proxies and its instances, so that
 * many of each need no edge for every pair.
 */
type Node = Instance | Point;

/** What a node leads to. A `live` proxy leads through prototypes and scoped services, and to what has replaced a service. */
function successorsOf(node: Node, byPoint: Map<Point, Instance[]>): Node[] {
  if ('point' in node) return [...node.materializeDependencies(), ...(node.point.follows ?? [])];
  const reached = byPoint.get(node) ?? [...(node.uses ?? []), ...(node.follows ?? [])];
  return [findPoint(node.owner, node.name) ?? node, ...reached];
}

/**
 * Orders instances so that each comes after those that it uses. Locators, deferred services and `live` can close
 * cycles; inside one, the order in which the factories ended is kept, since it honours all edges made while building.
 * This is the path-based algorithm for strongly connected components, without recursion.
 */
export function dependenciesFirst(instances: Iterable<Instance>): Instance[] {
  const all = [...instances];
  if (all.every(isInPlace)) return all;
  const UNSEEN = -1;
  const places = new Map<Node, number>(all.sort(byRank).map((instance) => [instance, UNSEEN]));
  const byPoint = new Map<Point, Instance[]>();
  for (const instance of all) {
    if (!byPoint.get(instance.point)?.push(instance)) byPoint.set(instance.point, [instance]);
  }

  const ordered: Instance[] = [];
  const open: Node[] = [];
  const points: Point[] = [];
  const boundaries: number[] = [];
  const walk: [place: number, unvisited: Node[]][] = [[UNSEEN, all.reverse()]];
  while (walk.length) {
    const [place, unvisited] = walk.at(-1)!;
    const next = unvisited.pop();
    if (next && !('point' in next) && addOnce(points, next)) places.set(next, UNSEEN);
    if (!next) {
      walk.pop();
      if (boundaries.at(-1) !== place) continue;
      const component = open.splice(boundaries.pop()!);
      for (const node of component) places.delete(node);
      for (const instance of component.filter((node) => 'point' in node).sort(byTime)) ordered.push(instance);
    } else if (places.get(next) === UNSEEN) {
      places.set(next, open.length);
      boundaries.push(open.length);
      walk.push([open.push(next) - 1, successorsOf(next, byPoint)]);
    } else {
      while (boundaries.at(-1)! > (places.get(next) ?? Infinity)) boundaries.pop();
    }
  }
  return ordered;
}
