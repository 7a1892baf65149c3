import type { ServiceInstance } from '@needle/core/plugin';
import type { Deadlines } from '../drain/deadlines.js';

/** The waits of one transaction, all of which end when it is cancelled. */
export class Waits {
  readonly #deadlines: Deadlines;
  readonly #signal: AbortSignal;

  constructor(deadlines: Deadlines, signal: AbortSignal) {
    this.#deadlines = deadlines;
    this.#signal = signal;
  }

  /** For the build or check of an instance to succeed. */
  for(instance: ServiceInstance, work: Promise<unknown>): Promise<unknown> {
    return this.#deadlines.wait(instance, work, this.#signal);
  }

  /** For a build that another has started. If it fails, that is their concern. */
  forEndOf(instance: ServiceInstance): Promise<unknown> {
    return this.for(instance, Promise.allSettled([instance.promise]));
  }

  /** For work that has its own deadline, and never rejects. */
  unlessCancelled(work: Promise<void>): Promise<void> {
    const signal = this.#signal;
    if (signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve());
      void work.then(resolve);
    });
  }
}
