import { setImmediate } from 'node:timers/promises';
import { median } from './statistics.js';

const BATCH_MS = 5;
const SPELL_MS = 150;
const MOST_SPELLS = 8;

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
 * Warms `operation(index)` up, then times a batch of it whenever `timeByTurns` asks. Started by hand, as for a profiler,
 * it runs for two seconds and prints the nanoseconds. The operation is awaited if it returns a promise.
 * `accepts(result, previous, index)` sees every result and must be cheap, as it is timed too; `inspect()` runs between
 * batches, off the clock, and throws if something is wrong.
 */
export async function timeOperation({ operation, accepts, inspect }) {
  const first = operation(0);
  const loop = first instanceof Promise ? repeatAwaiting : repeat;
  await first;
  if (loop === repeat) preventInlining(operation, accepts);

  let times = 1;
  async function timeBatch() {
    const start = performance.now();
    await loop(operation, times, accepts);
    const each = (performance.now() - start) / times;
    times = Math.min(times * 4, Math.ceil(BATCH_MS / each));
    await inspect?.();
    // What a WeakRef points to lives until the event loop turns, so a library that uses them needs it to turn.
    await setImmediate();
    return each * 1e6;
  }

  async function timeSpell(milliseconds) {
    const samples = [];
    const end = processorMilliseconds() + milliseconds;
    while (processorMilliseconds() < end || samples.length < 5) samples.push(await timeBatch());
    return median(samples);
  }

  // The code is warm once a spell is no longer clearly faster than the one before.
  for (let spell = 0, time = Infinity; spell < MOST_SPELLS; spell++) {
    const before = time;
    time = await timeSpell(SPELL_MS);
    if (spell > 1 && time >= before * 0.9) break;
  }
  if (!process.send) return console.log(await timeSpell(2000));

  process.on('message', async () => {
    // The first batch refills the processor's caches after the other processes' turns.
    await timeBatch();
    process.send(await timeBatch());
  });
  process.send('warm');
}
