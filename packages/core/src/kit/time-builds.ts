import type { Container } from '../types/container.js';
import { PipelineElement } from '../types/element.js';
import type { Plugin } from '../types/plugin.js';
import type { ServicePoint } from '../types/point.js';
import { on, pointsOf } from './extend.js';

const TIMING = 'timing';

/** Times the factory alone, which includes building what it looks up. */
class Timing extends PipelineElement {
  milliseconds: number | undefined;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const began = performance.now();
    const stop = (value: unknown): unknown => {
      this.milliseconds = performance.now() - began;
      return value;
    };
    const result = this.next(container, point, ...args);
    return point.isAsync ? (result as Promise<unknown>).then(stop) : stop(result);
  }
}

export const buildTimeOf = (point: ServicePoint): number | undefined =>
  (point.pipeline.get(TIMING) as Timing | undefined)?.milliseconds;

function time(point: ServicePoint): void {
  if (point.kind === 'factory') point.pipeline.add(Timing, { name: TIMING, priority: -Infinity });
}

/**
 * Returns a plugin that times each factory. `graphOf` then reports the milliseconds of each service that was built.
 *
 * @example
 * ```ts
 * const registry = createRegistry().use(timeBuilds()).register('cache', () => new Map());
 * registry.cache;
 * console.table(graphOf(registry).nodes);
 * ```
 */
export function timeBuilds(): Plugin {
  return {
    pluginName: 'timeBuilds',
    registerServices(container) {
      pointsOf(container).forEach(time);
      on(container, 'registered', time);
    },
  };
}
