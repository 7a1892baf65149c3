import { NeedleError } from '@needle/core';
import { expect } from 'chai';

/** What `work` throws. */
export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  expect.fail('Nothing was thrown.');
}

/** What `promise` rejects with. */
export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('The promise was fulfilled.'),
    (error) => error,
  );

function checked(error, code, message) {
  expect(error).to.be.instanceOf(NeedleError);
  expect(error.code, error.message).to.equal(code);
  if (message) expect(error.message).to.match(message);
  return error;
}

/** Asserts that `work` throws a NeedleError with `code`, and returns it. */
export const expectThrow = (work, code, message) => checked(thrownBy(work), code, message);

/** Asserts that `promise` rejects with a NeedleError with `code`, and returns it. */
export const expectRejection = async (promise, code, message) => checked(await rejectionOf(promise), code, message);

/** A function that throws `error`. */
export const throwing = (error) => () => {
  throw error;
};
