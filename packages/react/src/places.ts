import type { Container } from '@needle/core';
import { openLastingScope, scopeOf } from '@needle/core/plugin';
import type { Position } from './position.js';
import { isSame } from './same.js';
import { KEEP_UNCOMMITTED, later } from './timers.js';
import type { Kept } from './use-kept.js';

// React keeps no state for a component that it has not committed, and does not say when it throws a render away. So a
// scope is opened by its first lookup, and is a draft until its <Scope> commits. When React renders a suspended tree
// again, the new <Scope> in that position adopts the draft, or it would begin the same build for ever. A timer closes a
// draft that never commits.

/** What a <Provider> or a <Scope> puts in the context: a function that returns its place, and opens it if need be. */
export interface Owner extends Position {
  (): Place;
  /** Undefined until React commits the <Scope>. */
  mounted?: boolean;
}

/** A container in the component tree. */
export interface Place {
  readonly container: Container;
  /** The open scopes below it, oldest first. */
  readonly children: Set<Place>;
  /** The scopes that must stay open while it is used: its own and those around it. A <Provider> has none. */
  readonly line: Place[];
  /** For each mounted component that uses it, a function that renders that component again. */
  readonly users: Set<() => void>;
  /** The build that one of its components last waited for. */
  build?: Promise<void> | undefined;
  values?: unknown;
  /** It has none once it is out of date or closed. */
  owner?: Owner;
}

/** The requests of a server must share nothing. */
const isServer = (): boolean => typeof window === 'undefined';

const createPlace = (container: Container): Place => ({
  container,
  children: new Set(),
  line: [],
  users: new Set(),
});

/** Waits a microtask, since StrictMode and Fast Refresh run an effect again straight after its clean-up. */
export const closeIfUnused = (place: Place): void =>
  queueMicrotask(() => {
    if (!place.users.size && !place.owner?.mounted) place.container.dispose().catch(console.error);
  });

/** Closes a draft some time after `build` has settled, unless it has committed by then, or waits for another build. */
export const closeLater = async (place: Place, build?: Promise<void>): Promise<void> => {
  await (place.build = build);
  later(() => place.build === build && closeIfUnused(place), KEEP_UNCOMMITTED);
};

const openScope = (parent: Place, values: object | undefined): Place => {
  const place = createPlace(
    openLastingScope(parent.container, values, () => {
      place.owner = undefined;
      parent.children.delete(place);
      for (const render of place.users) render();
      closeIfUnused(place);
    }),
  );
  place.line.push(place, ...parent.line);
  parent.children.add(place);
  void closeLater(place);
  return place;
};

const providerPlaces = new WeakMap<Container, Place>();

/** The owner for a <Provider>. Its drafts are kept by container, since a suspended first render loses its state too. */
export const providerOwner = (container: Container): Owner => {
  const place = providerPlaces.get(container) ?? createPlace(container);
  if (!isServer()) providerPlaces.set(container, place);
  return () => place;
};

/** The owner for one <Scope> with one set of values, and its effect. `key` is those values as plain data. */
export const scopeOwner = (parentOwner: Owner, values: object | undefined, key: unknown): Kept<Owner> => {
  let place: Place | undefined;
  const owner: Owner = () => {
    if (place?.owner !== owner) {
      const parent = parentOwner();
      place =
        [...parent.children].find(
          (draft) =>
            draft.owner!.path === owner.path &&
            draft.owner!.root === owner.root &&
            draft.owner!.mounted === undefined &&
            isSame(draft.values, key),
        ) ?? openScope(parent, values);
      place.owner = owner;
      place.values = key;
      // Nothing unmounts on a server. The scope of the request disposes this one, so the timer need not.
      if (isServer() && scopeOf(parent.container)) owner.mounted = true;
    }
    return place;
  };
  const effect = (): (() => void) => {
    owner.mounted = true;
    return () => {
      owner.mounted = false;
      if (place) closeIfUnused(place);
    };
  };
  return [owner, effect];
};
