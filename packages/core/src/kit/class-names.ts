import { runtime } from '../model/runtime.js';

/**
 * Makes a class stand for an existing name, so that a reloaded class is the same key as the one that it replaces.
 * Call it before the class is used as a key. It holds for the whole process.
 *
 * @example
 * ```ts
 * class Before {}
 * class After {}
 * setNameOf(After, nameOf(Before) as symbol);
 * ```
 */
export function setNameOf(key: abstract new (...args: never[]) => unknown, name: symbol): void {
  runtime.classNames.set(key, name);
}
