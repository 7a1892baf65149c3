import { refuse } from '../errors.js';
import type { Instance } from '../graph/instance.js';
import { fullNameOf, isWithin, ownState, STATE, State, type View } from './state.js';

/** A container that knows whose factory holds it. */
export const createView = (state: State, node: Instance | undefined): View => new state.layout.View(state, node);

/** The container itself, unless a factory or a scope must be remembered with it. */
export const viewOf = (state: State, node: Instance | undefined): View =>
  node || state.container[STATE] !== state ? createView(state, node) : state.container;

/** Refuses to change a namespace through a scope or child registry, which would change it for all the others too. */
export function stateToChange(view: View): State {
  const state = view[STATE];
  if (state.container[STATE] !== state) {
    refuse('the namespace is shared. Change it through the registry that owns it.', {
      fullName: fullNameOf(ownState(view)),
    });
  }
  return state;
}

/**
 * A namespace as seen from a scope or child registry of one of its ancestors: its own names, then the asker's.
 * That is how `scope.crypto.session` lands in the scope.
 */
export function seenFrom(state: State, asker: State): State {
  if (isWithin(asker, state)) return asker;
  if (!state.parent || isWithin(state, asker)) return state;
  const parent = seenFrom(state.parent, asker);
  const { container, name, points, methods, additions, openedAt, closed, isSubclass } = state;
  const shared = {
    container,
    name,
    points,
    methods,
    additions,
    openedAt,
    closed,
    isSubclass,
    home: parent.home,
    level: parent.level,
  };
  return Object.assign(new State(parent, state.layout, state.table), shared);
}
