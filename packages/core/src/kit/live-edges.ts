import { addOnce } from '../graph/add-once.js';
import { lastingPoint, withoutReplaced } from '../graph/edges.js';
import { type Node, UNSEEN } from '../graph/order.js';
import type { Instance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { findPoint } from '../model/state.js';

/**
 * A point stands between the holders of `live` proxies and its instances, so that many of each need no edge for every
 * pair. A proxy leads through prototypes and scoped services, and to what has replaced a service.
 */
function withLiveEdges(instances: Instance[], places: Map<Node, number>): (node: Node) => Node[] {
  const byPoint = new Map<Point, Instance[]>();
  for (const instance of instances) {
    if (!byPoint.get(instance.point)?.push(instance)) byPoint.set(instance.point, [instance]);
  }
  const met = new Set<Point>();
  const meet = (points: Point[] = []): Point[] => {
    for (const point of points) if (met.size < met.add(point).size) places.set(point, UNSEEN);
    return points;
  };
  return (node) =>
    'point' in node
      ? [...node.materializeDependencies(), ...meet(node.point.follows)]
      : [
          ...meet([findPoint(node.owner, node.name) ?? node]),
          ...(byPoint.get(node) ?? [...meet(node.uses), ...meet(node.follows)]),
        ];
}

/** Records that the instances of `user` reach `point` through a `live` proxy. */
export function addLiveEdge(user: Point, point: Point | undefined): void {
  const target = lastingPoint(user, point);
  if (!target || !addOnce((user.follows ??= []), target)) return;
  if (target.isSuccessor) user.follows = withoutReplaced(user.follows, target);
  runtime.withLiveEdges = withLiveEdges;
}
