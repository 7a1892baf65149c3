import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ConfigFile, ConfigFileError, readConfigFile } from '@needle/config-file';
import { NeedleError } from '@needle/core';
import type { ConfigSource } from '../config/source.js';
import { refuse } from '../errors.js';
import { watchFile } from './watch-file.js';

/** The options of `fileSource`. */
interface FileSourceOptions {
  /** The milliseconds that the file must stay unchanged before it is read. By default 50. */
  settleTime?: number;
  /** The milliseconds between looks that catch changes for which no event came. By default 5,000; 0 for none. */
  pollInterval?: number;
}

const MAX_BYTES = 10 * 1024 * 1024;

/** Configuration from a YAML file, or a JSON file if its name ends in `.json`. */
export function fileSource(path: string | URL, options: FileSourceOptions = {}): ConfigSource {
  if (!(path instanceof URL) && (typeof path !== 'string' || !path)) refuse('fileSource() takes the path of a file.');
  const { settleTime = 50, pollInterval = 5000, ...unknown } = options;
  for (const key in unknown) refuse(`fileSource() has no option "${key}". It has settleTime and pollInterval.`);
  for (const [key, value] of Object.entries({ settleTime, pollInterval })) {
    if (!Number.isFinite(value) || value < 0)
      refuse(`The option "${key}" of fileSource() must be a number of milliseconds.`);
  }
  const file = path instanceof URL ? fileURLToPath(path) : resolve(path);
  let latest: ConfigFile | undefined;

  return {
    async load() {
      latest = await readConfigFile(file, { maxBytes: MAX_BYTES }).catch((error: unknown) => {
        throw error instanceof ConfigFileError
          ? new NeedleError('INVALID_CONFIGURATION', error.message, { cause: error })
          : error;
      });
      // A save often empties the file first, so nothing is never taken for the new configuration.
      if (!latest) refuse(`${file}: the file is empty. For no settings, write {}.`);
      return latest.value;
    },
    watch: (notify) => watchFile(file, { settleTime, pollInterval }, notify),
    locate: (keys) => latest?.placeOf(keys.map(String)) ?? file,
  };
}
