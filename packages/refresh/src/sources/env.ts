import type { ConfigSource } from '../config/source.js';
import { refuse } from '../model/errors.js';
import { keysIn, nest, placesOf, type Setting } from './flat-settings.js';

/** `MAX_SIZE` gives `maxSize`. A name with letters of both cases and no `_` is already spelt as its author wants. */
function camelCase(name: string): string {
  if (/^[a-z][^_]*$/.test(name)) return name;
  return name.toLowerCase().replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase());
}

/**
 * Configuration from the environment variables that start with `prefix`. With `APP_`, `APP_DATABASE__MAX_SIZE` is
 * `database.maxSize`. Values are text, for the schema to coerce.
 */
export function envSource(prefix: string): ConfigSource {
  if (typeof prefix !== 'string') refuse('envSource() takes the prefix of the variables, such as "APP_".');
  // `APP` means `APP_`, and so leaves `APPDATA` alone.
  const start = prefix.replace(/(?<=[a-z\d])$/i, '_');
  let settings: Setting[] = [];

  return {
    load() {
      settings = Object.keys(process.env)
        .filter((name) => name.startsWith(start) && name !== start)
        .sort()
        .map((name) => ({
          keys: keysIn(name.slice(start.length).replace(/^_(?=[^_])/, '')).map(camelCase),
          value: process.env[name]!,
          place: `environment variable ${name}`,
        }));
      return nest(settings);
    },
    // Nothing outside a process can change its environment.
    watch: () => undefined,
    locate(keys) {
      const places = placesOf(settings, keys);
      return places.length === 1 ? places[0]! : `environment variables ${start}*`;
    },
  };
}
