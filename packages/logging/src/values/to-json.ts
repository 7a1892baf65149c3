import { escapeControls } from '../format/escape.js';
import type { Secrets } from '../secrets/secrets.js';
import { walk, type Fields, type Limits, type Style } from './walk.js';

const NEEDS_ENCODING = /[^ !#-[\]-~]/;

/** A JSON string. JSON.stringify alone leaves some line separators and terminal controls as they are. */
export function quote(text: string): string {
  // Most text is printable ASCII with no quote or backslash, and one test of that is faster than two encoders.
  return NEEDS_ENCODING.test(text) ? escapeControls(JSON.stringify(text)) : `"${text}"`;
}

const AS_JSON: Style = {
  primitive(value) {
    if (value == null) return 'null';
    return typeof value === 'boolean' || Number.isFinite(value) ? String(value) : quote(String(value));
  },
  note: quote,
  list: (_, items) => `[${items.join(',')}]`,
  object: (_, fields) => braces(fields),
  error: (name, message, stack, fields) =>
    braces([['name', quote(name)], ['message', quote(message)], ['stack', quote(stack)], ...fields]),
};

/** A value as JSON. What JSON lacks, such as a BigInt or `NaN`, becomes a string, and `undefined` becomes `null`. */
export function toJson(value: unknown, limits: Limits, secrets: Secrets, key?: string): string {
  return walk(value, AS_JSON, limits, secrets, key);
}

function braces(fields: Fields): string {
  let body = '';
  for (const [key, value] of fields) body += `${body && ','}${quote(key)}:${value}`;
  return `{${body}}`;
}
