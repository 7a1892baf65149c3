import { namespaceOf } from '../container/point.js';
import { lineage, STATE, type State } from '../container/state.js';
import { emit } from '../plugins/events.js';
import { runtime } from '../runtime.js';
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
  // While the first disposers run, there is no promise of the end yet.
  if (state.disposal !== undefined) return state.closed ? state.disposal : DONE.then(() => state.disposal);
  state.disposal = DONE;
  if (state.scope === undefined) emit(state, 'closing', state.container);

  const disposal = new Disposal(state, []);
  // What a disposer starts waits a tick, by when the disposal around it has joined `closing`.
  const pending = runtime.isDisposing ? DONE : advanceFirst(disposal);
  if (pending !== undefined || disposal.failures !== undefined) return closeAfter(state, disposal, pending);
  close(state);
  return DONE;
}

function advanceFirst(disposal: Disposal): Promise<unknown> | undefined {
  runtime.isDisposing = true;
  try {
    return disposal.advance();
  } finally {
    runtime.isDisposing = false;
  }
}

function closeAfter(state: State, disposal: Disposal, pending: Promise<unknown> | undefined): Promise<void> {
  const above = lineage(state.parent).map((each) => (each.container[STATE].closing ??= new Set()));
  const outcome = disposal
    .complete(pending, () => close(state))
    .finally(() => {
      for (const closing of above) closing.delete(state.disposal!);
    });
  state.disposal = outcome.catch(() => {});
  for (const closing of above) closing.add(state.disposal);
  return outcome.finally();
}
