import { Fault } from '../config-file-error.js';

/** What may follow a backslash. */
export const ESCAPES = {
  json: /["\\/bfnrt]|u[\da-fA-F]{4}/y,
  // JSON5 would drop a backslash before any other letter, and so turn "C:\app" into "C:app".
  json5: /[bfnrtv]|0(?!\d)|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^\p{L}\d]/uy,
};

export const BAD_ESCAPE = 'A backslash inside quotes starts an unknown escape. Double the backslash.';

/** Returns a fault for the first backslash that starts none of these escapes, in a text that stands at `offset`. */
export function badEscapeIn(written: string, offset: number, escapes: RegExp): Fault | undefined {
  for (let at = written.indexOf('\\'); at >= 0; at = written.indexOf('\\', escapes.lastIndex)) {
    escapes.lastIndex = at + 1;
    if (!escapes.test(written)) return new Fault(offset + at, BAD_ESCAPE);
  }
  return undefined;
}
