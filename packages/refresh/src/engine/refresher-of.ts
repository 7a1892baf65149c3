import type { Container, ServiceName, ServicePoint } from '@needle/core';
import { instancesOf, on, scopeOf, unrecorded } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import type { Settings } from '../model/settings.js';
import { shared } from '../model/shared.js';
import { Refresher } from './refresher.js';
import { RefreshTree } from './tree.js';

/** The built-in service that marks where the plugin is installed. A fork has a point of its own under this name. */
export const INSTALLATION: ServiceName = Symbol.for('needle.refresh');

/** A plugin's hook may run on many registries, so its options travel in the registration, which forks share. */
export const settingsOf = shared('settingsOf', () => new WeakMap<object, Settings>());
const refreshers = shared('refreshersByInstallation', () => new WeakMap<ServicePoint, Refresher>());
const trees = shared('trees', () => new WeakMap<Container, RefreshTree>());

/** The refresher of the nearest installation. It follows the graph from its first use on, so an unused plugin costs nothing. */
export function refresherIn(container: Container, point?: ServicePoint): Refresher {
  if (!unrecorded(() => container.knows(INSTALLATION)))
    refuse('its container lacks refresh(). Install it there.', point);
  if (scopeOf(container)) refuse('it belongs to a scope, and ends with it. It cannot be refreshed.', point);
  const installation = container.point(INSTALLATION);
  return refreshers.get(installation) ?? activate(installation);
}

export const refresherOf = (point: ServicePoint): Refresher => refresherIn(point.container, point);

function activate(installation: ServicePoint): Refresher {
  const { container, options } = installation;
  const { root } = container;
  // This throws if the container was disposed before anyone listened.
  unrecorded(() => container.get(INSTALLATION));
  const tree = trees.get(root) ?? new RefreshTree();
  const refresher = new Refresher(container, settingsOf.get(options)!, tree);
  trees.set(root, tree);
  refreshers.set(installation, refresher);
  tree.catchUp(container);
  follow(container);
  return refresher;
}

/** Forks copy listeners, so these find the tree from their arguments. */
function follow(container: Container): void {
  const treeOf = ({ root }: Container): RefreshTree | undefined => trees.get(root);
  on(container, 'instanceAdded', (instance) => treeOf(instance.container)?.graph.add(instance));
  on(container, 'dependencyAdded', (instance, dependency) => treeOf(instance.container)?.addEdge(instance, dependency));
  on(container, 'instanceRemoved', (instance) => treeOf(instance.container)?.remove(instance));
  on(container, 'closing', (closing) => {
    const refresher = refreshers.get(closing.point(INSTALLATION));
    if (refresher?.container === closing) refresher.close();
    if (closing.parent) for (const instance of instancesOf(closing)) treeOf(closing)?.graph.remove(instance);
  });
}
