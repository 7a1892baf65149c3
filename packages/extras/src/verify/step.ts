import type { ElementSpec, PipelineElement, ServicePoint } from '@needle/core';
import { isPromise } from '@needle/core/plugin';

/** A pipeline element that is a function. */
export type Step = Exclude<ElementSpec, string | typeof PipelineElement>;

/** Runs the rest of a pipeline, and returns what `recover` returns if it fails, at once or later. */
export function recovering(point: ServicePoint, rest: () => unknown, recover: (error: unknown) => unknown): unknown {
  try {
    const result = rest();
    return point.isAsync && isPromise(result) ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}
