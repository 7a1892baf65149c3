import type { Graph, GraphEdge, GraphNode } from '@needle/core';
import { toneOf } from '../src/draw/tone.js';
import type { ServiceState } from '../src/page/snapshot.js';

/** About as many services as can be read at once. */
const NEIGHBOURS = 30;

export interface Service extends GraphNode {
  uses: GraphEdge[];
  usedBy: GraphEdge[];
  status?: ServiceState;
}

/** A graph, by full name. */
export type Services = Map<string, Service>;

/** An edge to a service that was left out of the graph is left out too. */
export function servicesOf({ nodes, edges }: Graph, states: ServiceState[] = []): Services {
  const services: Services = new Map(nodes.map((node) => [node.fullName, { ...node, uses: [], usedBy: [] }]));
  for (const status of states) {
    const { fullName, state } = status;
    if (services.has(fullName)) services.get(fullName)!.status = status;
    else if (state === 'removed') {
      services.set(fullName, { fullName, namespace: '', model: state, built: false, uses: [], usedBy: [], status });
    }
  }
  for (const edge of edges) {
    if (!services.has(edge.from) || !services.has(edge.to)) continue;
    services.get(edge.from)!.uses.push(edge);
    services.get(edge.to)!.usedBy.push(edge);
  }
  return services;
}

/** The state of a service that does not exist now. */
export const lackOf = ({ status }: Service): string | undefined =>
  status?.state === 'absent' || status?.state === 'removed' ? status.state : undefined;

/** A change passes through prototypes, stops at `live`, and leaves alone what is in a scope or was never built. */
export function rebuiltWith(services: Services, fullName: string): string[] {
  const reached = new Set([fullName]);
  for (const each of reached) for (const { from, live } of services.get(each)!.usedBy) if (!live) reached.add(from);
  reached.delete(fullName);
  return [...reached].filter((each) => services.get(each)!.built && toneOf(services.get(each)!.model) === 'shared');
}

/** A service with all that it uses and all that use it, and further rings of both while they are few. */
export function around(services: Services, fullName: string): Services {
  let names = new Set([fullName]);
  let [below, above] = [[fullName], [fullName]];
  while (below.length + above.length > 0) {
    const isNew = (name: string): boolean => !names.has(name);
    below = [...new Set(below.flatMap((name) => services.get(name)!.uses.map(({ to }) => to)))].filter(isNew);
    above = [...new Set(above.flatMap((name) => services.get(name)!.usedBy.map(({ from }) => from)))].filter(isNew);
    const wider = new Set([...names, ...below, ...above]);
    if (names.size > 1 && wider.size > NEIGHBOURS) break;
    names = wider;
  }
  const nodes = [...names].map((name) => services.get(name)!);
  return servicesOf({ nodes, edges: nodes.flatMap(({ uses }) => uses) });
}
