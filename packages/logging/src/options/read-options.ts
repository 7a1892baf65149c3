import { parsePattern } from '../format/pattern.js';
import { strftime } from '../format/strftime.js';
import { LEVELS, type Level } from '../level.js';
import { fileURLToPath, requireFiles, resolve } from '../node-modules.js';
import { Field, type Readers, withoutColon } from './field.js';
import { readCount, readDays, readSize } from './quantities.js';
import { readTraceRules } from './trace-rules.js';
import type { CamelCaseOptions, LogDevice, LoggerOptions, TraceRule } from './types.js';

export interface LoggerSettings extends LoggerOptions {
  level?: Level;
}

/** Options that have been checked, each in its one usual form. They are valid options themselves. */
export interface Settings extends CamelCaseOptions {
  filename?: string;
  rollSize?: number;
  defaultLevel?: Level;
  levels?: Record<string, LoggerSettings>;
  trace?: TraceRule[];
}

const LOGGER: Readers<LoggerSettings> = {
  level: readLevel,
  dateFormat: readDateFormat,
  messageFormat: readMessageFormat,
};

const SETTINGS: Readers<Settings> = {
  device: readDevice,
  filename: readFilename,
  sink: (field) => field.function(),
  rollSize: readSize,
  rollAge: readDays,
  rollFrequency: (field) => field.oneOf(['daily', 'weekly', 'monthly'] as const),
  rollKeep: readCount,
  defaultLevel: LOGGER.level,
  defaultDateFormat: LOGGER.dateFormat,
  defaultMessageFormat: LOGGER.messageFormat,
  levels: (field) => Object.fromEntries(field.entries().map(([pattern, entry]) => [pattern, readLogger(entry)])),
  trace: readTraceRules,
  redact: (field) => (field.value === false || field.is('off') || field.is('false') ? false : readTexts(field)),
  onError: (field) => field.function(),
  context: (field) => field.function(),
};

/** Checks options from code or from a file, and throws at the first fault. */
export function readOptions(field: Field): Settings {
  const settings = field.record(SETTINGS);
  const destinations = (['device', 'filename', 'sink'] as const).filter((key) => key in settings);
  if (destinations.length > 1) {
    field.refuse(`The logging options have both "${destinations[0]}" and "${destinations[1]}". Give only one.`);
  }
  return settings;
}

/** Checks what `writeTo` is given. */
export function readTarget(target: LogDevice | string | URL): Settings {
  if (target == null) new Field(target, ['device']).expected('a device or a file name');
  const isFile = typeof target === 'string' ? target !== 'stdout' && target !== 'stderr' : target instanceof URL;
  return readOptions(new Field({ [isFile ? 'filename' : 'device']: target }));
}

export function readLevel(field: Field): Level {
  // Tools that follow YAML 1.1 rewrite a bare `off` as `false`.
  return field.value === false ? 'off' : field.oneOf(LEVELS);
}

function readLogger(field: Field): LoggerSettings {
  return field.isMapping ? field.record(LOGGER) : { level: readLevel(field) };
}

function readDateFormat(field: Field): string {
  strftime(field.text(), (problem) => field.refuse(`${field.label} ${problem}`));
  return field.text();
}

function readMessageFormat(field: Field): string {
  if (field.is('json')) return 'json';
  parsePattern(field.text(), (problem) => field.refuse(`${field.label} ${problem}`));
  return field.text();
}

function readFilename(field: Field): string {
  requireFiles(field.label);
  return field.value instanceof URL ? fileURLToPath(field.value) : resolve(field.text());
}

function readDevice(field: Field): LogDevice | 'stdout' | 'stderr' {
  if (typeof (field.value as Partial<LogDevice>).write === 'function') return field.value as LogDevice;
  return (
    (['stdout', 'stderr'] as const).find((name) => field.is(name)) ??
    field.expected('"stdout", "stderr" or an object with a write method')
  );
}

function readTexts(field: Field): string[] {
  return field.items().map((item) => withoutColon(item.text()));
}
