import { compileNamePattern } from '../name-pattern.js';
import type { Level } from '../level.js';
import type { Settings } from './read-options.js';

export interface EffectiveSettings {
  level: Level;
  dateFormat: string | undefined;
  messageFormat: string;
}

/** Finds what applies to a logger. Each setting comes from the longest matching pattern that gives it. */
export function settingsByName(settings: Settings): (name: string) => EffectiveSettings {
  const defaults: EffectiveSettings = {
    level: settings.defaultLevel ?? 'debug',
    dateFormat: settings.defaultDateFormat,
    messageFormat: settings.defaultMessageFormat ?? '[%-5p] %d -- %C: %m',
  };
  // Wildcards do not count toward the length, so that `db.a` beats `db.*` and `db` beats `*db*`.
  const lengthOf = (pattern: string) => pattern.replaceAll('*', '').length;
  const shortestFirst = Object.entries(settings.levels ?? {})
    .sort(([a], [b]) => lengthOf(a) - lengthOf(b) || b.length - a.length)
    .map(([pattern, own]) => ({ pattern: compileNamePattern(pattern), own }));

  return (name) =>
    shortestFirst.reduce((found, { pattern, own }) => (pattern.test(name) ? { ...found, ...own } : found), defaults);
}
