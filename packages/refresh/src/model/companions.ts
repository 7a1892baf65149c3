// A companion is a hidden service that exists for one other, as the follower of a source does for its configuration.
import type { ServiceName, ServicePoint } from '@needle/core';
import { shared } from './shared.js';

/** By factory, which a fork, a decorator and an interceptor keep, and which `override` and `register` replace. */
const companions = shared('companions', () => new WeakMap<object, ServiceName>());

const factoryOf = (point: ServicePoint): object => (point as ServicePoint & { factory: object }).factory;

/** Makes `redefine` unregister the service `name`, of the same container, when `point`'s factory goes. */
export const setCompanion = (point: ServicePoint, name: ServiceName): void =>
  void companions.set(factoryOf(point), name);

export const companionOf = (point: ServicePoint | undefined): ServiceName | undefined =>
  point && companions.get(factoryOf(point));
