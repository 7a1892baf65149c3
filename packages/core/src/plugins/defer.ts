import type { Point } from '../container/point.js';
import { NODE, STATE, type View } from '../container/state.js';
import { cycleError, disposedError } from '../errors.js';
import { failed } from '../graph/build.js';
import { within } from '../graph/frames.js';
import { runtime, stack } from '../runtime.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

/**
 * Puts off the rest of a build. Call it in an element's `call`; the function that it returns runs `work` later, as part
 * of the same build: with its edges, its error paths, and its checks for cycles and captive dependencies.
 */
export function deferBuild<T>(container: Container, servicePoint: ServicePoint, work: () => T): () => T {
  const view = container as unknown as View;
  const point = servicePoint as unknown as Point;
  const node = view[NODE] ?? runtime.running;
  const holder = node?.holder;
  let isRunning = false;

  return () => {
    if (isRunning) throw cycleError([...stack, point]);
    if (view[STATE].closed || view[STATE].home.closed || node?.status === 'disposed') throw disposedError(point);
    const wasConstructing = !!holder?.constructing;
    const isOwn = holder?.point === point;
    isRunning = true;
    if (holder) holder.constructing = true;
    if (isOwn) holder.time = ++runtime.clock;
    try {
      return within(node, [point], work);
    } catch (error) {
      throw failed(point, error, [...stack, point]);
    } finally {
      isRunning = false;
      if (holder) holder.constructing = wasConstructing;
      if (isOwn) holder.time = holder.state.home.builtAt = ++runtime.clock;
    }
  };
}
