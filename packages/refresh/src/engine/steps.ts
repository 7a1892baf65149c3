/**
 * Work that yields each promise that it must wait for. Unlike an async function, it goes on in the same tick when
 * there is none, so the program cannot come between a decision and what follows from it.
 */
export type Steps<Result = void> = Generator<Promise<unknown>, Result, void>;

/** Once the signal has fired, the wait that is under way is the last. */
export async function perform<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    const [outcome] = await Promise.allSettled([step.value]);
    signal.throwIfAborted();
    step = outcome.status === 'fulfilled' ? steps.next() : steps.throw(outcome.reason);
  }
  return step.value;
}
