import { NeedleError } from '@needle/core';

const UNAVAILABLE = Symbol.for('needle.unavailable');

/** The error for a source that cannot be read just now, as opposed to one whose data is wrong. */
export const unavailable = (message: string, options?: { cause: unknown }): NeedleError =>
  Object.defineProperty(new NeedleError('INVALID_CONFIGURATION', message, options), UNAVAILABLE, { value: true });

/** Whether the same data would fail again, as it does when a parser or a schema has refused it. */
export const isLasting = (error: unknown): boolean =>
  (error as NeedleError | undefined)?.code === 'INVALID_CONFIGURATION' && !(UNAVAILABLE in (error as object));
