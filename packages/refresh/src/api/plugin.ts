import type { Container, Plugin, ServicePoint } from '@needle/core';
import {
  addMethods,
  addOptions,
  isClosing,
  isNamespace,
  on,
  scopeOf,
  type ServiceInstance,
  setHook,
} from '@needle/core/plugin';
import { Observe } from '../features/observe.js';
import { Refreshable } from '../features/refreshable.js';
import { Tracked } from '../features/tracked.js';
import { refuse } from '../model/errors.js';
import { reportTo } from '../model/installation.js';
import { instancePer } from '../model/lifetime.js';
import { methods } from './methods.js';
import { INSTALLATION, refresherIn, refresherOf, settingsOf } from '../engine/refresher-of.js';
import { settingsFrom } from '../model/settings.js';
import type { RefreshMethods, RefreshOptions } from '../model/types.js';
import { watchProxy } from '../features/watch-proxy.js';

const OPTION_NAMES = ['observe', 'tracked', 'exclusive'];
const REFRESHABLE = Object.freeze(['refreshable', 'singleton']);

/** A child registry can outlive the one with the plugin, and then works as if it had none. */
const mayBeRefreshed = ({ container }: ServicePoint): boolean => !scopeOf(container) && !isClosing(container);

function prepare(point: ServicePoint): void {
  const { observe, tracked, exclusive } = point.options;
  if (typeof (tracked ?? false) !== 'boolean' || typeof (exclusive ?? false) !== 'boolean') {
    refuse('the options "tracked" and "exclusive" must be true or false.', point);
  }
  if (observe) point.pipeline.add(Observe, { name: 'observe' });
  if (tracked) {
    if (!point.pipeline.lifetime || instancePer(point) === 'scope' || point.pipeline.get('refreshable')) {
      refuse('only a value, a singleton or a multiton can be tracked.', point);
    }
    point.pipeline.add(Tracked, { name: 'tracked' });
  }
  // A child registry's instances could not be found later on.
  if (point.container.parent && mayBeRefreshed(point)) refresherOf(point);
}

/** Not every unfinished build could be found later on, so the graph is followed from the first async one. */
function noteBuild(instance: ServiceInstance): void {
  if (instance.point.isAsync && mayBeRefreshed(instance.point)) refresherOf(instance.point).graph.add(instance);
}

const backgroundError = (error: unknown, container: Container): void =>
  reportTo(settingsOf.get(container.point(INSTALLATION).options)!, error);

/**
 * Returns the plugin that lets services change while the program runs. It adds the methods `dirty`, `changed`, `refresh`,
 * `replace` and `affectedBy`, the model `refreshable`, and the options `tracked`, `observe` and `exclusive`.
 *
 * @throws `INVALID_CONFIGURATION` for an unknown option, an option of the wrong type, or if it is installed on a namespace.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { refresh } from '@needle/refresh';
 *
 * const registry = createRegistry()
 *   .use(refresh({ timeout: 5000, onError: console.error }))
 *   .registerValue('url', 'https://example.com/a')
 *   .register('endpoint', (c) => new URL(c.url));
 * await registry.replace('url', 'https://example.com/b');
 * ```
 */
export function refresh(options?: RefreshOptions): Plugin<object, object, RefreshMethods> {
  const settings = settingsFrom(options || {});
  return {
    pluginName: 'refresh',
    pluginOptions: options,
    registerServices(container: Container): void {
      if (isNamespace(container)) {
        refuse(`refresh() must see the users of "${container.fullName}" too. Install it on the registry first.`);
      }
      addMethods(container, methods);
      addOptions(container, OPTION_NAMES);
      container.pipelineElements.set('refreshable', Refreshable);
      container.serviceModels.set('refreshable', REFRESHABLE);
      container.registerValue(INSTALLATION, undefined, { builtIn: true });
      settingsOf.set(container.point(INSTALLATION).options, settings);
      setHook(container, 'watchProxy', watchProxy);
      setHook(container, 'backgroundError', backgroundError);
      on(container, 'registered', prepare);
      on(container, 'instanceAdded', noteBuild);
      // Its parent may install the plugin later, and must then know what this registry has built.
      if (container.parent && !scopeOf(container)) refresherIn(container);
    },
  };
}
