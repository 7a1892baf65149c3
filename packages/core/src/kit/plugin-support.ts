import type { State } from '../model/state.js';
import type { PluginSupport } from '../model/tree.js';
import type { NeedleEvents, Operation } from '../types/kit.js';
import { discardValue } from './clean-ups.js';
import { buildOutside } from './threads.js';

type Listener = (...args: unknown[]) => void;

function emit(state: State, event: keyof NeedleEvents, first: unknown, second?: unknown): void {
  if (!state.tree.hasListeners[event]) return;
  if (state.parent) emit(state.parent, event, first, second);
  const listeners = state.definitions.additions?.get(event) as Listener[] | undefined;
  if (listeners) for (const listener of listeners) listener(first, second);
}

function operate<T>(state: State, kind: Operation['kind'], run: () => Promise<T>): Promise<T> {
  const operation = { kind, container: state.container, run };
  // Scopes are too many to be announced.
  if (state.scope === undefined) emit(state, 'operation', operation);
  return operation.run();
}

const SUPPORT: PluginSupport = { emit, operate, buildOutside, discardValue };

/** Notes that a container's tree has a listener or a hook of this name. */
export function noteListener({ tree }: State, name: string): void {
  tree.plugins = SUPPORT;
  tree.hasListeners[name] = true;
}
