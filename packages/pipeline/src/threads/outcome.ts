/** How a thread ended, as `outcomeOf` returns it. */
export interface Outcome {
  /** Whether all of the thread's work succeeded. */
  readonly ok: boolean;
  /** The first error: what was thrown, or an error that says that the client left. A bad status alone has none. */
  readonly error?: unknown;
  /** The status of the response, if the thread served a request and answered it. */
  readonly status?: number;
}

/** The error of a thread whose response did not reach its client. */
export const clientLeft = (): Error => new Error('The client left before the response was complete.');
