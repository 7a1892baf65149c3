import type { Container, Plugin } from '@needle/core';
import { type Hook, isStandard } from './hook.js';

/** The named plugins whose async hook failed in a container. It counts them as installed, and would not try again. */
const unfinished = new WeakMap<Container, Set<string | undefined>>();

/** The container itself, where a factory holds a view of it. */
export function itself(view: Container): Container {
  let container = view;
  view.use({ registerServices: (given: Container) => void (container = given) });
  return container;
}

/** Calls a hook as `use` does, with its plugin's name and requirements, and also waits for it. */
export async function install(container: Container, hook: Hook): Promise<void> {
  const { library, method } = hook;
  const { pluginName, pluginOptions, requires } = (isStandard(hook) ? library : {}) as Partial<Plugin>;
  const failed = unfinished.get(container) ?? new Set();
  let outcome: unknown;
  const plugin: Plugin = {
    pluginName: failed.has(pluginName) ? undefined : pluginName,
    pluginOptions,
    requires,
    registerServices() {
      outcome = (library[method] as (container: Container) => unknown)(container);
    },
  };
  container.use(plugin);
  try {
    await outcome;
    failed.delete(pluginName);
  } catch (error) {
    unfinished.set(container, (unfinished.get(container) ?? failed).add(pluginName));
    throw error;
  }
}
