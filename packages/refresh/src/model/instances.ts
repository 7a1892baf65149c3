import type { ServicePoint } from '@needle/core';
import { peekThrough, phaseOf, type ServiceInstance } from '@needle/core/plugin';

/** The full names of the instances' services, each once. */
export const namesOf = (instances: Iterable<ServiceInstance>): string[] => [
  ...new Set([...instances].map((instance) => instance.point.fullName)),
];

/** Whether an instance is current or staged. A namespace is never rebuilt: its services are refreshed one by one. */
export const isInUse = (instance: ServiceInstance): boolean =>
  instance.point.kind !== 'namespace' && phaseOf(instance) !== 'retired';

/** The registration that a point's container has under its name now, if it has one. */
export const latestOf = ({ container, name }: ServicePoint): ServicePoint | undefined =>
  container.has(name) ? container.point(name) : undefined;

/** The instances, and all that they use. */
export function withDependencies(instances: ServiceInstance[]): Set<ServiceInstance> {
  const found = new Set(instances);
  for (const instance of found) for (const dependency of instance.dependencies) found.add(dependency);
  return found;
}

/** Whether the instance is a proxy that has no object yet, as a deferred service is until its first use. */
export const isUnusedProxy = ({ value }: ServiceInstance): boolean =>
  value !== undefined && peekThrough(value) === undefined;
