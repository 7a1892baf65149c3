import { namespaceOf } from '../container/point.js';
import { lineage, STATE, type State } from '../container/state.js';
import { emit } from '../plugins/events.js';
import { Disposal, DONE } from './disposal.js';
import type { Instance } from './instance.js';
import { dependenciesFirst } from './order.js';

/** Disposes instances, dependents first, and rejects with all failures together. */
export function disposeAll(instances: Iterable<Instance>): Promise<void> {
  const disposal = new Disposal(undefined, dependenciesFirst(instances));
  return disposal.complete(disposal.advance());
}

function close(state: State): void {
  state.closed = true;
  // A proxy may hold on to an instance that had no disposer.
  if (state.scope === undefined) for (const instance of state.instances) instance.status = 'disposed';
  state.points?.forEach((point) => {
    point.isDirect = false;
    const namespace = namespaceOf(point);
    if (namespace) close(namespace[STATE]);
  });
  const count = state.scopeCount;
  if (state.scope === state && count !== undefined && --count.open === 0) count.onEmpty?.();
}

export function disposeContainer(state: State): Promise<void> {
  if (state.disposal !== undefined) return state.disposal;
  state.disposal = DONE;
  if (state.scope === undefined) emit(state, 'closing', state.container);

  const disposal = new Disposal(state, []);
  const pending = disposal.advance();
  if (pending !== undefined || disposal.failures !== undefined) return closeAfter(state, disposal.complete(pending));
  close(state);
  return DONE;
}

function closeAfter(state: State, disposal: Promise<void>): Promise<void> {
  const above = lineage(state.parent).map((each) => (each.container[STATE].closing ??= new Set()));
  const outcome = disposal.finally(() => {
    for (const closing of above) closing.delete(state.disposal!);
    close(state);
  });
  state.disposal = outcome.catch(() => {});
  for (const closing of above) closing.add(state.disposal);
  return outcome.finally();
}
