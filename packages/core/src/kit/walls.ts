import { textOf } from '../model/names.js';
import type { Walls } from '../model/parts.js';
import { Plan, type Point } from '../model/point.js';
import { findPoint, fullNameOf, isWithin, lineage, type State } from '../model/state.js';
import { createView, LINK, type View, viewOf } from '../model/view.js';
import { lookupInFull } from '../resolution/lookup.js';
import { seenFrom } from '../resolution/namespace-views.js';
import type { ServiceName } from '../types/services.js';
import { isInside, isPublic, moduleAround, recordOf } from './module-record.js';
import { outside, publicSideOf } from './module-views.js';

/** `target` in the scope or child registry that `asker` is in. */
const inHomeOf = (asker: State, target: State): State => seenFrom(target, outside(asker.home.state, target));

function seenBy(asker: State, target: State): State {
  const state = outside(asker, target);
  return isWithin(state, target) ? state : inHomeOf(asker, target);
}

/** What `asker` gets for a namespace: only the public side if it is a module, or lies in one that `asker` is not in. */
export function handOutNamespace(asker: View, namespace: State): View {
  const { state, node } = asker[LINK];
  const parent = namespace.parent!;
  const isForeign = !isInside(state, moduleAround(parent));
  if (!isForeign && !recordOf(namespace)) return viewOf(inHomeOf(state, namespace), node);
  const side = publicSideOf(namespace, isForeign ? state : inHomeOf(state, parent));
  return node ? createView(side.state, node) : side.view;
}

function lookup(view: View, point: Point, args?: unknown[]): unknown {
  // A singleton is built against its owner, whoever asks.
  if (point.plan === Plan.Singleton) return lookupInFull(view, point, args);
  const { state, node, mode } = view[LINK];
  const against = state.definitions === point.owner.definitions ? state : seenBy(state, point.owner);
  const value = lookupInFull(against === state ? view : createView(against, node, mode), point, args);
  return point.kind === 'namespace' ? handOutNamespace(view, (value as View)[LINK].state.own) : value;
}

/** The names that a module's library requires, and that the module cannot find. */
export const missingIn = (module: State): ServiceName[] =>
  recordOf(module)!.required.filter((name) => !findPoint(module, name));

function explain(state: State, name: ServiceName): string | undefined {
  const side = lineage(state).findLast(({ definitions }) => definitions.isSealed)?.own;
  if (side?.definitions.points?.has(name)) return `It is private to the module "${fullNameOf(side)}".`;
  if (side && findPoint(side, name)) return `"${fullNameOf(side)}" has only its own public services.`;

  const module = side ? undefined : moduleAround(state);
  const missing = module ? missingIn(module) : [];
  if (!missing.includes(name)) return undefined;
  const { library } = recordOf(module!)!;
  const subject = `The library ${library ? `"${library}", ` : ''}mounted as "${fullNameOf(module!)}"${library ? ',' : ''}`;
  const list = missing.map((each) => `"${textOf(each)}"`).join(', ');
  return `${subject} requires ${list}. Register ${missing.length > 1 ? 'them' : 'it'}, or use mount()'s option "with".`;
}

/** Only the module's own scopes can supply a private scope value. */
function maySupply(value: Point, { owner, name }: Point): boolean {
  for (let inner = owner; inner.walls; inner = inner.parent!) {
    if (!isPublic(inner, name) && !isInside(value.owner, inner)) return false;
    name = inner.name!;
  }
  return true;
}

export const WALLS: Walls = { lookup, seenBy, outside, maySupply, explain };
