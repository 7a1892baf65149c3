import type { Fields, Layout } from './format/entry.js';
import { jsonLayout } from './format/json-layout.js';
import { textLayout } from './format/text-layout.js';
import type { Host } from './host.js';
import { LEVELS, type Level, type LevelName, type Severity } from './level.js';
import { Field } from './options/field.js';
import type { EffectiveSettings } from './options/logger-settings.js';
import { readLevel } from './options/read-options.js';
import type { LogDevice } from './options/types.js';
import type { Output } from './output/output.js';
import type { Redaction } from './secrets/secrets.js';

/**
 * Writes one line, and never throws. A function as the message is called only if the level is on.
 * Further arguments, such as an error or an object, are written after the message with their secrets hidden.
 */
export type LogMethod = (message: unknown, ...details: unknown[]) => void;

/** A named logger. Its methods are bound, so `promise.catch(log.error)` works. */
export interface Logger {
  readonly name: string;
  /** The least severity that is written. What is assigned here lasts until `logs.configure` next sets levels. */
  get level(): Level;
  set level(level: LevelName);
  /** Whether a line of this level would be written. */
  isEnabled(level: LevelName): boolean;
  /**
   * `writeTo(deviceOrFile)` sends this logger's lines there, until `logs` is next given a destination. Each of Needle's
   * loggers has it, and one that you write need not.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No other type may be left out and yet be called unchecked.
  writeTo?: any;
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
  fatal: LogMethod;
}

/** Returns a logger's method for one level, whose lines carry `fields`. */
export type MethodWithFields = (level: Severity, fields: Fields) => LogMethod;

/** The key of a logger's `MethodWithFields`. The ES and CommonJS copies of this package share it. */
export const METHOD_WITH_FIELDS: unique symbol = Symbol.for('needle.logging.methodWithFields');

export class NamedLogger implements Logger {
  readonly debug = this.#methodFor('debug');
  readonly info = this.#methodFor('info');
  readonly warn = this.#methodFor('warn');
  readonly error = this.#methodFor('error');
  readonly fatal = this.#methodFor('fatal');
  readonly [METHOD_WITH_FIELDS]: MethodWithFields = (level, fields) => this.#methodFor(level, fields);

  readonly #host: Host;
  #output!: Output;
  #level: Level = 'off';
  #rank = Infinity;
  #layouts: (Layout | undefined)[] = [];
  #makeLayout!: (level: Severity) => Layout;

  constructor(
    readonly name: string,
    readonly writeTo: (target: LogDevice | string | URL) => void,
    host: Host,
  ) {
    this.#host = host;
  }

  get level(): Level {
    return this.#level;
  }

  set level(level: LevelName) {
    this.#rank = rankOf(level);
    this.#level = LEVELS[this.#rank]!;
  }

  readonly isEnabled = (level: LevelName): boolean => {
    const rank = rankOf(level);
    return rank >= this.#rank && LEVELS[rank] !== 'off';
  };

  setOutput(output: Output): void {
    this.#output = output;
  }

  setFormat({ messageFormat, dateFormat }: EffectiveSettings, redaction: Redaction): void {
    const { name } = this;
    this.#layouts = [];
    this.#makeLayout = (level) =>
      messageFormat === 'json'
        ? jsonLayout(name, level, redaction)
        : textLayout({ name, level, messageFormat, dateFormat, redaction });
  }

  #methodFor(level: Severity, own?: Fields): LogMethod {
    const rank = rankOf(level);
    const method: LogMethod = (message, ...details) => {
      if (rank < this.#rank) return;
      if (typeof message === 'function') {
        try {
          message = message();
        } catch (error) {
          message = 'The function that makes this message threw:';
          details = [error, ...details];
        }
      }
      const ofThread = this.#host.threadFields?.();
      const fields = ofThread && own ? { ...ofThread, ...own } : (own ?? ofThread);
      const layout = (this.#layouts[rank] ??= this.#makeLayout(level));
      this.#output.write({ time: Date.now(), level, name: this.name, message, details, fields, method }, layout);
    };
    return method;
  }
}

function rankOf(level: LevelName): number {
  const rank = LEVELS.indexOf(level as Level);
  return rank >= 0 ? rank : LEVELS.indexOf(readLevel(new Field(level, ['level'])));
}
