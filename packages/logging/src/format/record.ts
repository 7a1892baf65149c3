import type { Severity } from '../level.js';
import { errorNameOf, isError, reasonOf } from '../values/errors.js';
import type { Redaction, Secrets } from '../secrets/secrets.js';
import { quote, toJson } from '../values/to-json.js';
import { toText } from '../values/to-text.js';
import { GENEROUS } from '../values/walk.js';
import type { Entry } from './entry.js';
import { fieldsAsJson } from './fields.js';

/** What a sink receives for each line. `error`, `details` and `context` are redacted copies that `JSON.stringify` always accepts. */
export interface LogRecord {
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly level: Severity;
  /** The logger's name. */
  readonly name: string;
  /** Not escaped: it may hold line ends. */
  readonly message: string;
  /** The first error among the arguments: its `name`, `message`, `stack`, `cause` and own properties. */
  readonly error?: Readonly<Record<string, unknown>>;
  /** The other argument after the message, or a list if there are several. */
  readonly details?: unknown;
  /** The fields from the option `context` and from `withFields`, if there are any. */
  readonly context?: Readonly<Record<string, unknown>>;
}

/** The JSON of a record from after `"message":` to before the closing brace. */
export function contentAsJson({ message, details, fields }: Entry, secrets: Secrets): string {
  let json = quote(messageText(message, secrets));
  if (typeof message !== 'string' || details.length > 0) {
    const error = isError(message) ? message : details.find(isError);
    const others = error ? details.filter((detail) => detail !== error) : details;
    if (error) json += `,"error":${toJson(error, GENEROUS, secrets)}`;
    if (others.length > 0) json += `,"details":${toJson(others.length > 1 ? others : others[0], GENEROUS, secrets)}`;
  }
  return fields ? json + fieldsAsJson(fields, secrets) : json;
}

export function toRecord(entry: Entry, redaction: Redaction): LogRecord {
  const { time, level, name } = entry;
  const content = JSON.parse(`{"message":${redaction.apply(entry, contentAsJson)}}`) as Pick<LogRecord, 'message'>;
  return { time, level, name, ...content };
}

function messageText(message: unknown, secrets: Secrets): string {
  if (typeof message === 'string') return secrets.hideInMessage(message);
  if (isError(message)) return `${errorNameOf(message)}: ${secrets.hideInText(reasonOf(message), 'message')}`;
  return toText(message, GENEROUS, secrets);
}
