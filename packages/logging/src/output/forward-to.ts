import { NeedleError } from '@needle/core';
import { escapeControls } from '../format/escape.js';
import type { LogRecord } from '../format/record.js';
import type { Severity } from '../level.js';
import type { LogSink } from '../options/types.js';

type StructuredLogger = Record<Severity, (fields: object, message: string) => unknown>;
type TextLogger = Record<Exclude<Severity, 'fatal'>, (text: string) => unknown>;

/**
 * Makes a sink that passes records on to another logger. One with a `fatal` method, such as pino, is called with
 * `({ logger, err, details }, message)`. Any other, such as `console`, gets one line of text.
 */
export function forwardTo(logger: StructuredLogger | TextLogger): LogSink {
  const missing = (['debug', 'info', 'warn', 'error'] as const).find((level) => typeof logger?.[level] !== 'function');
  if (missing) {
    const problem = `forwardTo needs a logger such as pino or console, but this has no "${missing}" method.`;
    throw new NeedleError('INVALID_CONFIGURATION', problem);
  }
  return 'fatal' in logger
    ? (record) => logger[record.level](fieldsOf(record), record.message)
    : (record) => logger[record.level === 'fatal' ? 'error' : record.level](lineOf(record));
}

function fieldsOf({ name, error, details }: LogRecord): object {
  // pino takes an error's type from its constructor, and from `name` only if it has none.
  return { logger: name, ...(error && { err: Object.assign(Object.create(null) as object, error) }), details };
}

function lineOf({ name, message, error, details }: LogRecord): string {
  const data = [details, error].filter((part) => part !== undefined).map((part) => JSON.stringify(part));
  return escapeControls([`${name}:`, message, ...data].join(' '));
}
