import { checkOptions, RETRY } from '@needle/internal';
import { refuse } from './errors.js';
import type { RefreshOptions } from './types.js';

/** The options of `refresh()`, checked and with their defaults. */
export interface Settings {
  readonly onRefresh: RefreshOptions['onRefresh'];
  readonly onError: RefreshOptions['onError'];
  readonly timeout: number | undefined;
  readonly drainTimeout: number;
  readonly drainGrace: number;
  readonly retry: RefreshOptions['retry'];
}

export function settingsFrom(options: RefreshOptions): Settings {
  const { onRefresh, onError, timeout, drainTimeout = 30_000, drainGrace = 5000, retry, ...unknown } = options;
  for (const key in unknown) {
    refuse(`refresh() has no option "${key}". It has onRefresh, onError, timeout, drainTimeout, drainGrace and retry.`);
  }
  for (const [key, value] of Object.entries({ onRefresh, onError })) {
    if (value !== undefined && typeof value !== 'function')
      refuse(`The option "${key}" of refresh() must be a function.`);
  }
  for (const [key, value] of Object.entries({ timeout, drainTimeout, drainGrace })) {
    if (value !== undefined && (typeof value !== 'number' || !(value >= 0)))
      refuse(`The option "${key}" of refresh() must be a number of milliseconds, 0 or more.`);
  }
  checkOptions('refresh()', { retry }, { retry: RETRY });
  return { onRefresh, onError, timeout, drainTimeout, drainGrace, retry };
}
