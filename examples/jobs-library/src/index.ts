import { Backlog } from './backlog.js';
import type { Needs, Queue, Registrar } from './types.js';
import { Worker } from './worker.js';

export type { Handler, Needs, Options, Queue } from './types.js';

interface Services extends Needs {
  backlog: Backlog;
  worker: Worker;
  queue: Queue;
}

function createWorker(c: Services): Worker {
  const worker = new Worker(c.backlog, c.handlers, c.options.concurrency);
  c.hooks.onStart(c as never, () => worker.start());
  c.hooks.onStop(c as never, () => worker.stop());
  return worker;
}

function createQueue({ backlog, options: { capacity } }: Services): Queue {
  return {
    add: (type, data) =>
      new Promise((resolve, reject) => {
        if (backlog.jobs.length >= capacity) throw new Error('The queue is full.');
        backlog.add({ type, data, resolve, reject });
      }),
  };
}

export interface JobsLibrary {
  readonly pluginName: string;
  readonly publicServices: readonly ['queue'];
  readonly requiredServices: readonly (keyof Needs)[];
  registerServices(container: object): void;
  /** For the compiler only. */
  readonly '~plugin'?: { adds: { queue: Queue }; needs: Needs };
}

/** The library, for `mount`. */
export const jobs: JobsLibrary = {
  pluginName: 'jobs',
  publicServices: ['queue'],
  requiredServices: ['options', 'handlers', 'hooks'],
  registerServices(container: Registrar<Services>) {
    container.register('backlog', () => new Backlog(), { dispose: (backlog) => backlog.close() });
    container.register('worker', createWorker, { eager: true });
    container.register('queue', createQueue);
  },
};
