import { REDACTED, type Secrets } from '../secrets/secrets.js';
import { quote, toJson } from '../values/to-json.js';
import { nameAsText, toText } from '../values/to-text.js';
import { GENEROUS } from '../values/walk.js';
import type { Fields } from './entry.js';
import { escapeControls } from './escape.js';

/** The text of some fields, and the rules by which it was found to hold no secret. */
interface Written {
  readonly rules: object;
  readonly text: string;
}

/** Writes fields in one notation. Those that are `undefined` are left out. */
function notation(
  show: typeof toJson,
  [open, assign, separator, close]: [string, string, string, string],
  nameOf: (key: string) => string,
): (fields: Fields, secrets: Secrets) => string {
  // The lines of a request have the same fields, so the text of those that cannot change is made once.
  const written = new WeakMap<Fields, Written>();

  return (fields, secrets) => {
    const { rules } = secrets;
    const known = written.get(fields);
    if (known !== undefined && known.rules === rules) return known.text;

    const pieces: string[] = [];
    let isFixed = true;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      const piece = nameOf(secrets.hideInMessage(key)) + assign + show(value, GENEROUS, secrets, key);
      isFixed &&= Object(value) !== value;
      pieces.push(pieces.length > 0 ? separator : open, piece);
    }
    // `join` returns one flat string, which is faster to copy into a line than a sum of strings.
    const text = pieces.length > 0 ? [...pieces, close].join('') : '';
    if (isFixed && !text.includes(REDACTED)) written.set(fields, { rules, text });
    return text;
  };
}

/** `,"context":{"tenant":"acme"}`, or nothing if there are no fields. */
export const fieldsAsJson = /* @__PURE__ */ notation(toJson, [',"context":{', ':', ',', '}'], quote);

/** ` [tenant="acme"]`, or nothing if there are no fields. */
export const fieldsAsText = /* @__PURE__ */ notation(
  (...args) => escapeControls(toText(...args)),
  [' [', '=', ' ', ']'],
  nameAsText,
);
