import type { Container, ElementSpec, Plugin } from '@needle/core';
import { addMethods, setHook } from '@needle/core/plugin';
import { Deferred } from './elements/deferred.js';
import { Initialize } from './elements/initialize.js';
import { Multiton } from './elements/multiton.js';
import { Threaded } from './elements/threaded.js';
import { runThread, type ThreadMethods } from './threads/run-thread.js';
import { currentThread, leaveThread } from './threads/thread.js';

type Nothing = Record<never, never>;

const ELEMENTS = Object.entries({ multiton: Multiton, threaded: Threaded, deferred: Deferred, initialize: Initialize });

/** A model's name spells out its elements. A prototype is the lack of a lifetime, so it has none of its own. */
const MODELS = ['singleton', 'prototype', 'multiton', 'threaded']
  .flatMap((lifetime) => ['', '_deferred', '_initialize', '_deferred_initialize'].map((rest) => lifetime + rest))
  .map((name): [string, readonly ElementSpec[]] => [
    name,
    Object.freeze(name.split('_').filter((element) => element !== 'prototype')),
  ]);

const METHODS = { runThread };

const currentScope = (container: Container): Container | undefined => currentThread(container)?.scope;

/** What the application has already put under a standard name stays. */
function addMissing<T>(table: Map<string, T>, entries: readonly (readonly [string, T])[]): void {
  for (const [name, value] of entries) if (!table.has(name)) table.set(name, value);
}

const plugin: Plugin<Nothing, Nothing, ThreadMethods> = {
  pluginName: 'lifecycles',
  registerServices(container) {
    addMethods(container, METHODS);
    setHook(container, 'currentScope', currentScope);
    setHook(container, 'leaveScope', leaveThread);
    addMissing(container.pipelineElements, ELEMENTS);
    addMissing(container.serviceModels, MODELS);
  },
};

/**
 * Returns the plugin that adds the multiton, threaded, deferred and initialize elements, their models, and `runThread`.
 *
 * @throws `INVALID_CONFIGURATION` from `use`, if the registry has a service named `runThread`.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { lifecycles } from '@needle/pipeline';
 *
 * const registry = createRegistry()
 *   .use(lifecycles())
 *   .register('cart', () => new Set<string>(), { model: 'threaded' });
 * ```
 */
export function lifecycles(): Plugin<Nothing, Nothing, ThreadMethods> {
  return plugin;
}
