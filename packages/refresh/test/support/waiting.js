import { setTimeout as sleep } from 'node:timers/promises';

/** A promise that the test settles. */
export function gate() {
  const handles = {};
  const promise = new Promise((open, fail) => Object.assign(handles, { open, fail }));
  return Object.assign(handles, { promise });
}

/** Lets all run that needs no outside event. */
export const settle = () => sleep(2);

/** Waits until `check` gives something truthy, and gives that. */
export async function until(check) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline; await sleep(5)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Still false: ${check}`);
}

export const rejectionOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not reject.')),
    (error) => error,
  );
