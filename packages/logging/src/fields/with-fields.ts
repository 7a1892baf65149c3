import { refuse } from '@needle/internal';
import type { Fields } from '../format/entry.js';
import type { Level, LevelName, Severity } from '../level.js';
import { type Logger, type LogMethod, METHOD_WITH_FIELDS, type MethodWithFields } from '../logger.js';

/**
 * Returns a logger whose lines all carry `fields`, beside those of the option `context`. It shares its name, level and
 * destination with `logger`. The fields are copied, and their secrets are hidden as in any value.
 *
 * A `Logger` that you wrote yourself receives the fields as a last argument.
 *
 * @throws `INVALID_CONFIGURATION` if `logger` is not a logger, or `fields` is not an object.
 * @example
 * ```ts
 * import { LogFactory, withFields } from '@needle/logging';
 *
 * const log = withFields(new LogFactory().get('import'), { file: 'users.csv' });
 * log.info('started'); // started [file="users.csv"]
 * ```
 */
export function withFields(logger: Logger, fields: object): Logger {
  if (typeof logger?.info !== 'function')
    refuse('withFields() takes a logger, such as logFor() returns, and then fields.');
  if (typeof fields !== 'object' || !fields || Array.isArray(fields)) {
    refuse('withFields() takes its fields as an object, such as { jobId: 7 }.');
  }

  const own: Fields = { ...fields };
  const methodWith: MethodWithFields =
    (logger as { [METHOD_WITH_FIELDS]?: MethodWithFields })[METHOD_WITH_FIELDS] ??
    ((level, all): LogMethod =>
      (message, ...details) =>
        logger[level](message, ...details, all));
  const child = {
    name: logger.name,
    get level(): Level {
      return logger.level;
    },
    set level(level: LevelName) {
      logger.level = level;
    },
    isEnabled: (level: LevelName) => logger.isEnabled(level),
    writeTo: logger.writeTo as unknown,
    debug: methodWith('debug', own),
    info: methodWith('info', own),
    warn: methodWith('warn', own),
    error: methodWith('error', own),
    fatal: methodWith('fatal', own),
    [METHOD_WITH_FIELDS]: (level: Severity, more: Fields) => methodWith(level, { ...own, ...more }),
  };
  return child;
}
