import { setTimeout } from 'node:timers/promises';
import type { Logger } from './logger.js';

/** Runs a task again and again, with a pause before each run. It does nothing until `start()`. */
export class Job {
  readonly #stopping = new AbortController();
  #running: Promise<void> | undefined;

  /** `task` resolves to a line for the log, if it did anything. */
  constructor(
    private readonly seconds: number,
    private readonly task: () => Promise<string | undefined>,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.log.info(`runs every ${this.seconds} s`);
    this.#running = this.#repeat();
  }

  /** Begins no further run, and resolves when the present one has ended. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#running;
    this.log.info('stopped');
  }

  async #repeat(): Promise<void> {
    const { signal } = this.#stopping;
    while (await setTimeout(this.seconds * 1000, true, { signal }).catch(() => false)) {
      try {
        const report = await this.task();
        if (report) this.log.info(report);
      } catch (error) {
        this.log.error('failed, and will run again', error);
      }
    }
  }
}
