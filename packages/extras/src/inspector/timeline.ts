import type { Graph } from '@needle/core';
import type { Build, Span } from '../page/snapshot.js';
import { now } from './clock.js';

/** A build, before its own time is known. */
export type TimedBuild = Omit<Build, 'own'>;

/** What is left of a span when the others are taken out of it. */
function without([from, to]: Span, others: Span[]): Span[] {
  const left: Span[] = [];
  for (const [start, end] of others.sort(([a], [b]) => a - b)) {
    if (start >= to || end <= Math.max(start, from)) continue;
    if (start > from) left.push([from, start]);
    from = end;
  }
  return from < to ? [...left, [from, to]] : left;
}

/** Each service's first build during start-up, and when it was not waiting for another. */
export class Timeline {
  readonly #builds = new Map<string, TimedBuild>();
  /** When each build first asked for each dependency. In a parallel start, that may have begun long before. */
  readonly #lookups = new Map<string, Map<string, number>>();

  add(build: TimedBuild): void {
    if (!this.#builds.has(build.fullName)) this.#builds.set(build.fullName, build);
  }

  addLookup(from: string, to: string): void {
    this.#lookups.set(from, (this.#lookups.get(from) ?? new Map<string, number>()).set(to, now()));
  }

  builds({ nodes, edges }: Graph): Build[] {
    const at = now();
    const endOf = (build: TimedBuild): number => (build.ms === undefined ? at : build.at + build.ms);
    const uses = new Map(nodes.map(({ fullName }) => [fullName, [] as string[]]));
    for (const { from, to, live } of edges) if (!live) uses.get(from)!.push(to);
    const prototypes = new Set(nodes.flatMap(({ fullName, model }) => (model.startsWith('prototype') ? fullName : [])));

    return [...this.#builds.values()].map((build) => {
      const lookups = this.#lookups.get(build.fullName);
      const asked = new Map(uses.get(build.fullName)?.map((name) => [name, lookups?.get(name) ?? build.at]));
      const waits: Span[] = [];
      for (const [name, askedAt] of asked) {
        const dependency = this.#builds.get(name);
        if (dependency && dependency !== build) waits.push([Math.max(askedAt, dependency.at), endOf(dependency)]);
        // A prototype has no row, so its dependencies count as those of the service that asked for it.
        if (prototypes.has(name)) for (const next of uses.get(name)!) if (!asked.has(next)) asked.set(next, askedAt);
      }
      return { ...build, own: without([build.at, endOf(build)], waits) };
    });
  }
}
