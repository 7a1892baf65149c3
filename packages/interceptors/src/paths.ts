import type { ServicePoint } from '@needle/core';
import { peekThrough } from '@needle/core/plugin';
import { isData, isPlain } from './members.js';
import { refuse } from '@needle/internal';

/** The keys that lead from an object to one inside it. The empty path is the object itself. */
export type Path = readonly string[];

const ANY_KEY = '*';
const PATH = /^(\*|[^.*\s]+)(\.(\*|[^.*\s]+))*$/;

/** Reads the option `nested`. What is neither a list nor text is an interceptor's own option of that name. */
export function readPaths(nested: unknown, point?: ServicePoint): Path[] {
  if (!Array.isArray(nested) && typeof nested !== 'string') return [];
  if (!Array.isArray(nested) || [...nested].some((path) => typeof path !== 'string')) {
    refuse('an interceptor\'s "nested" must be an array of paths, such as ["chat.completions", "query.*"].', point);
  }
  return nested.map((path: string) =>
    PATH.test(path) ? path.split('.') : refuse(`bad nested path "${path}". Join keys, or * for any, by dots.`, point),
  );
}

/** What is left of each path that goes through `key`, which holds `value`. A `*` passes over functions and data. */
export function pathsBelow(paths: readonly Path[], key: string, value: object): Path[] {
  return paths.flatMap(([first, ...rest]) =>
    first === key || (first === ANY_KEY && typeof value === 'object' && hasCalls(value, [rest])) ? [rest] : [],
  );
}

/** Whether an object may have methods, itself or at one of `paths`. It runs no getter and builds no service. */
export function hasCalls(value: unknown, paths: readonly Path[]): boolean {
  if (Object(value) !== value) return false;
  const object = peekThrough(value);
  if (!object || typeof object !== 'object' || !isData(object)) return true;
  if (!isPlain(object)) return false;
  return paths.some(([first, ...rest]) =>
    (first === ANY_KEY ? Object.keys(object) : first ? [first] : []).some((key) => {
      const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
      return !!descriptor?.get || hasCalls(descriptor?.value, [rest]);
    }),
  );
}
