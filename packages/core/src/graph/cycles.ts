import { cycleError } from '../errors.js';
import { runtime } from '../runtime.js';
import type { Instance } from './instance.js';

/** Throws if `target`, which is being built, cannot end before the running factory does. */
export function refuseCycle(target: Instance): void {
  const { stack, running } = runtime;
  if (!target.promise) throw cycleError([...stack, target.point]);

  // A Map's iterator also visits what is added meanwhile, which makes this a breadth-first search.
  const awaitedBy = new Map<Instance, Instance | undefined>([[target, undefined]]);
  for (const [instance] of awaitedBy) {
    if (instance === running) {
      if (stack.includes(target.point)) throw cycleError([...stack, target.point]);
      // Two callers entered the cycle at different places.
      const cycle = [target.point];
      for (let each = instance; each !== target; each = awaitedBy.get(each)!) cycle.unshift(each.point);
      throw cycleError([...target.path!, ...cycle]);
    }
    for (const next of instance.awaited ?? []) {
      if (next.status === 'building' && !awaitedBy.has(next)) awaitedBy.set(next, instance);
    }
  }
}

/** Notes that the running factory waits for `target`. */
export function recordWait(target: Instance): void {
  const { running } = runtime;
  if (running?.status === 'building') (running.awaited ??= []).push(target);
}
