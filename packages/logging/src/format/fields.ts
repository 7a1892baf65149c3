import type { Secrets } from '../secrets/secrets.js';
import { quote, toJson } from '../values/to-json.js';
import { nameAsText, toText } from '../values/to-text.js';
import { GENEROUS } from '../values/walk.js';
import type { Fields } from './entry.js';
import { escapeControls } from './escape.js';

/** A name that needs no quotes, and cannot hold a URL. */
const PLAIN_NAME = /^\w{1,100}$/;
/** Text that needs no escape, and has none of the forms in which `hideInText` finds a secret. */
const PLAIN_TEXT = /^(?!.*eyJ)[\w.@/-]{0,100}$/;

/** Writes fields in one notation. Those that are `undefined` are left out. */
function notation(
  show: typeof toJson,
  [open, assign, separator, close]: [string, string, string, string],
  nameOf: (key: string) => string,
): (fields: Fields, secrets: Secrets) => string {
  const labels = new Map<string, string>();
  function labelOf(key: string, secrets: Secrets): string {
    if (!PLAIN_NAME.test(key)) return nameOf(secrets.hideInMessage(key)) + assign;
    const label = nameOf(key) + assign;
    if (labels.size < 1000) labels.set(key, label);
    return label;
  }

  return (fields, secrets) => {
    let text = '';
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      // Fields are on every line, and most are ids. Those are written as `show` would, without its walk.
      const isPlain = secrets.isFirstAttempt && typeof value === 'string' && PLAIN_TEXT.test(value);
      const shown = isPlain && !secrets.isSecret(key, value) ? `"${value}"` : show(value, GENEROUS, secrets, key);
      text += (text ? separator : open) + (labels.get(key) ?? labelOf(key, secrets)) + shown;
    }
    return text && text + close;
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
