import type { Container } from '@needle/core';
import { openLastingScope, scopeOf } from '@needle/core/plugin';
import { isSame } from './same.js';
import { KEEP_UNCOMMITTED, later } from './timers.js';
import type { Kept } from './use-kept.js';

// React keeps no state for a component that it has not committed, and does not say when it throws a render away. So a
// scope is opened by its first lookup, and is a draft until its <Scope> commits. When React renders a suspended tree
// again, the new <Scope> adopts the draft, or it would begin the same build for ever. Other drafts are closed at the
// next commit beside them, or by a timer.
//
// Nor does React say when a render begins, so a draft can be adopted as soon as React has paused. After a pause in the
// middle of a render, a <Scope> may thus take the draft of a sibling with equal values. `hasLostDraft` detects that.

/** What a <Provider> or a <Scope> puts in the context: a function that returns its place, and opens it if need be. */
export interface Owner {
  (): Place;
  /** Undefined until React commits the <Scope>, or another one adopts its draft. */
  mounted?: boolean;
  /** Its values as plain data, and its position in the tree if React tells it. A draft goes only to an equal key. */
  key?: [values: unknown, position?: string];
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
  /** How many builds its components are waiting for. */
  waits: number;
  /** It has none once it is out of date or closed. */
  owner?: Owner;
}

/** The drafts that were taken since React last paused. A <Scope> that meets one is a sibling, and no retry. */
export const reserved = new Set<Place>();

/** The requests of a server must share nothing. */
const isServer = (): boolean => typeof window === 'undefined';

const createPlace = (container: Container): Place => ({
  container,
  children: new Set(),
  line: [],
  users: new Set(),
  waits: 0,
});

/** Waits a microtask, since StrictMode and Fast Refresh run an effect again straight after its clean-up. */
export const closeIfUnused = (place: Place): void =>
  queueMicrotask(() => {
    const isWanted = place.users.size || (place.owner && (place.owner.mounted ?? place.waits));
    if (!isWanted) place.container.dispose().catch(console.error);
  });

export const closeLater = (place: Place): unknown => later(() => closeIfUnused(place), KEEP_UNCOMMITTED);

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
  closeLater(place);
  return place;
};

const providerOwners = new WeakMap<Container, Owner>();

/** The owner for a <Provider>. It is kept by container, since a suspended first render loses its state too. */
export const providerOwner = (container: Container): Owner => {
  const place = createPlace(container);
  const owner = providerOwners.get(container) ?? (() => place);
  if (!isServer()) providerOwners.set(container, owner);
  return owner;
};

/** Whether another <Scope> has adopted the owner's draft. React then renders again at once, so no draft stays reserved. */
export const hasLostDraft = (owner: Owner): boolean => owner.mounted === false && (reserved.clear(), true);

/** The owner for one <Scope> with one set of values, and its effect. */
export const scopeOwner = (parentOwner: Owner, values: object | undefined): Kept<Owner> => {
  let parent: Place | undefined;
  let place: Place;
  const owner: Owner = () => {
    if (place?.owner !== owner) {
      parent = parentOwner();
      place =
        [...parent.children].find(
          (draft) => draft.owner!.mounted === undefined && !reserved.has(draft) && isSame(draft.owner!.key, owner.key),
        ) ?? openScope(parent, values);
      if (place.owner) place.owner.mounted = false;
      place.owner = owner;
      reserved.add(place);
      queueMicrotask(() => reserved.clear());
      // Nothing unmounts on a server. The scope of the request disposes this one, so the timer need not.
      if (isServer() && scopeOf(parent.container)) owner.mounted = true;
    }
    return place;
  };
  const mount = (mounted: boolean): void => {
    owner.mounted = mounted;
    parent?.children.forEach(closeIfUnused);
  };
  return [owner, () => (mount(true), () => mount(false))];
};
