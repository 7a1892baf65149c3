import type { State } from '../container/state.js';
import { heard } from '../runtime.js';
import type { NeedleEvents } from '../types/kit.js';

export type Listener = (...args: unknown[]) => void;

/** Calls the listeners of a container's ancestors, then its own. */
export function emit(state: State, event: keyof NeedleEvents, first: unknown, second?: unknown): void {
  if (!heard[event]) return;
  if (state.parent) emit(state.parent, event, first, second);
  const listeners = state.additions?.get(event) as Listener[] | undefined;
  if (listeners) for (const listener of listeners) listener(first, second);
}
