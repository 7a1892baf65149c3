import type { Exports } from './import-from.js';

const NOISE = new Set(['__esModule', 'module.exports', 'constructor']);
const FUNCTION_NOISE = new Set(['length', 'name', 'prototype', 'arguments', 'caller']);

export const isObject = (value: unknown): value is Exports => Object(value) === value;

/**
 * Where a module's exports may be: on the module, on its default export, which for CommonJS is `module.exports`, and
 * on the default export of an ES module that was compiled to CommonJS.
 */
export function layersOf(module: Exports): Exports[] {
  const first = module.default;
  const second = isObject(first) && Object.hasOwn(first, '__esModule') ? first.default : undefined;
  return [module, first, second].filter(isObject);
}

/** The members of some objects, for an error message. */
export function listMembers(objects: unknown[]): string {
  const names = objects.filter(isObject).flatMap((object) => {
    const prototype: unknown = Object.getPrototypeOf(object);
    if (typeof object === 'function') {
      return Object.getOwnPropertyNames(object).filter((name) => !FUNCTION_NOISE.has(name));
    }
    const methods = prototype && prototype !== Object.prototype ? Object.getOwnPropertyNames(prototype) : [];
    return [...Object.keys(object), ...methods];
  });
  return [...new Set(names)].filter((name) => !NOISE.has(name)).join(', ') || 'nothing';
}
