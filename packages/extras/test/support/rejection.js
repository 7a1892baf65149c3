import { expect } from 'chai';

/** What a promise rejects with. */
export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('It should have been rejected.'),
    (error) => error,
  );
