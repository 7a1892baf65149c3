import { giveUp } from '../disposal/disposal.js';
import { recordDependency } from '../graph/edges.js';
import { ABSENT, errorAt, forKey, isAbsence, namesOf, NeedleError, refuse } from '../model/errors.js';
import { emit } from '../model/events.js';
import { type Instance, instanceOf } from '../model/instance.js';
import { runtime, stack } from '../model/runtime.js';
import type { Absent } from '../resolution/frames.js';
import type { ServiceInstance } from '../types/kit.js';

const mark = (error: NeedleError, convert: NonNullable<Absent[typeof ABSENT]>): NeedleError =>
  Object.defineProperty(error, ABSENT, { value: convert });

/** The error of a lookup. A factory that lets it through has failed and is not absent, so that gets an unmarked copy. */
function absenceError(path: string[], reason: string | undefined, instance: Instance | undefined): NeedleError {
  const what = `"${path.at(-1)}"${forKey(instance)} is absent`;
  const create = (): NeedleError => errorAt(path, 'SERVICE_NOT_FOUND', what, reason ?? 'Its factory threw absent().');
  return mark(create(), create);
}

const isLasting = (asker: Instance | undefined): boolean => !!asker?.holder && !asker.holder.state.scope;

/** Keeps the result in the graph, so that a change to what the factory read reaches those that went without. */
function remember(instance: Instance, reason: string | undefined): void {
  const { asker, point, slot, progress } = instance;
  if (!slot || instance.status !== 'building') return;
  if (point.isParameterized) {
    // The keys of a multiton may come from requests, so the node lasts only as long as a service depends on it.
    if (![asker, ...(progress?.waiters ?? [])].some(isLasting)) giveUp(instance);
    else if (slot.instance === instance) slot.instance = undefined;
    instance.slot = undefined;
  }
  instance.status = 'failed';
  instance.asker = undefined;
  instance.absence = {
    reason,
    refuse(found) {
      recordDependency(runtime.running?.holder, found);
      throw absenceError(namesOf([...stack, point]), reason, found);
    },
  };
  recordDependency(asker?.holder, instance);
  if (!instance.state.scope) emit(instance.state, 'absent', instance);
}

/**
 * Returns an error for a factory to throw when its service, or its instance for these arguments, does not exist under
 * the present configuration.
 *
 * A lookup of an absent service throws `SERVICE_NOT_FOUND` with the reason. `optional` returns `undefined`, and `tagged`
 * and `start()` skip the service. A refresh closes the old instance and goes on.
 *
 * @param reason - Why the service does not exist. It becomes part of the lookup's error message.
 * @throws `INVALID_CONFIGURATION` if the reason is not a string.
 * @example
 * ```ts
 * import { absent, createRegistry } from '@needle/core';
 *
 * const registry = createRegistry().register('cache', () => {
 *   if (!process.env.CACHE) throw absent('CACHE is not set.');
 *   return new Map<string, string>();
 * });
 * registry.optional('cache')?.clear();
 * ```
 */
export function absent(reason?: string): Error {
  if (reason !== undefined && typeof reason !== 'string') refuse('absent() takes a reason as a string, or nothing.');
  const error = new NeedleError('SERVICE_NOT_FOUND', `absent() was thrown outside a factory. ${reason ?? ''}`.trim());
  return mark(error, (_, path, instance) => {
    if (instance) remember(instance, reason);
    return absenceError(namesOf(path), reason, instance);
  });
}

/**
 * Returns whether a lookup threw `error` because its own service is absent, and not because a dependency is.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { isAbsentError } from '@needle/core/plugin';
 *
 * const isAbsent = await createRegistry().resolve('cache' as string).then(() => false, isAbsentError);
 * ```
 */
export const isAbsentError = (error: unknown): boolean => isAbsence(error);

/**
 * Returns why an instance is absent, or `undefined` if its factory did not throw `absent()`.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { absenceOf, instancesOf } from '@needle/core/plugin';
 *
 * const reasons = instancesOf(createRegistry()).map((instance) => absenceOf(instance)?.reason);
 * ```
 */
export function absenceOf(instance: ServiceInstance): { readonly reason: string | undefined } | undefined {
  const { absence } = instanceOf(instance);
  return absence && { reason: absence.reason };
}
