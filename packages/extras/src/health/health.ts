import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import {
  checkHealth,
  instancesOf,
  isClosing,
  labelOf,
  nameOf,
  phaseOf,
  type ServiceInstance,
  unrecorded,
  withDeadline,
} from '@needle/core/plugin';
import { MILLISECONDS, refuse } from '@needle/internal';
import { checkCall } from '../check-call.js';
import { explain } from '../explain.js';
import { isReady } from './readiness.js';

/** The result of `health`. It is plain data, so `JSON.stringify` can write it. */
export interface Health {
  /** Whether every required check passed, and the program is not starting, failed to start, or shutting down. */
  ok: boolean;
  /** The built services that have a `healthCheck` or whose start hook failed, by full name. `error` is the cause. */
  services: Record<string, { ok: boolean; ms: number; error?: string }>;
}

interface Finding {
  point: ServicePoint;
  result: Health['services'][string];
}

const lineageOf = (container: Container | undefined): Container[] =>
  container ? [...lineageOf(container.parent), container] : [];

/** The service's own error. A start hook that ran out of time has none. */
const reasonIn = (error: Error): string => explain('cause' in error ? error.cause : error);

async function examine(instance: ServiceInstance, timeout: number): Promise<Finding | undefined> {
  const began = performance.now();
  const check = unrecorded(() => checkHealth(instance));
  if (!check) return undefined;
  const reason = await withDeadline(instance, check.catch(reasonIn), { timeout }).catch(explain);
  const ms = Math.round((performance.now() - began) * 100) / 100;
  const { point } = instance;
  if (reason === undefined) return { point, result: { ok: true, ms } };
  const label = labelOf(instance);
  return { point, result: { ok: false, ms, error: label === point.fullName ? reason : `${label}: ${reason}` } };
}

/** Sorts the findings so that, of a multiton's instances, the worst comes last. */
const bestFirst = ({ result: a }: Finding, { result: b }: Finding): number =>
  Number(b.ok) - Number(a.ok) || a.ms - b.ms;

/** A text is a full name. A class or a token has none, so it matches in every namespace. */
const isNamedBy = (point: ServicePoint, key: ServiceKey): boolean =>
  typeof key === 'string' ? key === point.fullName : nameOf(key) === point.name;

/**
 * Runs the `healthCheck` of each built service of `registry` and its ancestors, all at the same time. It builds nothing.
 *
 * @param options - A check fails after `timeout` milliseconds, by default 5,000. The services whose full names are in
 * `optional` are reported, but do not make `ok` false.
 * @throws `INVALID_CONFIGURATION` for a bad option. A failed check is part of the result, and is never thrown.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { health } from '@needle/extras';
 *
 * const registry = await createRegistry().start();
 * const { ok } = await health(registry, { timeout: 1000, optional: ['cache'] });
 * const status = ok ? 200 : 503;
 * ```
 */
export async function health(
  registry: Container,
  options: { timeout?: number; optional?: readonly ServiceKey[] } = {},
): Promise<Health> {
  checkCall('health()', registry, options, { timeout: MILLISECONDS, optional: 'an array' });
  const { timeout = 5000, optional = [] } = options;
  if (!optional.every((key) => ['string', 'symbol', 'function'].includes(typeof key))) {
    refuse('The option "optional" of health() must list the names or keys of services.');
  }
  // A check could make a client that has been closed connect again.
  if (isClosing(registry)) return { ok: false, services: {} };

  const wasReady = isReady(registry);
  const instances = [...new Set(lineageOf(registry).flatMap(instancesOf))].filter(
    (each) => phaseOf(each) === 'current',
  );
  // An open scope keeps a refresh from closing an instance under its check.
  const scope = registry.createScope();
  const examined = await Promise.all(instances.map((each) => examine(each, timeout))).finally(() => scope.dispose());
  const findings = examined.filter((each) => each !== undefined);
  const isAcceptable = ({ point, result }: Finding): boolean =>
    result.ok || optional.some((key) => isNamedBy(point, key));
  // A name keeps the place of its first entry and the value of its last.
  const entries = [...findings, ...findings.toSorted(bestFirst)].map(
    ({ point, result }) => [point.fullName, result] as const,
  );
  return { ok: wasReady && isReady(registry) && findings.every(isAcceptable), services: Object.fromEntries(entries) };
}
