import { type ServiceInstance, unrecorded } from '@needle/core/plugin';
import type { Drain } from '../drain/drain.js';

/** Takes instances out of use without successors. The next lookup of each builds another. */
export function drop(instances: ServiceInstance[], drain: Drain): void {
  const cached = instances.filter((instance) => instance.slot);
  for (const instance of cached) if (instance.slot!.instance === instance) instance.slot!.instance = undefined;
  void unrecorded(() => drain.retire(cached));
}
