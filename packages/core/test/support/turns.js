/** Resolves on a later turn of the event loop, when all promise callbacks that can run have run. */
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** A promise that the test settles with `open` or `fail`. */
export function gate() {
  let settlers;
  const promise = new Promise((open, fail) => (settlers = { open, fail }));
  return Object.assign(promise, settlers);
}
