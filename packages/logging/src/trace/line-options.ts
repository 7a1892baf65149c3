import { methodMatcher } from '@needle/interceptors';
import { Field } from '../options/field.js';
import { LINE_OPTIONS } from '../options/trace-rules.js';

type MethodTest = (method: string | symbol, argumentCount: number) => boolean;

/** What the lines of a traced call hide and add. */
export interface LineOptions {
  readonly hidesArgs: MethodTest;
  readonly hidesResult: MethodTest;
  readonly timing: boolean;
}

// Every instance of a prototype or scoped service gets its own interceptor, all with the same options.
const byOptions = new WeakMap<object, LineOptions>();

/** Reads an interceptor's options. Others may stand beside ours, but a misspelt `hideArgs` would show a secret. */
export function lineOptionsOf(options: object): LineOptions {
  let read = byOptions.get(options);
  if (!read) {
    const own = Object.fromEntries(
      Object.entries(options).filter(([key, value]) => /^hid/i.test(key) || (key === 'timing' && value === true)),
    );
    const { hideArgs = [], hideResult = [], timing = false } = new Field(own).record(LINE_OPTIONS);
    read = { hidesArgs: methodMatcher(hideArgs), hidesResult: methodMatcher(hideResult), timing };
    byOptions.set(options, read);
  }
  return read;
}
