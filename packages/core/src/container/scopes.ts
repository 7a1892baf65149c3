import { disposedError, refuse } from '../model/errors.js';
import type { Period } from '../model/parts.js';
import { State } from '../model/state.js';
import { createView, LINK } from '../model/view.js';
import type { ServiceKey } from '../types/keys.js';
import { updateLayout } from './layout.js';
import { createPoint, register } from './register.js';

/** What a scope is given. A class cannot be the key of an object, so it takes a Map too. */
export type ScopeValues = Record<string | symbol, unknown> | Map<ServiceKey, unknown>;

export function makeScope(state: State, period?: Period): void {
  state.scope = { state, slots: undefined, period };
}

function supply(state: State, key: ServiceKey, value: unknown): void {
  register(createPoint(state, key, 'value', () => value));
}

export function openScope(parent: State, values: ScopeValues | undefined): State {
  if (parent.life.closed) throw disposedError({ fullName: 'createScope()' });
  if (values && typeof values !== 'object') refuse('createScope() takes an object of values.');
  updateLayout(parent);
  const state = new State(parent, parent.shape);
  const period = (parent.tree.period ??= { open: 0 });
  makeScope(state, period);
  state.container = createView(state);
  state.container[LINK].setOpen(true);
  if (values instanceof Map) for (const [key, value] of values) supply(state, key, value);
  else if (values) for (const name of Reflect.ownKeys(values)) supply(state, name, values[name]);
  period.open++;
  return state;
}
