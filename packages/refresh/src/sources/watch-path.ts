import { type FSWatcher, watch } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { afterRealDelay } from '@needle/internal';
import type { WatchTimes } from './path-options.js';

export interface Listener {
  readonly notify: (error?: unknown) => void;
  /** Called when every watcher that could not be opened is open. */
  readonly recovered: (() => void) | undefined;
}

const REOPEN_DELAY = 1000;

/** Tells apart the versions of a file, through any symbolic links. */
export const versionOfFile = (path: string): Promise<string> =>
  stat(path, { bigint: true }).then(
    ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
    (error: NodeJS.ErrnoException) => String(error.code),
  );

/** The two nearest that exist of a path and the folders above it, each under a name that changes if it is replaced. */
async function targetsOf(path: string): Promise<Map<string, string>> {
  const targets = new Map<string, string>();
  for (let each = path, last = ''; targets.size < 2 && each !== last; last = each, each = dirname(each)) {
    const found = await stat(each, { bigint: true }).catch(() => undefined);
    if (found) targets.set([found.dev, found.ino, found.birthtimeNs].join(), each);
  }
  return targets;
}

/**
 * Calls `notify` when the version of a file or folder has changed and then stayed the same for a moment. Editors save
 * by renaming, and Kubernetes swaps a link beside the file, so any event near it is only a reason to look again.
 */
export async function watchPath(
  path: string,
  times: WatchTimes,
  { notify, recovered }: Listener,
  versionOf = versionOfFile,
): Promise<() => void> {
  const watchers = new Map<string, FSWatcher>();
  let cancelLook: (() => void) | undefined;
  let cancelPoll: (() => void) | undefined;
  let isFailing = false;
  let isStopped = false;

  /** A watcher follows the file that it was opened on, so it is moved before each look to what has the name now. */
  async function currentVersion(): Promise<string> {
    const targets = await targetsOf(path);
    for (const [name, watcher] of watchers) if (!targets.has(name) && watchers.delete(name)) watcher.close();
    const wasFailing = isFailing;
    isFailing = false;
    for (const [name, target] of targets) {
      try {
        if (!isStopped && !watchers.has(name)) watchers.set(name, watch(target, lookSoon).on('error', notify));
      } catch (error) {
        // What has gone, or may not be listed, is left to the other target and to polling.
        if (['ENOENT', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code!)) continue;
        if (!wasFailing) notify(error);
        isFailing = true;
      }
    }
    if (wasFailing && !isFailing) recovered?.();
    // Network drives and some container mounts send no events.
    const pause = isFailing ? REOPEN_DELAY : times.pollInterval;
    cancelPoll?.();
    if (pause && !isStopped) cancelPoll = afterRealDelay(pause, lookSoon);
    return versionOf(path);
  }

  async function look(): Promise<void> {
    await first;
    const version = await currentVersion();
    if (isStopped) return;
    if (version !== seen) {
      seen = version;
      cancelLook?.();
      cancelLook = undefined;
      lookSoon();
    } else if (version !== announced) {
      announced = version;
      notify();
    }
  }

  function lookSoon(): void {
    if (isStopped) return;
    cancelLook ??= afterRealDelay(times.settleTime, () => {
      cancelLook = undefined;
      void look();
    });
  }

  const first = currentVersion();
  let announced = await first;
  let seen = announced;

  return () => {
    isStopped = true;
    cancelLook?.();
    cancelPoll?.();
    for (const watcher of watchers.values()) watcher.close();
  };
}
