import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refuse } from '../model/errors.js';

/** The options that `fileSource` and `directorySource` share. */
export interface PathOptions {
  /** Whether it counts as empty while it is absent. By default false. */
  optional?: boolean;
  /** The milliseconds that it must stay unchanged before it is read. By default 50. */
  settleTime?: number;
  /** The milliseconds between looks that catch changes for which no event came. By default 5,000; 0 for none. */
  pollInterval?: number;
}

export type WatchTimes = Required<Pick<PathOptions, 'settleTime' | 'pollInterval'>>;

export const PATH_DEFAULTS: Required<PathOptions> = { optional: false, settleTime: 50, pollInterval: 5000 };

export const MAX_BYTES = 10 * 1024 * 1024;

/** Fixes the path now, so that a later change of the working folder does not move it. */
export function absolutePath(path: string | URL, problem: string): string {
  if (path instanceof URL) return resolve(fileURLToPath(path));
  return typeof path === 'string' && path ? resolve(path) : refuse(problem);
}
