import { type ConfigFile, ConfigFileError, readConfigFile, type ReadOptions } from '@needle/config-file';
import { refuse, unavailable } from '@needle/internal';
import { MAX_BYTES } from './path-options.js';

/** Throws the reader's error as one of Needle's. Only an error of the file system has a cause. */
export function asRefusal(error: unknown): never {
  if (!(error instanceof ConfigFileError)) throw error;
  if (error.cause) throw unavailable(error.message, { cause: error });
  refuse(error.message, undefined, { cause: error });
}

interface Options extends Pick<ReadOptions, 'signal' | 'onParse'> {
  readonly optional: boolean;
  readonly expand: boolean;
  readonly hadSettings: boolean;
}

/** Reads the file of a `fileSource`. Returns `undefined` for an optional one that is absent or has no settings. */
export async function readFile(file: string, options: Options): Promise<ConfigFile | undefined> {
  const { optional, expand, hadSettings, signal, onParse } = options;
  let content: ConfigFile | undefined;
  try {
    content = await readConfigFile(file, {
      maxBytes: MAX_BYTES,
      variables: expand ? process.env : undefined,
      signal,
      onParse,
    });
  } catch (error) {
    if (optional && ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
    asRefusal(error);
  }
  // A save often empties the file first, so an empty file is never taken for the new configuration.
  if (!content && (hadSettings || !optional)) refuse(`${file}: the file is empty. For no settings, write {}.`);
  return content;
}
