/** For how many milliseconds a scope or a prototype is kept for a render that React has not committed. */
export const KEEP_UNCOMMITTED = 10_000;

/** For how many milliseconds a failure is thrown again, in place of another run of the factory. */
export const KEEP_FAILURE = 1000;

/** Sets a timer that does not keep a server's process alive. */
export const later = (work: () => void, delay: number): unknown => setTimeout(work, delay).unref?.();
