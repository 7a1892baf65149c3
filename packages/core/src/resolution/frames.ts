import { ABSENT, buildError, isAbsence, refuse, tooDeepError } from '../model/errors.js';
import { emit } from '../model/events.js';
import type { Instance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { findAddition } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { isLocalPromise, isPromise } from '../proxy/promise.js';

// So many must fit the engine's stack. Hence the functions that are active during a build are few, and keep the work
// before and after the factory in others.
export const DEEPEST = 1000;

/** Takes back the point that was one too many, and throws. */
export function refuseDepth(): never {
  const point = stack.pop();
  throw tooDeepError([...stack, point]);
}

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

/** Runs `work` as a part of the factory that was given `view`, also after an `await`. It may see staged definitions. */
export function asFactory<T>(view: View, work: () => T): T {
  const { node } = view[LINK];
  return node !== undefined && node !== runtime.running ? resume(node, work) : work();
}

/** What a factory returned: a promise if the service is async, and otherwise never one. */
export function checkResult(point: Point, value: unknown): unknown {
  if (point.isAsync === true) return Promise.resolve(value);
  // A factory that returns the promises of another realm is found out by its first value, so later ones get the quick test.
  if ((point.built === true ? isLocalPromise(value) : isPromise(value)) === true && point.kind === 'factory')
    refusePromise(point, value as Promise<unknown>);
  return value;
}

/** Marks a promise that is being refused as handled. A lazy one is not run by that, since its own `then` is passed by. */
export function silence(promise: Promise<unknown>): void {
  try {
    void Promise.prototype.then.call(promise, undefined, () => {});
  } catch {
    // Only its library can handle it.
  }
}

function refusePromise(point: Point, promise: Promise<unknown>): never {
  silence(promise);
  refuse('its factory returned a promise. Use registerAsync().', point);
}

export function succeeded(point: Point, value: unknown): void {
  point.built = true;
  point.onEnd?.();
  if (point.owner.tree.hasListeners.built === true) emit(point.owner, 'built', point, value);
}

/** What `absent()` returns, and what a lookup throws for it. Each knows the error of a factory that throws it. */
export interface Absent {
  [ABSENT]?(point: Point, path: typeof stack, instance: Instance | undefined): unknown;
}

/** The error to throw for what the factory of `point` threw. */
export function errorFor(point: Point, cause: unknown, path = stack, instance?: Instance): unknown {
  if (isAbsence(cause)) return (cause as Absent)[ABSENT]!(point, path, instance);
  const passThrough = findAddition<(error: unknown) => boolean>(point.owner, 'passThrough');
  return passThrough?.(cause) ? cause : buildError(cause, path, instance);
}

/** Announces that the factory of `point` has failed with `error`, and returns that. */
export function failed(point: Point, error: unknown): unknown {
  point.onEnd?.({ error });
  if (!isAbsence(error)) emit(point.owner, 'failed', point, error);
  return error;
}
