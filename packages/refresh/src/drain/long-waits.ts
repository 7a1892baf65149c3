import { type ServiceInstance, waitingFor } from '@needle/core/plugin';
import { longWaitError } from '../model/errors.js';
import type { Installation } from '../model/installation.js';
import { namesOf } from '../model/instances.js';

/** Without a timeout, a wait is reported when it has lasted so many milliseconds. */
const LONG_WAIT = 10_000;

/** Reports a wait for these instances if it has no deadline and lasts long. */
export function watchWait<T>(installation: Installation, instances: ServiceInstance[], wait: Promise<T>): Promise<T> {
  if (installation.settings.timeout !== undefined) return wait;
  const timer = setTimeout(() => {
    const names = namesOf(instances);
    const path = waitingFor(installation.container.root).findLast(([outermost]) => names.includes(outermost!));
    installation.report(longWaitError(path ?? names.slice(0, 1), LONG_WAIT));
  }, LONG_WAIT);
  // A browser's timer is a number, and keeps nothing alive.
  timer.unref?.();
  return wait.finally(() => clearTimeout(timer));
}

/** Waits for `work` if it is quick, which is to say that it waits for no timer or I/O. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve)))]);
  clearTimeout(timer);
}
