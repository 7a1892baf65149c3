import { lineage, type State } from '../container/state.js';
import { runtime } from '../runtime.js';
import type { NeedleEvents } from '../types/kit.js';

export type Listener = (...args: unknown[]) => void;

/** Calls the listeners of a container's ancestors, then its own. */
export function emit(state: State, event: keyof NeedleEvents, first: unknown, second?: unknown): void {
  if (!runtime.heard[event]) return;
  for (const { additions } of lineage(state)) {
    for (const listener of (additions?.get(event) as Listener[] | undefined) ?? []) listener(first, second);
  }
}
