import type { Point } from '../container/point.js';
import { runtime, stack } from '../runtime.js';
import type { Instance } from './instance.js';

/** Runs `work` as if inside the factories of `frames`, its lookups counting for `instance`. */
export function within<T>(instance: Instance | undefined, frames: (Point | undefined)[], work: () => T): T {
  const { running } = runtime;
  const depth = stack.length;
  stack.push(...frames);
  runtime.running = instance;
  try {
    return work();
  } finally {
    while (stack.length > depth) stack.pop();
    runtime.running = running;
  }
}

/** Steps back into the factory of `instance`. An async one that resumes gets back the path that led to it. */
export const resume = <T>(instance: Instance, work: () => T): T =>
  within(instance, (!stack.length && instance.progress?.path) || [instance.point], work);
