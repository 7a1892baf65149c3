import { checkOptions, refuse } from '@needle/internal';
import { withoutStyle } from '../config/merge.js';
import { type ConfigSource, ownSource } from '../config/source.js';
import { keysIn, nest, placesOf, type Setting } from './flat-settings.js';
import { coerceText, keepText } from './text-values.js';

/** `MAX_SIZE` becomes `maxSize`. A name that starts in lower case and has no `_` is already spelled as its author wants. */
function camelCase(name: string): string {
  if (/^[a-z][^_]*$/.test(name)) return name;
  return name.toLowerCase().replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase());
}

/**
 * Whether Kubernetes set a variable to describe a Service. For one named `app`, it sets `APP_SERVICE_HOST`,
 * `APP_SERVICE_PORT`, `APP_PORT=tcp://host:80`, `APP_PORT_80_TCP` and more. A user's variable of one of these names is
 * told apart by its value, or by the lack of the others.
 */
function isServiceLink(name: string, { env } = process): boolean {
  const pattern =
    /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT|PORT_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?)$/;
  const [, service] = pattern.exec(name) ?? [];
  const host = service && env[`${service}_SERVICE_HOST`];
  if (!host) return false;
  const isLink = (each: string): boolean => /^(?:tcp|udp|sctp):\/\/\[?(.*?)\]?:\d+$/.exec(env[each]!)?.[1] === host;
  if (name === `${service}_PORT`) return isLink(name);
  return Object.keys(env).some((each) => each.startsWith(`${service}_PORT`) && isLink(each));
}

/**
 * Reads configuration from the environment variables that start with `prefix`. With `APP_`, `APP_DATABASE__MAX_SIZE`
 * sets `database.maxSize`, or the key that an earlier layer has for it, such as `max_size`. Values are text. With
 * `coerce`, a variable that replaces a boolean or a number takes that type.
 *
 * @throws `INVALID_CONFIGURATION` for a wrong argument. Loading throws it if two variables set one key.
 * @example
 * ```ts
 * import { layers } from '@needle/refresh';
 * import { envSource, fileSource } from '@needle/refresh/node';
 *
 * const source = layers(fileSource('app.yml'), envSource('APP_', { coerce: true }));
 * ```
 */
export function envSource(prefix: string, options: { coerce?: boolean } = {}): ConfigSource {
  if (typeof prefix !== 'string') refuse('envSource() takes the prefix of the variables, such as "APP_".');
  // `prefixes.map(envSource)` passes an index.
  if (typeof options !== 'number') checkOptions('envSource()', options, { coerce: 'true or false' });
  // `APP` means `APP_`, and so leaves `APPDATA` alone.
  const start = prefix.replace(/(?<=[a-z\d])$/i, '_');
  let settings: (Setting & { written: string[] })[] = [];

  return ownSource(
    {
      load() {
        settings = Object.keys(process.env)
          .filter((name) => name.startsWith(start) && name !== start)
          // With no prefix, a program may well want the address of another Service.
          .filter(
            (name) => !((start || (name.endsWith('_PORT') && !name.endsWith('_SERVICE_PORT'))) && isServiceLink(name)),
          )
          .sort()
          .map((name) => {
            const written = keysIn(name.slice(start.length).replace(/^_(?=[^_])/, ''));
            return {
              written,
              keys: written.map(camelCase),
              value: process.env[name]!,
              place: `environment variable ${name}`,
            };
          });
        return nest(settings);
      },
      // Nothing outside a process can change its environment.
      watch: () => undefined,
      locate(keys) {
        const [exact, alike] = [placesOf(settings, keys), placesOf(settings, keys, withoutStyle)];
        return [exact, alike].find(({ length }) => length === 1)?.[0] ?? `environment variables ${start}*`;
      },
    },
    {
      convert: options.coerce
        ? coerceText
        : keepText('Convert it with a schema, or pass { coerce: true } to envSource()'),
      isSpelledOut: (key) => settings.some(({ written }) => written.includes(key)),
    },
  );
}
