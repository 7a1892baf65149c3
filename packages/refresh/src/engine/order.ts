import { inBuildOrder, type ServiceInstance } from '@needle/core/plugin';
import type { Dependents } from '../model/dependents.js';
import { isUnusedProxy, withDependencies } from '../model/instances.js';
import { isSlow } from '../model/lifetime.js';

/**
 * The order in which a refresh takes instances: dependencies first. Nobody knows what a deferred service needs until it
 * is used, which the program may do whenever the refresh waits. So its holders come after all that they can.
 */
export function inTurn(instances: Iterable<ServiceInstance>, graph: Dependents): ServiceInstance[] {
  const ordered = inBuildOrder(instances);
  const early = withDependencies(ordered.filter((each) => isSlow(each.point)));
  if (!early.size) return ordered;

  const involved = withDependencies(ordered);
  const holders = graph.closure([...involved].filter(isUnusedProxy), (each) => involved.has(each));
  const isLate = (each: ServiceInstance): boolean => holders.has(each) && !early.has(each);
  return [...ordered.filter((each) => !isLate(each)), ...ordered.filter(isLate)];
}
