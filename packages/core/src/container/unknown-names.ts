import type { Definitions } from '../model/parts.js';
import { findMethod, findPoint } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { findFor, notFound, read } from '../resolution/lookup.js';
import { refuseAssignment } from './accessors.js';
import { updateLayout } from './layout.js';
import { isMember } from './register.js';

/**
 * Whether a name is one that the language or a library reads from any object, to learn its kind.
 *
 * - A symbol is, if it is shared or its description is not a plain name: `Symbol('mobx administration')`.
 * - So are marks such as `$$typeof` and `__v_isRef`, and the words by which test runners tell a matcher or a DOM node.
 * - So is `isMobXAtom`, once a symbol has shown that a library called `mobx` is looking at the container.
 */
function isProbe(name: string | symbol, definitions: Definitions): boolean {
  if (typeof name === 'string') {
    const marks = /^(\$\$|@@|__|_is[A-Z]|(asymmetricMatch|nodeType|tagName|hasAttribute)$)/;
    return marks.test(name) || !!definitions.libraryMarks?.test(name);
  }
  if (Symbol.keyFor(name) || String(name).startsWith('Symbol(Symbol.')) return true;
  const [, word, rest] = /(\w*)[\w.]*(.*)/.exec(name.description ?? '')!;
  if (rest && word) definitions.libraryMarks = RegExp(`^is${word}.`, 'i');
  return !!rest;
}

/** The end of every container's prototype chain. It serves the names that have no accessor, and reports the rest. */
export const CHAIN_END: object = new Proxy(
  // To show a difference, Jest copies an object by running every getter that it inherits, unless it finds this list.
  { [Symbol.for('@jest/serializableProperties')]: [] },
  {
    get(plain, name, view: View) {
      // The engine may pass this very Proxy as the receiver, as it does for `String(container)`.
      if (name === LINK || name in plain || !view[LINK]?.isGenuine) return Reflect.get(plain, name, view);
      const { state } = view[LINK];

      const point = findFor(view, name);
      if (point) {
        (state.scope?.state.parent ?? state).definitions.changesSinceLayout++;
        updateLayout(state);
        return read(view, point);
      }
      const method = findMethod(state, name);
      if (method) return (...args: never[]) => method(view, ...args);

      // This keeps Vue from wrapping a container, and with it every service, in proxies of its own.
      if (name === '__v_skip') return true;
      if (!isMember(state, name)) {
        if (isProbe(name, state.definitions)) return undefined;
        throw notFound(view, name);
      }
      // A subclass's members run on the container itself, which has their fields.
      const { container } = state;
      const member: unknown = view === container ? undefined : Reflect.get(container, name);
      return typeof member === 'function' ? member.bind(container) : member;
    },

    set(plain, name, value, view: View) {
      const point = view[LINK]?.isGenuine && findPoint(view[LINK].state, name);
      if (point) refuseAssignment(point);
      return Reflect.set(plain, name, value, view);
    },
  },
);
