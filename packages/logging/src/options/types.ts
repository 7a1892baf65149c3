import type { ServiceKey } from '@needle/core';
import type { LevelName } from '../level.js';
import type { LogRecord } from '../format/record.js';

/** Anything that takes text. Each call of `write` gets one whole line, with its line end. */
export interface LogDevice {
  write(text: string): unknown;
  close?(): unknown;
}

/** Takes whole records in place of formatted lines. */
export type LogSink = (record: LogRecord) => unknown;

/** The settings of the loggers that one name pattern covers. */
export interface LoggerOptions {
  level?: LevelName;
  dateFormat?: string;
  messageFormat?: string;
}

/** The logging interceptor's options. All but `nested` list method patterns, such as `login` or `find.*(>1)`. */
export interface TraceOptions {
  /** Trace only these methods, or these in spite of `exclude`. */
  include?: readonly string[];
  /** Do not trace these methods. */
  exclude?: readonly string[];
  /** Write `[redacted]` for each argument of these methods. */
  hideArgs?: readonly string[];
  /** Write `[redacted]` for the result of these methods. */
  hideResult?: readonly string[];
  /** Paths of objects inside the service whose methods are traced too, such as `chat.completions` or `query.*`. */
  nested?: readonly string[];
  /** Adds the field `callId` to both lines of a call, and `durationMs` to the second. */
  timing?: boolean;
}

/** Services to trace, with options for their interceptor. */
export interface TraceRule extends TraceOptions {
  /** A name pattern, or the class or token that a service is registered by. */
  service: ServiceKey;
}

export type RollFrequency = 'daily' | 'weekly' | 'monthly';

export interface CamelCaseOptions {
  /** Where lines go in place of a file. `'stdout'` and `'stderr'` are written synchronously. */
  device?: LogDevice | 'stdout' | 'stderr';
  /** The log file, created with its folders at the first line. Default: `./needle.log`. */
  filename?: string | URL;
  /** Takes whole records in place of a file or device. See `forwardTo`. */
  sink?: LogSink;
  /** The size at which the file rolls: bytes, text such as `10 MB`, or `off`. Default: 1 MiB. */
  rollSize?: number | string;
  /** The age in days at which the file rolls. */
  rollAge?: number;
  /** Rolls the file when the local day, week or month ends. */
  rollFrequency?: RollFrequency;
  /** How many rolled files stay. Default: all. */
  rollKeep?: number;
  /** The level of loggers that `levels` does not cover. Default: `debug`. */
  defaultLevel?: LevelName;
  /** A strftime pattern for `%d`, in local time. Default: ISO 8601 in UTC. */
  defaultDateFormat?: string;
  /** A pattern of specifiers, or `json` for JSON Lines. Default: `[%-5p] %d -- %C: %m`. */
  defaultMessageFormat?: string;
  /** Settings by name pattern. `*` is a wildcard, a pattern covers the names below it, and the longest wins. */
  levels?: Readonly<Record<string, LevelName | AnyKeyStyle<LoggerOptions>>>;
  /** Name patterns, classes or tokens of the services, present or future, whose calls are logged. */
  trace?: readonly (ServiceKey | AnyKeyStyle<TraceRule>)[];
  /** Keys to hide in logged values, beside `password`, `token` and the like. `false` hides nothing. */
  redact?: readonly string[] | false;
  /**
   * Returns the fields for a line that is written in a thread, such as `(scope) => ({ requestId: scope.requestId })`.
   * It is called for each such line, with the thread's scope.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- The scope's services are registered after the plugin.
  context?: (scope: any) => object | null | undefined;
  /** Called when lines cannot be written, once for each cause of an outage. Default: a warning on the console. */
  onError?: (error: Error) => void;
}

type Separated<Key, Mark extends string> = Key extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `${Mark}${Lowercase<First>}`}${Separated<Rest, Mark>}`
  : '';

type AnyKeyStyle<T> = { [Key in keyof T as Key | Separated<Key, '_'> | Separated<Key, '-'>]: T[Key] };

/** The options of `logging`. Keys may be camelCase, snake_case or kebab-case. */
export type LoggingOptions = AnyKeyStyle<CamelCaseOptions>;
