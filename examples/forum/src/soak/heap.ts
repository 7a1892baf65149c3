import { setImmediate } from 'node:timers/promises';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// The flag reaches only contexts that are made after it is set.
setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** Collects all garbage, and gives the bytes that are left. Machine code is left out: it grows as V8 optimizes. */
export async function liveBytes(): Promise<number> {
  // A weak reference holds its target until the turn ends, and finalizers free more on a later one.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    gc();
  }
  return getHeapSpaceStatistics()
    .filter(({ space_name }) => !space_name.startsWith('code_'))
    .reduce((sum, { space_used_size }) => sum + space_used_size, 0);
}
