/**
 * Work that yields each promise that it must wait for. Unlike an async function, it goes on in the same tick when
 * there is none, so the program cannot come between a decision and what follows from it.
 */
export type Steps<Result = void> = Generator<Promise<unknown>, Result, void>;

/** Once `throwIfFailed` would throw, the wait that is under way is the last. */
export async function perform<Result>(steps: Steps<Result>, throwIfFailed: () => void): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    const [outcome] = await Promise.allSettled([step.value]);
    throwIfFailed();
    step = outcome.status === 'fulfilled' ? steps.next() : steps.throw(outcome.reason);
  }
  return step.value;
}

/** Waits for work that has its own deadline and never rejects, or until the signal fires. */
export function unlessCancelled(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => resolve(signal.removeEventListener('abort', end));
    if (signal.aborted) end();
    else signal.addEventListener('abort', end);
    void work.then(end);
  });
}
