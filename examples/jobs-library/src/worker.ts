import type { Backlog, Job } from './backlog.js';
import type { Handler } from './types.js';

/** Takes jobs from the backlog between `start` and `stop`. */
export class Worker {
  readonly #backlog: Backlog;
  readonly #handlers: Map<string, Handler>;
  readonly #concurrency: number;
  readonly #running = new Set<Promise<void>>();

  constructor(backlog: Backlog, handlers: readonly Handler[], concurrency: number) {
    if (!Number.isInteger(concurrency) || concurrency < 1) throw new RangeError('"concurrency" must be 1 or more.');
    this.#backlog = backlog;
    this.#handlers = new Map(handlers.map((handler) => [handler.type, handler]));
    this.#concurrency = concurrency;
  }

  start(): void {
    this.#backlog.listeners.add(this.#takeJobs);
    this.#takeJobs();
  }

  /** Takes no more jobs, and resolves when the running ones have ended. */
  async stop(): Promise<void> {
    this.#backlog.listeners.delete(this.#takeJobs);
    await Promise.all(this.#running);
  }

  readonly #takeJobs = (): void => {
    const { jobs, listeners } = this.#backlog;
    while (listeners.has(this.#takeJobs) && jobs.length > 0 && this.#running.size < this.#concurrency) {
      const job = jobs.shift()!;
      const running: Promise<void> = Promise.resolve(job)
        .then(this.#run)
        .then(job.resolve, job.reject)
        .finally(() => {
          this.#running.delete(running);
          this.#takeJobs();
        });
      this.#running.add(running);
    }
  };

  readonly #run = ({ type, data }: Job): unknown => {
    const handler = this.#handlers.get(type);
    if (!handler) throw new Error(`No handler runs jobs of the type "${type}".`);
    return handler.run(data);
  };
}
