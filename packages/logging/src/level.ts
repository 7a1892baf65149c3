/** The levels, least severe first. `off` is above them all, so it lets nothing through. */
export const LEVELS = ['debug', 'info', 'warn', 'error', 'fatal', 'off'] as const;

/** How severe a line is. */
export type Severity = 'debug' | 'info' | 'warn' | 'error' | 'fatal';

/** The least severity that a logger writes, or `off`. */
export type Level = Severity | 'off';

/** A level in any of its usual letter cases. */
export type LevelName = Level | Uppercase<Level> | Capitalize<Level>;
