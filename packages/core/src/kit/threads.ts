import type { Instance } from '../model/instance.js';
import type { Factory } from '../model/point.js';
import { findHook, type State } from '../model/state.js';
import { linkOf } from '../model/view.js';
import { build } from '../resolution/build.js';

/** Whether what is built against `state` outlives the current thread, and so must not keep that thread's context. */
export function outlivesThread(state: State): boolean {
  const thread = state.tree.hasListeners.leaveScope && findHook(state, 'currentScope')?.(state.container);
  return !!thread && (state.scope?.state.openedAt ?? 0) < linkOf(thread).state.openedAt;
}

export const outsideThread = <T>(state: State, work: () => T): T =>
  (findHook(state, 'leaveScope') ?? ((_, run) => run()))(state.container, work);

/** Builds a cached service outside the current thread, if it outlives that. Otherwise it does nothing. */
export function buildOutside(instance: Instance, next?: Factory): Instance | undefined {
  if (!instance.slot || instance.progress?.hasLeftThread || !outlivesThread(instance.state)) return undefined;
  (instance.progress ??= {}).hasLeftThread = true;
  return outsideThread(instance.state, () => build(instance, next));
}
