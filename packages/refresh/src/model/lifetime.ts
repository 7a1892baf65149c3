import type { ServicePoint } from '@needle/core';
import type { LifetimeElement } from '@needle/core/plugin';

/** What a service has one instance for. A prototype has no such rule. */
export const instancePer = (point: ServicePoint): typeof LifetimeElement.instancePer | undefined =>
  (point.pipeline.lifetime?.constructor as typeof LifetimeElement | undefined)?.instancePer;

/** Whether a new instance of the service may have to be waited for. */
export const isSlow = ({ isAsync, options }: ServicePoint): boolean =>
  isAsync || !!options.exclusive || typeof options.healthCheck === 'function';

/** Whether `start()` builds the service. */
export const isEager = (point: ServicePoint): boolean =>
  point.options.eager ?? (point.isAsync && instancePer(point) === 'container');
