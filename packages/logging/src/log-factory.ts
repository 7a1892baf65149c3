import { NeedleError } from '@needle/core';
import { ThreadFields } from './fields/thread-fields.js';
import { hostOf } from './host.js';
import { NamedLogger, type Logger } from './logger.js';
import { hasFiles, resolve } from './node-modules.js';
import { Field } from './options/field.js';
import { settingsByName } from './options/logger-settings.js';
import { readOptions, readTarget, type Settings } from './options/read-options.js';
import type { LogDevice, LoggingOptions } from './options/types.js';
import { areSameRules } from './options/trace-rules.js';
import { destinationOf, Outputs, type Target } from './output/outputs.js';
import { REDACTED, Redaction, type Render } from './secrets/secrets.js';
import { toText } from './values/to-text.js';
import { BRIEF } from './values/walk.js';

/** A logger's name, a token, or something that has one, such as a service point or a class. */
export type LogName = string | symbol | { readonly fullName: string } | { readonly name: string | symbol };

const MAX_INSPECTED_LENGTH = 1000;
const briefly: Render<unknown> = (value, secrets) => toText(value, BRIEF, secrets);
const NO_DESTINATION: Settings = { device: undefined, filename: undefined, sink: undefined };

/**
 * Creates one logger per name, and owns their destinations. It is the service `logs`, and also works without a registry.
 *
 * @example
 * ```ts
 * import { LogFactory } from '@needle/logging';
 *
 * const logs = new LogFactory({ device: 'stderr', levels: { db: 'warn' } });
 * logs.get('db.pool').warn('all connections are busy');
 * ```
 */
export class LogFactory {
  readonly #loggers = new Map<string, NamedLogger>();
  /** The loggers that `logger.writeTo` has sent elsewhere. */
  readonly #ownTargets = new Map<string, Target>();
  readonly #host = hostOf(this);
  readonly #outputs: Outputs;
  #settings: Settings;
  #settingsFor: ReturnType<typeof settingsByName>;
  #redaction: Redaction;

  /**
   * Nothing is opened until a line is written.
   *
   * @throws `INVALID_CONFIGURATION` for an unknown or bad option.
   */
  constructor(options: LoggingOptions = {}) {
    const settings = readOptions(new Field(options));
    const usual: Settings = hasFiles ? { filename: resolve('needle.log') } : { device: 'stdout' };
    this.#settings = destinationOf(settings) ? settings : { ...settings, ...usual };
    this.#settingsFor = settingsByName(this.#settings);
    this.#redaction = new Redaction(settings.redact, this.#host);
    this.#useContext();
    this.#outputs = new Outputs(this.#settings, () => this.#redaction);
    this.#connect();
  }

  /** The logger of that name. */
  get(source: LogName): Logger {
    const name = nameOf(source);
    let logger = this.#loggers.get(name);
    if (!logger) {
      logger = new NamedLogger(name, (target) => this.#redirect(name, target), this.#host);
      logger.setOutput(this.#outputs.to(this.#settings));
      this.#apply(logger, true);
      this.#loggers.set(name, logger);
    }
    return logger;
  }

  /** Sends every logger's lines to a device or file from now on, and closes the one before. */
  writeTo(target: LogDevice | string | URL): void {
    this.configure(readTarget(target));
  }

  /**
   * Changes the options that are given, for existing loggers too.
   *
   * @throws `INVALID_CONFIGURATION` for a bad option, or a different `trace`. Nothing has changed then.
   */
  configure(options: LoggingOptions): void {
    const before = this.#settings;
    const changes = readOptions(new Field(options));
    if (changes.trace && !areSameRules(changes.trace, before.trace ?? [])) {
      const problem = 'The logging option "trace" cannot change after installation. Set levels to silence a trace.';
      throw new NeedleError('INVALID_CONFIGURATION', problem);
    }

    const redirects = destinationOf(changes);
    const after = (this.#settings = { ...before, ...(redirects ? NO_DESTINATION : {}), ...changes });
    this.#settingsFor = settingsByName(after);
    this.#redaction = new Redaction(after.redact, this.#host);
    if ('context' in changes || 'onError' in changes) this.#useContext();
    for (const logger of this.#loggers.values()) this.#apply(logger, 'defaultLevel' in changes || 'levels' in changes);

    if (redirects) this.#ownTargets.clear();
    this.#connect();
  }

  /**
   * A value as a trace shows it: short, with its secrets hidden, and without running its getters.
   * If `key` names a secret, all of it is hidden.
   */
  inspect(value: unknown, key?: string): string {
    if (typeof key === 'string' && this.#redaction.isSecret(key, value)) return REDACTED;
    const text = this.#redaction.apply(value, briefly);
    return text.length > MAX_INSPECTED_LENGTH ? `${text.slice(0, MAX_INSPECTED_LENGTH)}...` : text;
  }

  /** Closes the files and devices, but never stdout or stderr. Only a device can take a while. It never rejects. */
  close(): Promise<void> {
    return this.#outputs.close();
  }

  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #redirect(name: string, target: LogDevice | string | URL): void {
    this.#ownTargets.set(name, readTarget(target));
    this.#connect();
  }

  #useContext(): void {
    const { context, onError } = this.#settings;
    this.#host.threadFields = context && new ThreadFields(this.#host, context, onError).read;
  }

  /** Gives each logger its output, and closes those that none has any more. */
  #connect(): void {
    const outputs = this.#outputs;
    outputs.change(this.#settings, () => {
      const used = [outputs.to(this.#settings)];
      for (const [name, logger] of this.#loggers) {
        const output = outputs.to(this.#ownTargets.get(name) ?? this.#settings);
        logger.setOutput(output);
        used.push(output);
      }
      return used;
    });
  }

  #apply(logger: NamedLogger, withLevel: boolean): void {
    const settings = this.#settingsFor(logger.name);
    logger.setFormat(settings, this.#redaction);
    if (withLevel) logger.level = settings.level;
  }
}

function nameOf(source: LogName): string {
  if (typeof source === 'string' || typeof source === 'symbol') return String(source);
  const named = source as { fullName?: unknown; name?: unknown } | null | undefined;
  // A root container's full name is empty, but it may have a name.
  const name = named?.fullName || (named?.name ?? named?.fullName);
  if (typeof name === 'string' || typeof name === 'symbol') return String(name);
  throw new NeedleError(
    'INVALID_CONFIGURATION',
    'A logger needs a name: a string, or an object with fullName or name.',
  );
}
