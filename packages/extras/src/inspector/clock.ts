/** The time of day, from a clock that is never set back. */
export const now = (): number => performance.timeOrigin + performance.now();
