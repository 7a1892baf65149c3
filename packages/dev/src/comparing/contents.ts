import { types } from 'node:util';
import { internalsOf, scopesIn } from './internals.js';

/** How many values are listed for one root. Past that it is a library's machinery, such as a socket. */
const MOST = 10_000;

/** The values that an object holds in the open. No getter is called. */
function membersOf(value: unknown): unknown[] {
  if (Object(value) !== value || types.isProxy(value) || ArrayBuffer.isView(value)) return [];
  if (types.isMap(value) || types.isSet(value)) return [...(value as Map<unknown, unknown>).entries()].flat();
  return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, { enumerable, value: member }]) =>
    enumerable ? [key, member as unknown] : [],
  );
}

/** The roots and all that they hold in the open, nearest first. */
export function contentsOf(roots: unknown[]): unknown[] {
  const contents = [...roots];
  const seen = new Set<unknown>();
  for (const value of contents) {
    if (contents.length > MOST) break;
    if (!seen.has(value)) for (const member of membersOf(value)) contents.push(member);
    seen.add(value);
  }
  return contents;
}

/** A list that changes when the state of the roots does. It includes their private fields and captured variables. */
export function stateOf(roots: unknown[]): unknown[] {
  const hidden = (value: unknown): unknown[] => {
    if (Object(value) !== value || types.isProxy(value) || Array.isArray(value)) return [];
    const internals = internalsOf(value as object);
    const captured = scopesIn(internals).slice(0, -1).flatMap(Object.values);
    return [...captured, ...internals.flatMap(([name, field]) => (name.startsWith('#') ? [field] : []))];
  };
  // The methods of an object that a function made are where its state hides.
  const methods = roots.flatMap(membersOf).filter((member) => typeof member === 'function');
  return contentsOf([...roots, ...[...roots, ...methods.slice(0, 1)].flatMap(hidden)]);
}
