export interface Job {
  type: string;
  data: unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** The jobs that wait. It reads no options, so it keeps them while the worker and the queue are rebuilt. */
export class Backlog {
  readonly jobs: Job[] = [];
  readonly listeners = new Set<() => void>();
  #isClosed = false;

  add(job: Job): void {
    if (this.#isClosed) return job.reject(new Error('The queue is closed.'));
    this.jobs.push(job);
    for (const listener of this.listeners) listener();
  }

  close(): void {
    this.#isClosed = true;
    for (const job of this.jobs.splice(0)) job.reject(new Error('The queue was closed before the job began.'));
  }
}
