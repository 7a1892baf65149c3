import { basename } from 'node:path';
import type { ConfigFile } from '@needle/config-file';
import { type ConfigSource, ownSource } from '../config/source.js';
import { absolutePath, type PathOptions, pathSettings } from './path-options.js';
import { keepText } from './text-values.js';
import { warningPrinter } from './warnings.js';

interface FileOptions extends PathOptions {
  /** Whether `${NAME}` and `${NAME:-default}` in text values are filled from the environment. By default false. */
  expand?: boolean;
}

/**
 * Reads configuration from a file, and follows its changes. The name tells the format: YAML, `.json`, `.jsonc`,
 * `.json5`, `.toml` or `.env`.
 *
 * @throws `INVALID_CONFIGURATION` for a wrong argument. Loading throws it, with the line, for a file that is not valid.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { liveConfig } from '@needle/refresh';
 * import { fileSource } from '@needle/refresh/node';
 *
 * const registry = await createRegistry().use(liveConfig('config', fileSource('app.yml'))).start();
 * ```
 */
export function fileSource(path: string | URL, options: FileOptions = {}): ConfigSource {
  const file = absolutePath(path, 'fileSource() takes the path of a file.');
  const { optional, watch, ...times } = pathSettings('fileSource()', options, { expand: 'true or false' });
  const { expand = false } = options;
  const printWarnings = warningPrinter();
  const isEnvFile = /\.env$|^\.env\.(?!.*(?:ya?ml|json[c5]?|toml)$)/i.test(basename(file));
  /** Set if the last load found settings. The value may be large, and is not kept. */
  let placeOf: ConfigFile['placeOf'] | undefined;

  return ownSource(
    {
      async load({ signal, onParse } = {}) {
        const { readFile } = await import('./read-file.js');
        const content = await readFile(file, { optional, expand, signal, onParse, hadSettings: !!placeOf });
        placeOf = content?.placeOf;
        printWarnings(content?.warnings ?? []);
        return content ? content.value : {};
      },
      async watch(notify, { recovered } = {}) {
        return watch ? (await import('./watch-path.js')).watchPath(file, times, { notify, recovered }) : undefined;
      },
      locate: (keys) => placeOf?.(keys) ?? file,
    },
    isEnvFile ? { convert: keepText() } : {},
  );
}
