import type { Instance } from '../graph/instance.js';
import { isWithin, STATE, State, type View } from './state.js';

/** A container that knows whose factory holds it. */
export const createView = (state: State, node: Instance | undefined): View => new state.layout.View(state, node);

/** The container itself, unless a factory or a scope must be remembered with it. */
export const viewOf = (state: State, node: Instance | undefined): View =>
  node || state.container[STATE] !== state ? createView(state, node) : state.container;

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
