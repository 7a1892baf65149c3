import type { Container } from '@needle/core';
import { disposeInstances, type ServiceInstance, waitingFor, withDeadline } from '@needle/core/plugin';
import { longWaitError } from '../model/errors.js';
import { namesOf } from '../model/instances.js';

/** Without a timeout, a wait is reported when it has lasted so many milliseconds. */
const LONG_WAIT = 10_000;

/** How the refreshes of one registry wait for builds, checks and disposers. */
export class Deadlines {
  readonly #container: Container;
  readonly #timeout: number | undefined;
  readonly #report: (error: unknown) => void;

  constructor(container: Container, timeout: number | undefined, report: (error: unknown) => void) {
    this.#container = container;
    this.#timeout = timeout;
    this.#report = report;
  }

  /** Waits for the build or check of an instance, until the timeout or the signal. */
  wait(instance: ServiceInstance, work: Promise<unknown>, signal: AbortSignal): Promise<unknown> {
    return this.#watch([instance], withDeadline(instance, work, { timeout: this.#timeout, signal }));
  }

  /** Disposes instances, and leaves a disposer behind at the timeout. Failures are reported. */
  dispose(instances: ServiceInstance[]): Promise<void> {
    return this.#watch(instances, disposeInstances(instances, { timeout: this.#timeout })).catch(this.#report);
  }

  #watch<T>(instances: ServiceInstance[], wait: Promise<T>): Promise<T> {
    if (this.#timeout !== undefined) return wait;
    const timer = setTimeout(() => {
      const names = namesOf(instances);
      const path = waitingFor(this.#container).findLast(([outermost]) => names.includes(outermost!));
      this.#report(longWaitError(path ?? names.slice(0, 1), LONG_WAIT));
    }, LONG_WAIT);
    // A browser's timer is a number, and keeps nothing alive.
    timer.unref?.();
    return wait.finally(() => clearTimeout(timer));
  }
}

/** Waits for `work` if it is quick, which is to say that it waits for no timer or I/O. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve)))]);
  clearTimeout(timer);
}
