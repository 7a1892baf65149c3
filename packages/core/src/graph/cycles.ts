import { cycleError } from '../model/errors.js';
import type { Instance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { awaitedFrom, pathDown, recordWait } from './waits.js';

const hasSucceeded = ({ status }: Instance): boolean => status === 'ready' || status === 'disposed';

/** Throws because the factories that are running have led back to `point`. */
export function refuseRepeat(point: Point): never {
  throw cycleError([...stack, point]);
}

/** Throws if `target`, which is being built, cannot end before the running factory does. */
export function refuseCycle(target: Instance, canWait: boolean): void {
  const { point, progress } = target;
  const { running } = runtime;
  // The frame on the stack may be that of another instance, such as the one that `target` succeeds.
  let isOnPath = stack.includes(point);
  for (let each = isOnPath ? running : undefined; each; each = each.asker) {
    if (each.point === point) isOnPath = each === target;
    if (each === target) break;
  }
  if (!target.promise || (isOnPath && !canWait)) refuseRepeat(point);

  // A build that nobody waits for is in no cycle, which spares a long chain its search at every link.
  if (running !== target && !running?.progress?.waiters) return;
  const awaitedBy = awaitedFrom(target);
  if (!awaitedBy.has(running)) return;
  if (isOnPath) refuseRepeat(point);
  // Two callers entered the cycle at different places.
  throw cycleError([...progress!.path!, ...pathDown(awaitedBy, running).slice(1), point]);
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
  for (let each = asker; each !== undefined && !hasSucceeded(each); each = each.asker) {
    // With arguments, or against another container, a prototype may well need itself.
    const isAlike = slot ? each.slot === slot : each.state === state && !args?.length && !each.args?.length;
    if (each.point === point && isAlike) refuseRepeat(point);
  }
  target.asker = asker;
  // This comes before the factory, which may close a cycle ahead of its first `await`.
  recordWait(target);
}
