import { peekThrough, type ServiceInstance } from '@needle/core/plugin';

/** The full names of the instances' services, each once. */
export const namesOf = (instances: Iterable<ServiceInstance>): string[] => [
  ...new Set([...instances].map((instance) => instance.point.fullName)),
];

/** The instances, and all that they use. */
export function withDependencies(instances: ServiceInstance[]): Set<ServiceInstance> {
  const found = new Set(instances);
  for (const instance of found) for (const dependency of instance.dependencies) found.add(dependency);
  return found;
}

/** Whether the instance is a proxy that has no object yet, as a deferred service is until its first use. */
export const isUnusedProxy = ({ value }: ServiceInstance): boolean =>
  value !== undefined && peekThrough(value) === undefined;
