import { NeedleError } from '@needle/core';
import { load as loadReader } from '../config-reader.js';
import { requireFiles } from '../node-modules.js';
import { Field } from './field.js';
import { readOptions } from './read-options.js';
import type { LoggingOptions } from './types.js';

const MAX_BYTES = 1024 * 1024;

/**
 * Reads and checks the options of `logging` from a YAML, JSON, JSON5, TOML or `.env` file. An empty file returns no options.
 *
 * @throws `INVALID_CONFIGURATION` if the file cannot be read or parsed, or has a bad option. The message names the file,
 * the line and column, and the cause.
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { createRegistry } from '@needle/core';
 * import { loadLogConfig, logging } from '@needle/logging';
 *
 * writeFileSync('logging.yml', 'default-level: warn');
 * const registry = createRegistry().use(logging(loadLogConfig('logging.yml')));
 * ```
 */
export function loadLogConfig(path: string | URL): LoggingOptions {
  requireFiles('loadLogConfig()');
  const { ConfigFileError, readConfigFileSync } = loadReader();
  try {
    const file = readConfigFileSync(path, { maxBytes: MAX_BYTES });
    for (const warning of file?.warnings ?? []) process.emitWarning(warning, 'NeedleWarning');
    return file ? readOptions(new Field(file.value, [], file.placeOf)) : {};
  } catch (error) {
    if (!(error instanceof ConfigFileError)) throw error;
    throw new NeedleError('INVALID_CONFIGURATION', error.message, { cause: error.cause });
  }
}
