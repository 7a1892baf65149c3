import { AsyncLocalStorage } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';

/** A run of the wiring, which may go on after an `await`. */
export interface WiringRun {
  /** Loads a file for `requireLibrary` or `require`. It resolves to `undefined` for a file that Node should load. */
  import(file: string): Promise<object | undefined>;
}

/** Says which run of the wiring the current code belongs to, if any. */
export const currentRun = new AsyncLocalStorage<Partial<WiringRun>>();

/** `@needle/extras` asks this function first when it loads a service library, so that its files are followed too. */
const HOOK = Symbol.for('needle.importLibrary');

/** Calls `work` as a run of the wiring. */
export async function runWiring<T>(run: Partial<WiringRun>, work: () => Promise<T>): Promise<T> {
  Reflect.set(globalThis, HOOK, importLibrary);
  try {
    return await currentRun.run(run, work);
  } finally {
    // A timer or a socket that the wiring made keeps the store alive, and would keep its version of the code too.
    delete run.import;
  }
}

function importLibrary(url: URL): Promise<object | undefined> | undefined {
  return url.protocol === 'file:' ? currentRun.getStore()?.import?.(fileURLToPath(url)) : undefined;
}
