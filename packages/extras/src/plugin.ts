import type { Plugin } from '@needle/core';
import { addMethods } from '@needle/core/plugin';
import { lifecycles, type ThreadMethods } from '@needle/pipeline';
import { addInjectModels } from './inject/models.js';
import { requireLibrary, type RequireMethods, requireModule } from './libraries/require.js';
import { multicast, type MulticastMethods } from './multicast.js';

/** What `extras()` adds to a container. */
export interface ExtrasMethods extends RequireMethods, MulticastMethods {}

type ExtrasPlugin = Plugin<Record<never, never>, Record<never, never>, ExtrasMethods & ThreadMethods>;

const METHODS = { require: requireModule, requireLibrary, multicast };

/**
 * Returns the plugin that adds `require`, `requireLibrary`, `multicast` and the `_inject` models. It also installs
 * `lifecycles()`.
 *
 * @throws Nothing itself. `use` throws `INVALID_CONFIGURATION` if a service has the name of one of those methods.
 * @example
 * ```ts
 * class Orders {
 *   static inject = ['currency'];
 *   currency!: string;
 * }
 * const registry = createRegistry()
 *   .use(extras())
 *   .registerValue('currency', 'EUR')
 *   .register('orders', () => new Orders(), { model: 'singleton_inject' });
 * ```
 */
export function extras(): ExtrasPlugin {
  return {
    pluginName: 'extras',
    requires: [lifecycles()],
    registerServices(container) {
      addMethods(container, METHODS);
      addInjectModels(container);
    },
  };
}
