import type { ServicePoint } from '@needle/core';
import { type Path, readPaths } from './paths.js';
import { methodMatcher } from './patterns.js';
import { refuse } from '@needle/internal';
import type { InterceptorOptions, Kind } from './types.js';

/** An interceptor's options, checked and ready to use. */
export interface Settings {
  readonly options: Readonly<InterceptorOptions>;
  readonly priority: number;
  /** The objects whose uses it sees: the service, and those of `nested`. */
  readonly paths: readonly Path[];
  covers(kind: Kind, method: string | symbol, argumentCount: number): boolean;
}

export function readSettings(options: InterceptorOptions, point?: ServicePoint): Settings {
  const { priority = 0, properties = false, include, exclude = [] } = options;
  if (typeof priority !== 'number' || isNaN(priority)) refuse('an interceptor\'s "priority" must be a number.', point);
  if (typeof properties !== 'boolean') refuse('an interceptor\'s "properties" must be true or false.', point);
  const isIncluded = methodMatcher(include === undefined ? [] : include, point);
  const isExcluded = methodMatcher(exclude, point);
  const onlyIncluded = include && !exclude.length;

  return {
    options: Object.freeze(options),
    priority,
    paths: [[], ...readPaths(options.nested, point)],
    covers: (kind, method, count) =>
      (kind === 'call' || properties) && (isIncluded(method, count) || !(onlyIncluded || isExcluded(method, count))),
  };
}
