import type { Container } from '@needle/core';
import { checkOptions } from '@needle/internal';
import type { RefreshMethods } from '@needle/refresh';
import { entryOf } from './entry.js';
import { type Reload, Session } from './session.js';

/** The options of `hot`. */
export interface HotOptions {
  /** Called after each save that was applied. */
  onReload?: (reload: Reload) => unknown;
  /** Called for each save that was refused. The message begins with the file and line. By default it is printed. */
  onError?: (error: Error) => unknown;
}

/** A running program whose files are being followed. */
export interface Hot<Registry = Container & RefreshMethods> {
  /** The registry. A restart replaces it, so read this property at each use. */
  readonly registry: Registry;
  /** Resolves when every edit made so far has been applied or refused. */
  settled(): Promise<void>;
  /** Stops following the files, and disposes the registry. */
  close(): Promise<void>;
}

/** The most milliseconds for each disposer, so that one that hangs cannot hold up a restart for ever. */
const DISPOSE_TIMEOUT = 10_000;

/**
 * Loads a module that exports `registerServices(container)` into a new registry, starts it, and follows its files.
 * Each save rebuilds the services whose code changed, with their dependents. The other services keep running.
 *
 * @param path The module, as a path from the working folder or a `file:` URL.
 * @throws `INVALID_CONFIGURATION` if there is no such file or export, or an option is wrong.
 * @throws The error of the first load or start, with its file and line at the start of the message.
 * @example
 * ```ts
 * import { hot } from '@needle/dev';
 *
 * const app = await hot('src/wiring.ts', {
 *   onReload: ({ rebuilt }) => console.log(`Rebuilt ${rebuilt.join(', ')}`),
 * });
 * process.once('SIGINT', () => app.close());
 * ```
 */
export async function hot<Registry = Container & RefreshMethods>(
  path: string | URL,
  options: HotOptions = {},
): Promise<Hot<Registry>> {
  checkOptions('hot()', options, { onReload: 'a function', onError: 'a function' });
  const { onReload, onError = (error) => console.error(error.message) } = options;
  // A listener that fails must not end the reloading, and there is nobody else to tell.
  const tell = <T>(listener: ((news: T) => unknown) | undefined, news: T): void =>
    void (async () => listener?.(news))().catch(console.error);

  const session = new Session(entryOf(path), (registry) => () => registry.dispose({ timeout: DISPOSE_TIMEOUT }), {
    onReload: (reload) => tell(onReload, reload),
    onError: (error) => tell(onError, error),
  });
  try {
    await session.start();
  } catch (error) {
    await session.close();
    throw error;
  }
  return {
    get registry() {
      return session.registry as Registry;
    },
    settled: () => session.settled(),
    close: () => session.close(),
  };
}
