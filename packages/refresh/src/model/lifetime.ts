import type { ServicePoint } from '@needle/core';
import type { LifetimeElement } from '@needle/core/plugin';

/** What a service has one instance for. A prototype has no such rule. */
export const instancePer = (point: ServicePoint): typeof LifetimeElement.instancePer | undefined =>
  (point.pipeline.lifetime?.constructor as typeof LifetimeElement | undefined)?.instancePer;

/** Whether a new instance of the service may have to be waited for. */
export const isSlow = ({ isAsync, options }: ServicePoint): boolean =>
  isAsync || !!options.exclusive || !!options.healthCheck;
