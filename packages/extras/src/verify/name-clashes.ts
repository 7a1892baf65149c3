import type { Container, Graph, ServicePoint } from '@needle/core';
import { type LifetimeElement, namespaceClashAt } from '@needle/core/plugin';
import type { Fault, Warning } from './types.js';

const ADVICE = 'Rename one, or load the library with mount().';

/** The namespaces that one library took from another. */
export const replacedNamespaces = (points: Iterable<ServicePoint>, fork: Container): Fault[] =>
  [...points].flatMap((point) => {
    const clash = namespaceClashAt(point, fork);
    const message = `${clash} Mount each library under a name of its own.`;
    return clash ? { code: 'INVALID_CONFIGURATION', path: [point.fullName], message } : [];
  });

/** Prototypes and scoped services look their dependencies up in the container that asked for them. */
const isBuiltForAsker = ({ kind, pipeline: { lifetime } }: ServicePoint): boolean =>
  kind === 'factory' && (!lifetime || (lifetime.constructor as typeof LifetimeElement).instancePer === 'scope');

/** The plain namespaces among `points`. A module hands out its public side, and never the container of its services. */
const plainNamespaces = (points: ServicePoint[]): Set<unknown> =>
  new Set(
    points
      .filter(({ kind, pipeline }) => kind === 'namespace' && pipeline.lifetime?.isCached)
      .map(({ container, name }) => container.get(name)),
  );

/** The outer service that `inner` hides, unless a module's wall lies between them. */
function hiddenBy({ container, name, kind }: ServicePoint, plain: Set<unknown>): ServicePoint | undefined {
  for (let each = container; plain.has(each); each = each.parent!) {
    if (!each.parent!.has(name) && (plain.has(each.parent) || !each.parent!.knows(name))) continue;
    const outer = each.parent!.point(name);
    // One value of a scope serves both declarations.
    return outer.options.builtIn || (kind === 'scopeValue' && outer.kind === kind) ? undefined : outer;
  }
  return undefined;
}

/** Where a plain namespace's service can take the place of an outer one, for a service outside that namespace. */
export function hiddenNames(points: ServicePoint[], { edges }: Graph, hasThreads: boolean): Warning[] {
  const plain = plainNamespaces(points);
  const byName = new Map(points.map((point) => [point.fullName, point]));

  function harmOf(inner: ServicePoint, outer: ServicePoint): string | undefined {
    const namespace = `"${inner.container.fullName}"`;
    const tag = outer.options.tags?.find((each) => !inner.options.tags?.includes(each));
    if (tag !== undefined) return `In ${namespace}, it takes that one's place among the members of "${String(tag)}".`;

    for (const { from, to, live } of edges) {
      const user = (to === outer.fullName || to === inner.fullName) && byName.get(from);
      if (!user || user.container.descendsFrom(inner.container) || !user.container.knows(inner.name)) continue;
      if (live && hasThreads) return `In a thread that ${namespace} opens, the live proxy of "${from}" reaches it.`;
      if (!live && isBuiltForAsker(user)) return `"${from}" gets it whenever ${namespace} is the first to ask.`;
    }
    // A proxy that is made at the time of a call has left no edge.
    return hasThreads ? `In a thread that ${namespace} opens, every live proxy of that name reaches it.` : undefined;
  }

  return points.flatMap((inner) => {
    const outer = inner.options.builtIn ? undefined : hiddenBy(inner, plain);
    const harm = outer && harmOf(inner, outer);
    if (!outer || !harm) return [];
    const message = `"${inner.fullName}" hides "${outer.fullName}". ${harm} ${ADVICE}`;
    return { path: [inner.fullName, outer.fullName], message };
  });
}
