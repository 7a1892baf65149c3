import type { ServiceKey } from '../types/keys.js';
import type { ServiceName } from '../types/services.js';
import { runtime } from './runtime.js';

export const isClass = (key: unknown): key is Exclude<ServiceKey, ServiceName> =>
  typeof key === 'function' && !!key.prototype;

export const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'symbol' || isClass(key);

/**
 * Returns the name that a key stands for. A string or a symbol is its own name, and each class has a symbol.
 *
 * @example
 * ```ts
 * class Mailer {}
 * nameOf(Mailer); // Symbol(class Mailer)
 * ```
 */
export function nameOf(key: ServiceKey): ServiceName {
  if (!isClass(key)) return key;
  const { classNames } = runtime;
  if (!classNames.has(key)) classNames.set(key, Symbol(`class ${key.name || 'anonymous'}`));
  return classNames.get(key)!;
}

/** A name as people read it. That of a class is the class's own. */
export const textOf = (name: ServiceName): string =>
  typeof name === 'symbol' ? String(name).replace(/^Symbol\(class (.*)\)$/, '$1') : String(name);
