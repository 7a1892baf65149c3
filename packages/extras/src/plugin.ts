import type { Container, Plugin } from '@needle/core';
import { addMethods } from '@needle/core/plugin';
import { lifecycles, type ThreadMethods } from '@needle/pipeline';
import { Inject } from './inject.js';
import { requireLibrary, type RequireMethods, requireModule } from './libraries/require.js';
import { multicast, type MulticastMethods } from './multicast.js';

/** What `extras()` adds to a container. */
export interface ExtrasMethods extends RequireMethods, MulticastMethods {}

type ExtrasPlugin = Plugin<Record<never, never>, Record<never, never>, ExtrasMethods & ThreadMethods>;

const METHODS = { require: requireModule, requireLibrary, multicast };

/** What the application has already put under one of these names stays. */
function addInjection({ pipelineElements, serviceModels }: Container): void {
  if (!pipelineElements.has('inject')) pipelineElements.set('inject', Inject);
  for (const [name, elements] of [...serviceModels]) {
    if (elements.includes('inject') || serviceModels.has(`${name}_inject`)) continue;
    serviceModels.set(`${name}_inject`, Object.freeze([...elements, 'inject']));
  }
}

/** The plugin that adds `require`, `requireLibrary`, `multicast` and the `_inject` models. It installs `lifecycles()`. */
export function extras(): ExtrasPlugin {
  return {
    pluginName: 'extras',
    requires: [lifecycles()],
    registerServices(container) {
      addMethods(container, METHODS);
      addInjection(container);
    },
  };
}
