import type { Point } from '../container/point.js';
import { cycleError } from '../errors.js';
import { runtime, stack } from '../runtime.js';
import type { Instance } from './instance.js';

/** Throws because the factories that are running have led back to `point`. */
export function refuseRepeat(point: Point): never {
  throw cycleError([...stack, point]);
}

/** Throws if `target`, which is being built, cannot end before the running factory does. */
export function refuseCycle(target: Instance, canWait: boolean): void {
  const { running } = runtime;
  const isOnPath = stack.includes(target.point);
  if (!target.promise || (isOnPath && !canWait)) refuseRepeat(target.point);

  // A Map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
  const awaitedBy = new Map<Instance, Instance | undefined>([[target, undefined]]);
  for (const [instance] of awaitedBy) {
    if (instance === running) {
      if (isOnPath) refuseRepeat(target.point);
      // Two callers entered the cycle at different places.
      const cycle = [target.point];
      for (let each = instance; each !== target; each = awaitedBy.get(each)!) cycle.unshift(each.point);
      throw cycleError([...target.progress!.path!, ...cycle]);
    }
    for (const next of instance.progress?.awaited ?? []) {
      if (next.status === 'building' && !awaitedBy.has(next)) awaitedBy.set(next, instance);
    }
  }
}

/** Notes that the running factory waits for `target`. */
export function recordWait(target: Instance): void {
  const { running } = runtime;
  if (running?.status !== 'building') return;
  const progress = (running.progress ??= {});
  // A factory may run for long, as a migration does, and must not keep every build that it has seen end.
  if ((progress.awaited ??= []).push(target) % 64 === 0) {
    progress.awaited = progress.awaited.filter((each) => each.status === 'building');
  }
}

/**
 * Notes that the running factory starts the async build `target`, and throws if such a build led to that factory. One
 * that has failed counts too, or the builds that it left behind would start it again for ever.
 */
export function recordStart(target: Instance): void {
  const { point, slot, state, args } = target;
  const { running } = runtime;
  // A service that has failed may try itself again.
  const asker = running?.status === 'failed' && running.point === point ? undefined : running;
  for (let each = asker; each !== undefined && each.status !== 'ready'; each = each.progress?.asker) {
    if (each.point !== point) continue;
    // With arguments, or against another container, a prototype may well need itself.
    if (slot ? each.slot === slot : each.state.openedAt === state.openedAt && !args?.length && !each.args?.length) {
      refuseRepeat(point);
    }
  }
  target.progress = { asker };
  // This comes before the factory, which may close a cycle ahead of its first `await`.
  recordWait(target);
}
