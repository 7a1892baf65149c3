import type { Container } from '@needle/core';
import { openLastingScope, scopeOf } from '@needle/core/plugin';
import { isSame } from './same.js';
import { KEEP_UNCOMMITTED, later } from './timers.js';
import type { Kept } from './use-kept.js';

// React keeps no state for a component that it has not committed, and does not say when it throws a render away. So a
// scope is opened by its first lookup, and is a draft until its <Scope> commits. When React renders a suspended tree
// again, the new <Scope> adopts the draft, or it would begin the same build for ever. Other drafts are closed at the
// next commit beside them, or by a timer.

/** What a <Provider> or a <Scope> puts in the context: a function that returns its place, and opens it if need be. */
export interface Owner {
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
  /** How many builds its components are waiting for. */
  waits: number;
  values?: unknown;
  /** It has none once it is out of date or closed. */
  owner?: Owner;
  /** The round in which its owner took it. From the next round on, a draft can be adopted. */
  round?: number;
}

/** Goes up when a build settles, which is when React starts its suspended renders again. */
let round = 1;

/** A server resumes a suspended render where it stopped, and its requests must share nothing. */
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

const closeLater = (place: Place): unknown => later(() => closeIfUnused(place), KEEP_UNCOMMITTED);

/** Keeps drafts open until `build` has settled, and lets the render that follows adopt them. */
export async function waitIn({ line }: Place, build: Promise<void>): Promise<void> {
  for (const each of line) each.waits++;
  await build;
  round++;
  for (const each of line) {
    each.waits--;
    closeLater(each);
  }
}

function openScope({ container, children, line }: Place, values: object | undefined): Place {
  const place = createPlace(
    openLastingScope(container, values, () => {
      place.owner = undefined;
      children.delete(place);
      place.users.forEach((render) => render());
      closeIfUnused(place);
    }),
  );
  place.line.push(place, ...line);
  children.add(place);
  closeLater(place);
  return place;
}

const providerPlaces = new WeakMap<Container, Place>();

/** The owner for a <Provider>. Its drafts are kept by container, since a suspended first render loses its state too. */
export function providerOwner(container: Container): Owner {
  const place = providerPlaces.get(container) ?? createPlace(container);
  if (!isServer()) providerPlaces.set(container, place);
  return () => place;
}

/** The owner for one <Scope> with one set of values, and its effect. `key` is those values as plain data. */
export function scopeOwner(parentOwner: Owner, values: object | undefined, key: unknown): Kept<Owner> {
  let parent: Place | undefined;
  let place: Place;
  const isAdoptable = (draft: Place): boolean =>
    !isServer() && draft.owner!.mounted === undefined && draft.round! < round && isSame(draft.values, key);
  const owner: Owner = () => {
    if (place?.owner !== owner) {
      parent = parentOwner();
      place = [...parent.children].find(isAdoptable) ?? openScope(parent, values);
      place.owner = owner;
      place.round = round;
      place.values = key;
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
}
