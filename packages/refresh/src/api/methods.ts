import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import { pointsOf, type ServiceInstance, unrecorded } from '@needle/core/plugin';
import { isReplaced, replacementFor } from '../engine/replacement.js';
import { closedError, refuse } from '../model/errors.js';
import type { Refresher } from '../engine/refresher.js';
import { refresherOf } from '../engine/refresher-of.js';
import type { RefreshResult } from '../model/types.js';

/** The service of that name, or for a namespace all services in it. */
function pointsNamed(container: Container, name: ServiceKey): ServicePoint[] {
  const point = container.point(name);
  if (point.kind !== 'namespace') return [point];
  if (!point.pipeline.lifetime?.isCached) return [];
  return pointsOf(unrecorded(() => point.container.get(name)) as Container);
}

function openRefresher(container: Container, name: ServiceKey): Refresher {
  const refresher = refresherOf(container.point(name));
  if (refresher.isClosed) throw closedError();
  return refresher;
}

export const methods = {
  dirty(container: Container, name: ServiceKey): void {
    const refresher = openRefresher(container, name);
    // A value given to `replace` has no factory to make it again, so it must not be disposed.
    const staleFor = (each: ServiceInstance): ServiceInstance[] =>
      isReplaced(each.point) ? refresher.dependentsOf([each]) : [each];
    refresher.invalidate(() => refresher.instancesNamed(pointsNamed(container, name)).flatMap(staleFor));
  },

  changed(container: Container, name: ServiceKey): void {
    const refresher = openRefresher(container, name);
    refresher.invalidate(() => refresher.dependentsOf(refresher.instancesNamed(pointsNamed(container, name))));
  },

  affectedBy(container: Container, name: ServiceKey): string[] {
    return openRefresher(container, name).affectedBy(pointsNamed(container, name));
  },

  async refresh(container: Container, ...names: ServiceKey[]): Promise<RefreshResult> {
    const [refresher] = names.map((name) => openRefresher(container, name));
    if (!refresher) refuse('refresh() takes the names of the services to rebuild.');
    return refresher.refresh(() => refresher.instancesNamed(names.flatMap((name) => pointsNamed(container, name))));
  },

  async replace(container: Container, name: ServiceKey, value: unknown): Promise<RefreshResult> {
    const refresher = openRefresher(container, name);
    const point = container.point(name);
    return refresher.refresh(() => refresher.instancesNamed([point]), replacementFor(point, value));
  },
};
