import { TIMING, Timing } from '../graph/timing.js';
import type { Plugin } from '../types/plugin.js';
import type { ServicePoint } from '../types/point.js';
import { on, pointsOf } from './extend.js';

function time(point: ServicePoint): void {
  if (point.kind === 'factory') point.pipeline.add(Timing, { name: TIMING });
}

/** A plugin that times each factory, for `graphOf` to report. */
export function timeBuilds(): Plugin {
  return {
    pluginName: 'timeBuilds',
    registerServices(container) {
      pointsOf(container).forEach(time);
      on(container, 'registered', time);
    },
  };
}
