import type { Container, Plugin, ServicePoint } from '@needle/core';
import { addMethods, addOptions, isNamespace, on, scopeOf, setHook } from '@needle/core/plugin';
import { watchCall } from './calls.js';
import { Observe } from './elements/observe.js';
import { Refreshable } from './elements/refreshable.js';
import { Tracked } from './elements/tracked.js';
import { refuse } from './errors.js';
import { instancePer } from './lifetime.js';
import { methods } from './methods.js';
import { INSTALLATION, optionsOf, refresherOf } from './refresher-of.js';
import type { RefreshMethods, RefreshOptions } from './types.js';

const OPTION_NAMES = ['observe', 'tracked', 'exclusive'];
const REFRESHABLE = Object.freeze(['refreshable', 'singleton']);

function checkOptions(options: RefreshOptions): void {
  const { onRefresh, onError, drainTimeout = 0, ...unknown } = options;
  for (const key in unknown) refuse(`refresh() has no option "${key}". It has onRefresh, onError and drainTimeout.`);
  for (const [key, value] of Object.entries({ onRefresh, onError })) {
    if (value !== undefined && typeof value !== 'function')
      refuse(`The option "${key}" of refresh() must be a function.`);
  }
  if (typeof drainTimeout !== 'number' || !(drainTimeout >= 0)) {
    refuse('The option "drainTimeout" of refresh() must be a number of milliseconds, 0 or more.');
  }
}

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
  // A child registry's instances and unfinished builds could not be found later on.
  if ((point.isAsync || point.container.parent) && !scopeOf(point.container)) refresherOf(point);
}

/** The plugin that adds `dirty`, `changed`, `refresh`, `replace` and `affectedBy`, and the `refreshable` model. */
export function refresh(options?: RefreshOptions): Plugin<object, object, RefreshMethods> {
  if (options) checkOptions(options);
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
      optionsOf.set(container.point(INSTALLATION).options, options ?? {});
      setHook(container, 'asyncCall', watchCall);
      on(container, 'registered', prepare);
    },
  };
}
