import type { Container } from '@needle/core';
import {
  checkHealth,
  instancesOf,
  isClosing,
  type ServiceInstance,
  unrecorded,
  withDeadline,
} from '@needle/core/plugin';
import { MILLISECONDS } from '@needle/internal';
import { explain } from '../explain.js';
import { checkCall } from '../check-call.js';
import { isReady } from './readiness.js';

/** What `health` found. It is plain data, fit for `JSON.stringify`. */
export interface Health {
  /** Every check passed, and the program is neither being started by `run` nor shutting down. */
  ok: boolean;
  /** The built services that have a `healthCheck`, by full name. `error` says why a check failed. */
  services: Record<string, { ok: boolean; ms: number; error?: string }>;
}

type Finding = Health['services'][string];

const lineageOf = (container: Container | undefined): Container[] =>
  container ? [...lineageOf(container.parent), container] : [];

/** Leaves out what a refresh is still building aside, and what it has swapped out. */
const isInUse = (instance: ServiceInstance): boolean => instance.slot?.instance === instance && !instance.overlay;

async function examine(instance: ServiceInstance, timeout: number): Promise<[string, Finding] | undefined> {
  const began = performance.now();
  const check = unrecorded(() => checkHealth(instance));
  if (!check) return undefined;
  const error = await withDeadline(
    instance,
    check.catch(({ cause }: Error) => explain(cause)),
    { timeout },
  ).catch(explain);
  const ms = Math.round((performance.now() - began) * 100) / 100;
  return [instance.point.fullName, error === undefined ? { ok: true, ms } : { ok: false, ms, error }];
}

/** Of the instances of one name, such as a multiton's, the worst speaks for all. */
const bestFirst = ([, a]: [string, Finding], [, b]: [string, Finding]): number =>
  Number(b.ok) - Number(a.ok) || a.ms - b.ms;

/**
 * Runs the `healthCheck` of each built service of `registry` and its ancestors, all together. It builds nothing.
 * A check that takes more than `timeout` milliseconds has failed: 5,000 by default.
 */
export async function health(registry: Container, options: { timeout?: number } = {}): Promise<Health> {
  checkCall('health()', registry, options, { timeout: MILLISECONDS });
  const { timeout = 5000 } = options;
  // A check could make a client that has been closed connect again.
  if (isClosing(registry)) return { ok: false, services: {} };

  const instances = [...new Set(lineageOf(registry).flatMap(instancesOf))].filter(isInUse);
  // An open scope keeps a refresh from closing an instance under its check.
  const scope = registry.createScope();
  const examined = await Promise.all(instances.map((each) => examine(each, timeout))).finally(() => scope.dispose());
  const findings = examined.filter((each) => each !== undefined);
  return {
    ok: findings.every(([, { ok }]) => ok) && isReady(registry) && !isClosing(registry),
    // A name keeps the place of its first entry and the value of its last.
    services: Object.fromEntries([...findings, ...findings.toSorted(bestFirst)]),
  };
}
