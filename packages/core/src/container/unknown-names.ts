import { refuseAssignment } from './accessors.js';
import { updateLayout } from './layout.js';
import { notFound, read } from './lookup.js';
import { isMember } from './register.js';
import { findMethod, findPoint, STATE, type View } from './state.js';

/** Symbols that the language and libraries look for on any object. */
const isProtocol = (name: string | symbol): boolean =>
  typeof name === 'symbol' && (!!Symbol.keyFor(name) || String(name).startsWith('Symbol(Symbol.'));

/** The end of every container's prototype chain. It serves the names that have no accessor, and reports the rest. */
export const CHAIN_END: object = new Proxy(
  {},
  {
    get(plain, name, view: View) {
      // The engine may pass this very Proxy as the receiver, as it does for `String(container)`.
      const state = name !== STATE && view[STATE];
      if (!state || name in plain) return Reflect.get(plain, name, view);

      const point = findPoint(state, name);
      if (point) {
        (state.scope?.parent ?? state).debt++;
        updateLayout(state);
        return read(view, point);
      }
      const method = findMethod(state, name);
      if (method) return (...args: unknown[]) => method(view, ...args);

      const container = state.container as View & Record<string | symbol, unknown>;
      if (view !== container && (isMember(state, name) || Object.hasOwn(container, name))) {
        // A subclass's members run on the container itself, which has their fields.
        const member = container[name];
        return typeof member === 'function' ? member.bind(container) : member;
      }
      if (isMember(state, name) || isProtocol(name)) return undefined;
      throw notFound(view, name);
    },

    set(plain, name, value, view: View) {
      const point = findPoint(view[STATE], name);
      if (point) refuseAssignment(point);
      return Reflect.set(plain, name, value, view);
    },
  },
);
