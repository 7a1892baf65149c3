import { type Instance, isBuilding } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';

/** Notes that the running factory waits for `target`. */
export function recordWait(target: Instance): void {
  const { running } = runtime;
  if (!isBuilding(running)) return;
  ((running.progress ??= {}).awaited ??= new Set()).add(target);
  ((target.progress ??= {}).waiters ??= new Set()).add(running);
}

/** Removes an async build that has ended from the waits of the others, since some of those may run for long. */
export function endWaits(instance: Instance): void {
  const { awaited, waiters } = instance.progress!;
  waiters?.forEach((each) => each.progress?.awaited?.delete(instance));
  awaited?.forEach((each) => each.progress?.waiters?.delete(instance));
}

/** `first` and the unfinished builds that it waits for, the nearest first, each with the one that awaits it. */
export function awaitedFrom(first: Instance): Map<Instance, Instance | undefined> {
  // A Map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
  const awaitedBy = new Map<Instance, Instance | undefined>([[first, undefined]]);
  for (const [instance] of awaitedBy) {
    for (const next of instance.progress?.awaited ?? []) {
      if (isBuilding(next) && !awaitedBy.has(next)) awaitedBy.set(next, instance);
    }
  }
  return awaitedBy;
}

/** The way from the first of those builds down to `last`, by default the innermost. */
export function pathDown(awaitedBy: Map<Instance, Instance | undefined>, last = [...awaitedBy.keys()].pop()): Point[] {
  const path = [];
  for (let each = last; each; each = awaitedBy.get(each)) path.unshift(each.point);
  return path;
}

/** The services from `instance` down to the innermost one that keeps it waiting. */
export const stuckPath = (instance: Instance): Point[] => pathDown(awaitedFrom(instance));
