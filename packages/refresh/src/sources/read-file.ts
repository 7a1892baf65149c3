import { type ConfigFile, ConfigFileError, readConfigFile } from '@needle/config-file';
import { NeedleError } from '@needle/core';
import { refuse } from '../model/errors.js';
import { MAX_BYTES } from './path-options.js';

/** Throws the reader's error as one of Needle's. */
export function asRefusal(error: unknown): never {
  throw error instanceof ConfigFileError
    ? new NeedleError('INVALID_CONFIGURATION', error.message, { cause: error })
    : error;
}

/**
 * Reads the file of a `fileSource`. Gives `undefined` for an optional one that is absent or has no settings.
 * `earlierWarnings` are those of the last reading, if that found settings.
 */
export async function readFile(
  file: string,
  { optional, expand }: { optional: boolean; expand: boolean },
  earlierWarnings: readonly string[] | undefined,
): Promise<ConfigFile | undefined> {
  let content: ConfigFile | undefined;
  try {
    content = await readConfigFile(file, { maxBytes: MAX_BYTES, variables: expand ? process.env : undefined });
  } catch (error) {
    if (optional && ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
    asRefusal(error);
  }
  // A save often empties the file first, so nothing is never taken for the new configuration.
  if (!content && (earlierWarnings || !optional)) refuse(`${file}: the file is empty. For no settings, write {}.`);
  for (const warning of content?.warnings ?? []) {
    if (!earlierWarnings?.includes(warning)) process.emitWarning(warning, 'NeedleWarning');
  }
  return content;
}
