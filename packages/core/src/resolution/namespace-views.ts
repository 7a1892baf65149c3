import { isWithin, State } from '../model/state.js';

/**
 * A namespace as seen from a scope or child registry of one of its ancestors: its own names, then the asker's. That is
 * how `scope.crypto.session` is built in the scope. Each asker has one view of it, so that a cycle in it is seen.
 */
export function seenFrom(state: State, asker: State): State {
  if (isWithin(asker, state)) return asker;
  if (!state.parent || isWithin(state, asker)) return state;
  const parent = seenFrom(state.parent, asker);
  const { home, life } = parent;
  const { container, name, definitions, shape, walls } = state;
  const namespaceViews = (home.namespaceViews ??= new WeakMap());
  if (namespaceViews.get(state)?.parent !== parent) {
    namespaceViews.set(
      state,
      Object.assign(new State(parent, shape), { container, name, definitions, home, life, walls }),
    );
  }
  return namespaceViews.get(state)!;
}
