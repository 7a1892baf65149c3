import { awaitedFrom, stuckPath } from '../graph/waits.js';
import { errorAt, forKey, namesOf, refuse } from '../model/errors.js';
import { type Instance, isBuilding } from '../model/instance.js';
import { runtime } from '../model/runtime.js';
import { isWithin, type State } from '../model/state.js';
import type { Wait } from '../model/tree.js';

/** The longest delay that timers take. Beyond it they fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function checkTimeout(timeout: unknown): void {
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0)) {
    refuse('Option "timeout" must be a number of milliseconds, 0 or more.');
  }
}

/**
 * Waits for `work`, which is a build, check, hook or disposer of `instance`, and rejects after `timeout` milliseconds
 * with an error that names the innermost service that is stuck. Start, refresh and disposal all wait through here.
 */
export function waitFor<T>(instance: Instance, work: T, timeout: number | undefined): Promise<Awaited<T>> {
  const waits = (instance.state.tree.waits ??= new Set());
  let timer: ReturnType<typeof setTimeout> | undefined;
  let since: number;
  let wait: Wait;
  return new Promise<Awaited<T>>((resolve, reject) => {
    function expire(): void {
      const awaited = [...awaitedFrom(instance).keys()];
      if (awaited.some(({ progress }) => (progress?.at ?? 0) > since)) return wait.restart();
      const path = namesOf(stuckPath(instance));
      reject(
        errorAt(
          path,
          'TIMEOUT',
          `"${path.at(-1)}"${forKey(awaited.pop())} is stuck`,
          `It did not end within ${timeout} ms.`,
        ),
      );
    }
    wait = {
      instance,
      restart() {
        if (timer !== undefined) clearTimeout(timer);
        since = runtime.clock;
        if (timeout! <= LONGEST_DELAY && waits.has(wait)) timer = setTimeout(expire, timeout);
      },
      limit(given) {
        if (timeout! <= given) return;
        timeout = given;
        wait.restart();
      },
    };
    waits.add(wait);
    if (instance.progress) instance.progress.wait = wait;
    wait.restart();
    Promise.resolve(work).then(resolve, reject);
  }).finally(() => {
    waits.delete(wait);
    wait.restart();
  });
}

/** Puts a deadline on the waits in and below a container, or on those that pass `test`. */
export function limitWaits(state: State, timeout: number, test?: (instance: Instance) => boolean): void {
  for (const { instance, limit } of state.tree.waits ?? []) {
    if (isWithin(instance.state, state) && test?.(instance) !== false) limit(timeout);
  }
}

/**
 * A deadline is for each build, so those that waited for this one get their time again. The news goes up only to the
 * nearest wait, or a chain would take quadratic time. A wait further up finds it when its own time runs out.
 */
export function noteProgress(built: Instance): void {
  if (!built.slot || built.state.scope) return;
  const at = ++runtime.clock;
  const reached = new Set([built]);
  for (const each of reached) {
    const progress = each.progress!;
    progress.at = at;
    progress.wait?.restart();
    if (each === built || !progress.wait) progress.waiters?.forEach((next) => isBuilding(next) && reached.add(next));
  }
}
