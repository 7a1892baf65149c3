import { setImmediate } from 'node:timers/promises';
import { median } from './statistics.js';

const BATCH_MS = 5;
const MOST_SPELLS = 8;

/** The length of one spell of batches. */
export const millisecondsFor = ({ quick }) => (quick ? 100 : 150);

/** Spells are counted in processor time, so that a busy machine does not cut the warm-up short. */
function processorMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function repeat(operation, times, accepts) {
  let result;
  for (let index = 0; index < times; index++) {
    const previous = result;
    result = operation(index);
    if (!accepts(result, previous, index)) throw new Error(`Call ${index} of a batch gave a wrong result.`);
  }
}

async function repeatAwaiting(operation, times, accepts) {
  let result;
  for (let index = 0; index < times; index++) {
    const previous = result;
    result = await operation(index);
    if (!accepts(result, previous, index)) throw new Error(`Call ${index} of a batch gave a wrong result.`);
  }
}

/**
 * V8 does not inline at a call site that has seen several functions. So the operation stays a real call: none of it
 * can be hoisted out of the loop, and its result has to be built. That call costs every library the same.
 */
function preventInlining(operation, accepts) {
  for (const decoy of [(index) => operation(index), (index) => operation(index)]) repeat(decoy, 50, accepts);
}

/**
 * The median time of `operation(index)` in nanoseconds, over batches that follow a warm-up. It is awaited if it
 * returns a promise. `accepts(result, previous, index)` sees every result and must be cheap, as it is timed too;
 * `inspect()` runs between batches, off the clock, and throws if something is wrong.
 */
export async function timeOperation({ operation, accepts, inspect, milliseconds = 2000 }) {
  const first = operation(0);
  const loop = first instanceof Promise ? repeatAwaiting : repeat;
  await first;
  if (loop === repeat) preventInlining(operation, accepts);

  let times = 1;
  async function timeSpell() {
    const samples = [];
    const end = processorMilliseconds() + milliseconds;
    while (processorMilliseconds() < end || samples.length < 5) {
      const start = performance.now();
      await loop(operation, times, accepts);
      const each = (performance.now() - start) / times;
      samples.push(each * 1e6);
      times = Math.min(times * 4, Math.ceil(BATCH_MS / each));
      await inspect?.();
      // What a WeakRef points to lives until the event loop turns, so a library that uses them needs it to turn.
      await setImmediate();
    }
    return median(samples);
  }

  // The code is warm once a spell is no longer clearly faster than the one before.
  let time = await timeSpell();
  for (let spell = 1, before = Infinity; spell < MOST_SPELLS && time < before * 0.9; spell++) {
    before = time;
    time = await timeSpell();
  }
  return time;
}
