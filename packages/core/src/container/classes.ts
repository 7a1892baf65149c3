import { refuse } from '../model/errors.js';
import { isKey, nameOf, textOf } from '../model/names.js';
import type { Factory } from '../model/point.js';
import { fullNameOf, type State } from '../model/state.js';
import { lookupByName } from '../resolution/lookup.js';
import type { ServiceKey } from '../types/keys.js';

export type Constructor = new (...args: unknown[]) => unknown;

/** A factory that constructs `Class` with the services `keys`, and then the arguments of the lookup. */
export function classFactory(state: State, key: ServiceKey, Class: Constructor, keys: ServiceKey[] = []): Factory {
  if (typeof Class !== 'function' || !Array.isArray(keys) || !keys.every(isKey)) {
    refuse('registerClass() takes a class and an array of names.', {
      fullName: fullNameOf(state, textOf(nameOf(key))),
    });
  }
  const needs = keys.map(nameOf);
  const factory: Factory = (view, _, ...args) => {
    const services = [];
    // A plain loop, since a callback's frames would use up the stack before 1,000 builds are nested.
    for (let index = 0; index < needs.length; index++) services.push(lookupByName(view, needs[index]!));
    return new Class(...services, ...args);
  };
  factory.needs = needs;
  factory.Class = Class;
  return factory;
}
