import type { Container } from '@needle/core';
import { inBuildOrder, instancesOf, peekThrough, type ServiceInstance } from '@needle/core/plugin';

/** Whether the service is one of Node's servers, or keeps one as `server`, as Fastify does. */
function isServer({ value }: ServiceInstance): boolean {
  const Server = process.getBuiltinModule?.('node:net')?.Server;
  const real = Object(peekThrough(value)) as object;
  return (
    !!Server && [real, Object.getOwnPropertyDescriptor(real, 'server')?.value].some((each) => each instanceof Server)
  );
}

/**
 * Has each server depend on all that does not depend on a server, so that it is disposed before those. Its handlers may
 * look up any service, and the graph does not see that.
 */
export function putServersFirst(registry: Container): void {
  const instances = inBuildOrder(instancesOf(registry));
  const servers = instances.filter(isServer);
  const early = new Set(servers);
  for (const each of instances) if (each.dependencies.some((used) => early.has(used))) early.add(each);
  const rest = instances.filter((each) => !early.has(each));
  for (const server of servers) server.dependencies = [...new Set([...server.dependencies, ...rest])];
}
