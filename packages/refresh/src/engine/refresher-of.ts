import type { Container, ServiceName, ServicePoint } from '@needle/core';
import { instancesOf, on, scopeOf, unrecorded } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { Refresher } from './refresher.js';
import type { Settings } from '../model/settings.js';
import { shared } from '../model/shared.js';

/** The built-in service that marks where the plugin is installed. A fork has a point of its own under this name. */
export const INSTALLATION: ServiceName = Symbol.for('needle.refresh');

/** A plugin's hook may run on many registries, so its options travel in the registration, which forks share. */
export const settingsOf = shared('settingsOf', () => new WeakMap<object, Settings>());
const refreshers = shared('refreshers', () => new WeakMap<ServicePoint, Refresher>());

const activeIn = (container: Container): Refresher | undefined => refreshers.get(container.point(INSTALLATION));

/** The registry's refresher. It starts to follow the graph when it is first needed, so an unused plugin costs nothing. */
export function refresherOf(point: ServicePoint): Refresher {
  if (!point.container.knows(INSTALLATION)) refuse('its container lacks refresh(). Install it there.', point);
  if (scopeOf(point.container)) refuse('it belongs to a scope, and ends with it. It cannot be refreshed.', point);
  const installation = point.container.point(INSTALLATION);
  let refresher = refreshers.get(installation);
  if (!refresher) {
    const { container } = installation;
    // This throws if the container was disposed before anyone listened.
    unrecorded(() => container.get(INSTALLATION));
    refreshers.set(installation, (refresher = new Refresher(container, settingsOf.get(installation.options)!)));
    follow(container);
  }
  return refresher;
}

function follow(container: Container): void {
  on(container, 'instanceAdded', (instance) => activeIn(instance.point.container)?.graph.add(instance));
  on(container, 'dependencyAdded', (instance, dependency) =>
    activeIn(instance.point.container)?.addEdge(instance, dependency),
  );
  on(container, 'instanceRemoved', (instance) => activeIn(instance.point.container)?.remove(instance));
  on(container, 'closing', (closing) => {
    const refresher = activeIn(closing);
    if (refresher?.container === closing) refresher.close();
    else for (const instance of instancesOf(closing)) refresher?.graph.remove(instance);
  });
}
