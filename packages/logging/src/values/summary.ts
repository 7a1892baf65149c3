import { types } from './types.js';
import { isError } from './errors.js';
import { headlineOfMessage, isFetchMessage } from './http.js';
import { isMachinery } from './machinery.js';

/** The text for an instance whose properties would say nothing, or too much. */
export function summaryOf(object: object, className: string): string | undefined {
  if (types.isDate(object)) return Number.isNaN(object.getTime()) ? 'Invalid Date' : object.toISOString();
  if (types.isRegExp(object)) return String(object);
  if (types.isAnyArrayBuffer(object) || types.isArrayBufferView(object)) {
    return `[${className} of ${(object as ArrayBuffer).byteLength} bytes]`;
  }
  // The credentials and the query of a URL often hold secrets.
  if (className === 'URL' && object instanceof URL) return `${object.protocol}//${object.host}${object.pathname}`;
  if (isError(object)) return undefined;

  const isFetch = isFetchMessage(object);
  if (!isFetch && !isMachinery(object)) return undefined;
  return `[${`${className} ${headlineOfMessage(object, isFetch)}`.trimEnd()}]`;
}
