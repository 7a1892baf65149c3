import { createRegistry } from '@needle/core';
import { interceptors } from '@needle/interceptors';

export class Calculator {
  #memory = 0;
  precision = 2;

  get memory() {
    return this.#memory;
  }

  set memory(value) {
    this.#memory = value;
  }

  add(...terms) {
    return terms.reduce((sum, term) => sum + term, 0);
  }

  addAll(terms = []) {
    return this.add(...terms);
  }

  reset() {
    this.#memory = 0;
    return this;
  }

  *[Symbol.iterator]() {
    yield this.#memory;
  }
}

export const withCalculator = (options) =>
  createRegistry()
    .use(interceptors())
    .register('calc', () => new Calculator(), options);

/** Has a definition note what `describe` says of each use, and gives the notes. */
export function record(definition, describe = (context) => context.method) {
  const notes = [];
  definition.doing((chain, context) => {
    notes.push(describe(context));
    return chain.processNext(context);
  });
  return notes;
}
