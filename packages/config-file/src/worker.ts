import { once } from 'node:events';
import type { Variables } from './expand.js';
import { type Outcome, parse } from './parse.js';
import { Reading } from './reading.js';

interface Task {
  readonly file: string;
  readonly text: string;
  readonly variables: Variables | undefined;
}

/** An outcome, whose value is in `json` if JSON can hold it. That is quicker to receive, and takes less memory. */
type Answer = Outcome & { json?: string };

const HEAP_MB = 2048;
/** The build puts this file beside the others. A bundler leaves it behind, and must not try to follow the name. */
const PROGRAM = 'parse-worker.js';

/** Parses a text in a thread of its own. Returns `undefined` if there is no such thread to be had. */
export async function parseInWorker(task: Task, signal: AbortSignal | undefined): Promise<Outcome | undefined> {
  let worker;
  try {
    const { Worker } = await import('node:worker_threads');
    signal?.throwIfAborted();
    const workerData = { ...task, variables: task.variables && { ...task.variables } };
    // The program's own options may load code that is not meant for this thread.
    const options = { workerData, execArgv: [], resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } };
    const program = new URL(PROGRAM, import.meta.url);
    worker = new Worker(program, options);
    const [{ json, ...outcome }] = (await once(worker, 'message', { signal })) as [Answer];
    return json ? ({ ...outcome, value: JSON.parse(json) as unknown } as Outcome) : outcome;
  } catch (error) {
    signal?.throwIfAborted();
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') return undefined;
    return { fault: [0, 'The file takes too much memory to parse. Split it, or write it as JSON.'] };
  } finally {
    void worker?.on('error', () => {}).terminate();
  }
}

/** What the worker thread does. */
export function answer({ file, text, variables }: Task): Answer {
  const outcome = parse(file, new Reading(text, variables, false));
  if ('fault' in outcome) return outcome;
  const places = Array.isArray(outcome.places) ? { json: JSON.stringify(outcome.places) } : outcome.places;
  return fitsJson(outcome.value)
    ? { ...outcome, places, value: null, json: JSON.stringify(outcome.value) }
    : { ...outcome, places };
}

function fitsJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value !== 'object' || !value || (!(value instanceof Date) && Object.values(value).every(fitsJson));
}
