import type { Severity } from '../level.js';

/** What `context` and `withFields` add to a line. */
export type Fields = Readonly<Record<string, unknown>>;

/** One call of a logger, before any formatting. */
export interface Entry {
  readonly time: number;
  readonly level: Severity;
  readonly name: string;
  readonly message: unknown;
  readonly details: readonly unknown[];
  readonly fields: Fields | undefined;
  /** The logger's method that was called. The stack frame below it is the caller. */
  readonly method: (...args: never[]) => void;
}

/** Makes the line for an entry, with its line end. */
export type Layout = (entry: Entry) => string;
