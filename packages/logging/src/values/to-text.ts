import type { Secrets } from '../secrets/secrets.js';
import { quote } from './to-json.js';
import { walk, type Fields, type Limits, type Style } from './walk.js';

const BARE_KEY = /^[\w$#.]+$/;

const TEXT: Style = {
  primitive(value) {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    return Object.is(value, -0) ? '-0' : String(value);
  },
  note: (text) => text,
  list: (className, items) => named(className, items.length > 0 ? `[ ${items.join(', ')} ]` : '[]'),
  object: (className, fields) => named(className, braces(fields)),
  error(name, message, stack, fields) {
    const frames = Array.from(stack.matchAll(/^ +(at .*)/gm), ([, frame]) => frame);
    return [`${name}: ${message}`, ...(fields.length > 0 ? [braces(fields)] : []), ...frames].join(' ');
  },
};

/** A value as text, in the manner of a JavaScript literal. Control characters are left for the layout to escape. */
export function toText(value: unknown, limits: Limits, secrets: Secrets, key?: string): string {
  return walk(value, TEXT, limits, secrets, key);
}

export const nameAsText = (key: string): string => (BARE_KEY.test(key) ? key : quote(key));

function named(className: string, body: string): string {
  return className ? `${className} ${body}` : body;
}

function braces(fields: Fields): string {
  let body = '';
  for (const [key, value] of fields) body += `${body && ','} ${nameAsText(key)}: ${value}`;
  return body ? `{${body} }` : '{}';
}
