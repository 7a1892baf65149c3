import type { Container, NeedleError } from '@needle/core';
import { withDeadline } from '@needle/core/plugin';
import { health } from '../health/health.js';
import type { Health } from '../page/snapshot.js';
import { now } from './clock.js';
import { failuresIn } from './failures.js';

/** The least time between two rounds of checks, however many pages are open. */
const REST = 5000;
/** How long a request waits for a round before it makes do with the one before. */
const PATIENCE = 500;

async function check(registry: Container): Promise<Health> {
  const { ok, services } = await health(registry);
  const failureOf = failuresIn(registry);
  const checks = Object.entries(services).map(([fullName, { ok, ms, error }]) =>
    ok ? { fullName, ms } : { fullName, ms, failure: failureOf(error, fullName) },
  );
  return { at: now(), ok, checks };
}

/** Returns a function that resolves to the latest health. Checks run only when it is called, and one round at a time. */
export function watchHealth(registry: Container): () => Promise<Health | undefined> {
  let latest: Health | undefined;
  let round: Promise<unknown> | undefined;
  return async () => {
    if (latest && now() - latest.at < REST) return latest;
    round ??= check(registry)
      .then((result) => (latest = result))
      .finally(() => (round = undefined));
    await withDeadline(registry, round, { timeout: PATIENCE }).catch((error: NeedleError) => {
      if (error.code !== 'TIMEOUT') throw error;
    });
    return latest;
  };
}
