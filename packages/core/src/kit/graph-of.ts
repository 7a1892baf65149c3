import { filledPoints, modelOf, type Point } from '../model/point.js';
import { findPoint, fullNameOf, type State } from '../model/state.js';
import { linkOf } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { Graph, GraphEdge, GraphNode } from '../types/graph.js';
import { buildTimeOf } from './time-builds.js';

/** Returns a test of whether a service's name is still registered. Its readers remember it after `unregister`. */
function registrationTest(): (point: Point) => boolean {
  const names = new Map<State, Set<string>>();
  return ({ owner: { own }, fullName }) => {
    if (!names.has(own)) names.set(own, new Set(filledPoints(own).map((each) => each.fullName)));
    return names.get(own)!.has(fullName);
  };
}

/**
 * Returns the services of a container and the lookups that their factories have made so far, as plain data. It builds
 * nothing, so a service that was never built has no edges.
 *
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .registerValue('url', 'https://example.com')
 *   .register('endpoint', (c) => new URL(c.url));
 * registry.endpoint;
 * const { nodes, edges } = graphOf(registry);
 * ```
 */
export function graphOf(container: Container): Graph {
  const own = filledPoints(linkOf(container).state.own);
  const nodes = new Map<string, GraphNode>();
  const edges = new Map<string, GraphEdge>();
  const isRegistered = registrationTest();
  // Services of ancestors, and built-in ones, join the set as they turn out to be used.
  const points = new Set(own.filter((point) => point.kind !== 'namespace' && !point.settings.builtIn));
  for (const point of points) {
    const from = point.fullName;
    if (nodes.has(from) && findPoint(point.owner, point.name) !== point) continue;
    const buildTime = buildTimeOf(point);
    // An unnamed child's service has the full name of the one that it hides, and the two share a node.
    if (!nodes.has(from))
      nodes.set(from, {
        fullName: from,
        namespace: fullNameOf(point.owner),
        model: modelOf(point),
        built: point.built && (point.shortLived || (point.pipeline.lifetime?.isCached ?? true)),
        ...(buildTime === undefined ? {} : { buildTime }),
      });
    for (const [targets, live] of [
      [point.follows, true],
      [point.uses, false],
    ] as const) {
      for (const target of targets ?? []) {
        if (target.kind === 'namespace' || !isRegistered(target)) continue;
        points.add(target);
        if (target === point || target.fullName !== from)
          edges.set(JSON.stringify([from, target.fullName]), { from, to: target.fullName, live });
      }
    }
  }
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}
