// Deadlines in the reference.
import { failure } from './failure.js';

/** Whether `other` is an unfinished build that `build` is, or waits for. */
export function waitsFor(build, other) {
  const awaited = new Set([build]);
  for (const each of awaited) if (each.status === 'building') each.awaited.forEach((next) => awaited.add(next));
  return other?.status === 'building' && awaited.has(other);
}

/** Waits for `work`, which is a build or its check, until the timeout or the signal. */
export function wait(build, work, { timeout = Infinity, signal }) {
  const { world } = build.definition.owner;
  const entry = { build, timeout, signal, since: world.now };
  world.waits.add(entry);
  return new Promise((resolve, reject) => {
    entry.expire = () => reject(failure('TIMEOUT'));
    work.then(resolve, reject);
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
  }).finally(() => world.waits.delete(entry));
}

/** Each build has the whole timeout, so the time starts anew for those that waited for one. */
export function noteProgress(world, landed) {
  for (const entry of world.waits) if (waitsFor(entry.build, landed)) entry.since = world.now;
}

export function tick(world, ms) {
  world.now += ms;
  for (const { since, timeout, expire } of world.waits) if (world.now >= since + timeout) expire();
}

/** Runs the health check of a build that is ready, if it has one. */
export async function checkHealth(build, limits) {
  const { healthCheck } = build.definition;
  if (!healthCheck || build.status !== 'ready') return;
  const check = (async () => healthCheck(build.value))().catch(() => {
    build.definition.owner.world.codes.add('BUILD_FAILED');
    throw failure('BUILD_FAILED');
  });
  await wait(build, check, limits);
}
