import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { watch } from 'chokidar';

export interface WatchTimes {
  settleTime: number;
  pollInterval: number;
}

/** Tells apart the versions of a file, through any symbolic links. */
const versionOf = (path: string): Promise<string> =>
  stat(path, { bigint: true }).then(
    ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
    (error: NodeJS.ErrnoException) => String(error.code),
  );

/**
 * Calls `notify` when the file has changed and then stayed the same for a moment. Editors save by renaming, and
 * Kubernetes swaps a link beside the file, so any event in its folder is only a reason to look at the file again.
 */
export async function watchFile(
  path: string,
  times: WatchTimes,
  notify: (error?: unknown) => void,
): Promise<() => Promise<void>> {
  let announced = await versionOf(path);
  let seen = announced;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function look(): Promise<void> {
    const version = await versionOf(path);
    if (isStopped) return;
    if (version !== seen) {
      seen = version;
      clearTimeout(timer);
      timer = undefined;
      lookSoon();
    } else if (version !== announced) {
      announced = version;
      notify();
    }
  }

  function lookSoon(): void {
    if (isStopped) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      void look();
    }, times.settleTime);
  }

  const folder = dirname(path);
  const watcher = watch(folder, {
    depth: 0,
    ignoreInitial: true,
    ignored: (each) => dirname(each) === folder && each !== path && each !== folder,
  });
  watcher.on('raw', lookSoon).on('all', lookSoon).on('error', notify);
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  // Network drives and some container mounts send no events.
  const poll = times.pollInterval ? setInterval(lookSoon, times.pollInterval).unref() : undefined;

  return async () => {
    isStopped = true;
    clearTimeout(timer);
    clearInterval(poll);
    await watcher.close();
  };
}
