import { cycleError, disposedError } from '../model/errors.js';
import { pointOf } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { linkOf } from '../model/view.js';
import { errorFor, failed, within } from '../resolution/frames.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';
import { outlivesThread, outsideThread } from './threads.js';

/**
 * Postpones the rest of a build. Call it in an element's `call`. The function that it returns runs `work` as part of the
 * same build: with its edges, its error paths, and its checks for cycles and captive dependencies.
 *
 * @example
 * ```ts
 * class OnDemand extends PipelineElement {
 *   override call(container: Container, point: ServicePoint, ...args: unknown[]) {
 *     return { build: deferBuild(container, point, () => this.next(container, point, ...args)) };
 *   }
 * }
 * ```
 */
export function deferBuild<T>(container: Container, servicePoint: ServicePoint, work: () => T): () => T {
  const point = pointOf(servicePoint);
  const { state, node = runtime.running } = linkOf(container);
  const holder = node?.holder;
  const own = holder?.point === point ? holder : undefined;
  let isRunning = false;

  function attempt(): T {
    const wasConstructing = !!holder?.constructing;
    const mark = (isConstructing: boolean): void => {
      if (holder) holder.constructing = isConstructing || wasConstructing;
      if (own) own.time = own.state.home.builtAt = ++runtime.clock;
      isRunning = isConstructing;
    };
    holder?.materializeDependencies();
    mark(true);
    let value: T;
    try {
      value = work();
    } catch (cause) {
      mark(false);
      const error = errorFor(point, cause);
      void own?.attachment?.release(own, error);
      throw failed(point, error);
    }
    mark(false);
    point.onEnd?.();
    return value;
  }

  const run = (): T => within(node, [point], attempt);
  return () => {
    if (isRunning) throw cycleError([...stack, point]);
    if (state.life.closed || state.home.state.life.closed || node?.status === 'disposed') throw disposedError(point);
    return holder && outlivesThread(holder.state) ? outsideThread(holder.state, run) : run();
  };
}
