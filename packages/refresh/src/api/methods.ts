import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import { pointNamed, pointsOf, type ServiceInstance, unrecorded } from '@needle/core/plugin';
import type { Refresher } from '../engine/refresher.js';
import { INSTALLATION, refresherOf } from '../engine/refresher-of.js';
import { isReplaced, replacementFor } from '../engine/replacement.js';
import { closedError, refuse } from '../model/errors.js';
import { latestOf } from '../model/instances.js';
import type { RefreshResult } from '../model/types.js';

/** The service itself, or for a namespace all services in it. */
function servicesOf(point: ServicePoint): ServicePoint[] {
  if (point.kind !== 'namespace') return [point];
  const namespace = unrecorded(() => latestOf(point))?.pipeline.lifetime?.slot?.instance?.value;
  return namespace ? pointsOf(namespace as Container) : [];
}

export function openRefresher(point: ServicePoint): Refresher {
  const refresher = refresherOf(point);
  if (refresher.isClosed) throw closedError();
  return refresher;
}

/** A connection that `dispose()` closes may ask to be rebuilt. That is ignored while the disposal runs. */
function refresherToInvalidate(point: ServicePoint): Refresher {
  try {
    unrecorded(() => point.container.get(INSTALLATION));
    return refresherOf(point);
  } catch {
    return openRefresher(point);
  }
}

export const methods = {
  dirty(container: Container, name: ServiceKey): void {
    const point = pointNamed(container, name);
    const refresher = refresherToInvalidate(point);
    // A value given to `replace` has no factory to make it again, so it must not be disposed.
    const staleFor = (each: ServiceInstance): ServiceInstance[] =>
      isReplaced(each.point) ? refresher.dependentsOf([each]) : [each];
    refresher.invalidate(() => refresher.instancesNamed(servicesOf(point)).flatMap(staleFor));
  },

  changed(container: Container, name: ServiceKey): void {
    const point = pointNamed(container, name);
    const refresher = refresherToInvalidate(point);
    refresher.invalidate(() => refresher.dependentsOf(refresher.instancesNamed(servicesOf(point))));
  },

  affectedBy(container: Container, name: ServiceKey): string[] {
    const point = pointNamed(container, name);
    return openRefresher(point).affectedBy(servicesOf(point));
  },

  async refresh(container: Container, ...names: ServiceKey[]): Promise<RefreshResult> {
    const points = names.map((name) => pointNamed(container, name));
    const refreshers = points.map(openRefresher);
    if (!points.length) refuse('refresh() takes the names of the services to rebuild.');
    const outermost = refreshers.reduce((a, b) => (a.container.descendsFrom(b.container) ? b : a));
    return outermost.refresh(() => outermost.instancesNamed(points.flatMap(servicesOf)));
  },

  async replace(container: Container, name: ServiceKey, value: unknown): Promise<RefreshResult> {
    const point = pointNamed(container, name);
    const refresher = openRefresher(point);
    const change = replacementFor(point, value);
    const result = await refresher.follow(() => {
      // A `redefine` ahead of it in the queue may have registered the name again, or removed it.
      const latest = point.container.point(point.name);
      return {
        roots: refresher.instancesNamed([latest]),
        change: latest === point ? change : replacementFor(latest, value),
      };
    });
    return result!;
  },
};
