import { NeedleError } from '@needle/core';
import { escapeControls } from '../format/escape.js';
import type { LogRecord } from '../format/record.js';
import type { Severity } from '../level.js';
import type { LogSink } from '../options/types.js';

type StructuredLogger = Record<Severity, (fields: object, message: string) => unknown>;
type TextLogger = Record<Exclude<Severity, 'fatal'>, (text: string) => unknown>;

/** The methods that can take each level, best first. `warning` and `crit` are syslog's names. */
const METHODS: Record<Severity, string[]> = {
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error'],
  fatal: ['fatal', 'crit', 'error'],
};

/**
 * Returns a sink that passes records on to another logger. One with a `fatal` method, such as pino, is called with
 * `({ logger, err, details, context }, message)`. winston, and any logger without that method, get a line of text.
 *
 * @throws `INVALID_CONFIGURATION` if `logger` lacks a method for one of the levels.
 * @example
 * ```ts
 * import { forwardTo, LogFactory } from '@needle/logging';
 *
 * new LogFactory({ sink: forwardTo(console) }).get('app').warn('disk nearly full');
 * ```
 */
export function forwardTo(logger: StructuredLogger | TextLogger): LogSink {
  const target = logger as unknown as Record<string, (...args: unknown[]) => unknown>;
  const methods = new Map<string, string>();
  for (const [level, names] of Object.entries(METHODS)) {
    const method = names.find((name) => typeof target?.[name] === 'function');
    if (!method) {
      const problem = `forwardTo needs a logger such as pino or console, but this has no "${level}" method.`;
      throw new NeedleError('INVALID_CONFIGURATION', problem);
    }
    methods.set(level, method);
  }
  // winston has whatever levels it is given, and takes an object in first place for the whole entry.
  const takesFields = 'fatal' in logger && !('transports' in logger && 'levels' in logger);
  return takesFields
    ? (record) => target[methods.get(record.level)!]!(fieldsOf(record), record.message)
    : (record) => target[methods.get(record.level)!]!(lineOf(record));
}

function fieldsOf({ name, error, details, context }: LogRecord): object {
  // pino takes an error's type from its constructor, and from `name` only if it has none.
  return {
    logger: name,
    ...(error && { err: Object.assign(Object.create(null) as object, error) }),
    details,
    ...(context && { context }),
  };
}

function lineOf({ name, message, error, details, context }: LogRecord): string {
  const data = [details, error, context].filter((part) => part !== undefined).map((part) => JSON.stringify(part));
  return escapeControls([`${name}:`, message, ...data].join(' '));
}
