import { refuse } from '@needle/internal';
import { type Data, put } from '../data/data.js';

/** A value from somewhere that has no nesting of its own. */
export interface Setting {
  readonly keys: readonly string[];
  readonly value: string;
  /** The variable or file that gave it. */
  readonly place: string;
}

/** The keys that a name spells with `__`. A name with nothing on one side of it, such as `__proto__`, is one key. */
export function keysIn(name: string): string[] {
  const keys = name.split('__');
  return keys.includes('') ? [name] : keys;
}

/** The places of the settings at, above or below these keys. Two keys are the same if `formOf` makes them so. */
export const placesOf = (
  settings: readonly Setting[],
  keys: readonly PropertyKey[],
  formOf: (key: PropertyKey) => string = String,
): string[] =>
  settings
    .filter((each) => each.keys.every((key, depth) => depth >= keys.length || formOf(key) === formOf(keys[depth]!)))
    .map(({ place }) => place);

/** Builds the mappings that the settings describe. */
export function nest(settings: readonly Setting[]): Data {
  const root: Data = {};
  for (const { keys, value, place } of settings) {
    let parent = root;
    for (const [depth, key] of keys.entries()) {
      const isLast = depth === keys.length - 1;
      if (!Object.hasOwn(parent, key)) {
        put(parent, key, isLast ? value : {});
      } else if (isLast || typeof parent[key] === 'string') {
        const path = keys.slice(0, depth + 1);
        refuse(`${place}: "${path.join('.')}" is also set by ${placesOf(settings, path)[0]}. Remove one of them.`);
      }
      parent = parent[key] as Data;
    }
  }
  return root;
}
