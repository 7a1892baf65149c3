import { refuse } from '../model/errors.js';
import { additionsOf, findAddition, type State } from '../model/state.js';
import { callBlock } from './namespace.js';

export interface AnyPlugin {
  pluginName?: string;
  pluginOptions?: unknown;
  requires?: readonly AnyPlugin[];
  registerServices?(container: unknown): unknown;
  register_services?(container: unknown): unknown;
}

export function use(state: State, plugin: AnyPlugin): void {
  const hook = plugin?.registerServices ?? plugin?.register_services;
  if (typeof hook !== 'function') {
    refuse('use() takes an object with registerServices or register_services, such as what logging() returns.');
  }
  const { pluginName } = plugin;
  const key = `plugin ${pluginName}`;
  const installed = findAddition<AnyPlugin>(state, key);
  if (installed) {
    if (plugin.pluginOptions !== undefined && !state.tree.draft?.accepts(plugin, installed))
      refuse(`Plugin "${pluginName}" is installed. Give it options at its first use().`);
    return;
  }
  // Marked first, so that plugins may require each other.
  if (pluginName) additionsOf(state).set(key, plugin);
  const { definitions } = state;
  const { library } = definitions;
  definitions.library = plugin;
  try {
    for (const required of plugin.requires ?? []) use(state, required);
    callBlock(hook.bind(plugin), state.container);
  } catch (error) {
    definitions.additions?.delete(key);
    throw error;
  } finally {
    definitions.library = library;
  }
}
