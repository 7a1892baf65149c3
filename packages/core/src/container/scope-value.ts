import { namesOf, NeedleError } from '../model/errors.js';
import type { Factory } from '../model/point.js';
import { stack } from '../model/runtime.js';
import { findPoint, outside } from '../model/state.js';
import { createView, LINK } from '../model/view.js';
import { lookup } from '../resolution/lookup.js';
import type { ScopeValue } from '../types/strict.js';

/**
 * Returns a factory that declares a service which each scope must supply.
 *
 * @throws Nothing itself. A lookup of the service throws `NO_SCOPE` outside a scope, or if the scope has no value for it.
 * @example
 * ```ts
 * const registry = createRegistry().register('user', scopeValue<string>());
 * registry.createScope({ user: 'Ada' }).user; // 'Ada'
 * ```
 */
export function scopeValue<T>(): ScopeValue<T> {
  const factory: Factory = (view, point) => {
    // A scope's value hides the declaration, except for one in a namespace, which is asked first.
    const { state, node } = view[LINK];
    const scope = outside(state.scope!.state, point.owner);
    const supplied = findPoint(scope, point.name);
    if (supplied?.owner.scope && supplied !== point && (point.owner.walls?.maySupply(supplied, point) ?? true))
      return lookup(createView(scope, node), supplied);
    const values = typeof point.name === 'string' ? `{ ${point.name} }` : 'new Map([[key, value]])';
    const message = `This scope has no "${point.fullName}". Supply it: createScope(${values}).`;
    throw new NeedleError('NO_SCOPE', message, { path: namesOf(stack) });
  };
  factory.isScopeValue = true;
  return factory as Factory & ScopeValue<T>;
}
