import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, MILLISECONDS, type OptionKind, refuse } from '@needle/internal';

/** The options that `fileSource` and `directorySource` share. */
export interface PathOptions {
  /** Whether it counts as empty while it is absent. By default false. */
  optional?: boolean;
  /** The milliseconds that it must stay unchanged before it is read. By default 50. */
  settleTime?: number;
  /** The milliseconds between checks for a change that sent no event. By default 5,000; 0 for none. */
  pollInterval?: number;
  /** Whether changes are followed. With false, it is read once and keeps no process alive. By default true. */
  watch?: boolean;
}

export type WatchTimes = Required<Pick<PathOptions, 'settleTime' | 'pollInterval'>>;

export const MAX_BYTES = 10 * 1024 * 1024;

/** Checks the options, of which the caller may have more, and fills in the defaults. */
export function pathSettings(
  caller: string,
  options: PathOptions,
  more?: Record<string, OptionKind>,
): Required<PathOptions> {
  const flag = 'true or false';
  checkOptions(caller, options, {
    optional: flag,
    settleTime: MILLISECONDS,
    pollInterval: MILLISECONDS,
    watch: flag,
    ...more,
  });
  const { optional = false, settleTime = 50, pollInterval = 5000, watch = true } = options;
  return { optional, settleTime, pollInterval, watch };
}

/** Resolves the path now, so that a later change of the working folder does not move it. */
export function absolutePath(path: string | URL, problem: string): string {
  if (path instanceof URL) return resolve(fileURLToPath(path));
  return typeof path === 'string' && path ? resolve(path) : refuse(problem);
}
