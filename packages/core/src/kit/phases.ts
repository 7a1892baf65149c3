import { keyOf } from '../model/errors.js';
import { instanceOf } from '../model/instance.js';
import { lineage } from '../model/state.js';
import { isCommitted, Status } from '../model/tree.js';
import { linkOf } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { ServiceInstance } from '../types/kit.js';
import { hooksOf } from './service-hooks.js';

/**
 * Returns where an instance stands. It is `staged` while a refresh that may still be refused owns it, and `current` while
 * lookups find it, also if it is still being built or is absent. After that it is `retired`: draining, closing or closed.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { instancesOf, phaseOf } from '@needle/core/plugin';
 *
 * const current = instancesOf(createRegistry()).filter((instance) => phaseOf(instance) === 'current');
 * ```
 */
export function phaseOf(instance: ServiceInstance): 'staged' | 'current' | 'retired' {
  const { status, absence, isRetired, disposal, overlay } = instanceOf(instance);
  if (isRetired || status === 'disposed' || (!absence && (disposal || status === 'failed'))) return 'retired';
  return overlay ? 'staged' : 'current';
}

/**
 * Returns whether an instance is current and built, its start hooks have succeeded, and its stop hooks have not begun.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { instancesOf, isInService } from '@needle/core/plugin';
 *
 * const serving = instancesOf(createRegistry()).filter(isInService);
 * ```
 */
export function isInService(instance: ServiceInstance): boolean {
  const { status, transaction } = instanceOf(instance);
  const isAccepted = status === 'ready' && phaseOf(instance) === 'current' && isCommitted(transaction);
  return isAccepted && (hooksOf(instanceOf(instance))?.isInService ?? true);
}

/**
 * Returns the full name of an instance's service, followed for a multiton by its number and text arguments, as in
 * `pool("acme")`. An argument may be a secret, so a text is cut at 16 characters, and at the first that is not a letter,
 * a digit, `.`, `_` or `-`.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { instancesOf, labelOf } from '@needle/core/plugin';
 *
 * console.log(instancesOf(createRegistry()).map(labelOf));
 * ```
 */
export function labelOf(instance: ServiceInstance): string {
  const key = keyOf(instanceOf(instance));
  return key ? `${instance.point.fullName}(${key})` : instance.point.fullName;
}

/**
 * Returns `starting` while a start of the container or of one above it is under way, and `failed` if the latest has
 * failed. It returns `undefined` if that succeeded, or there was none.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { startStatus } from '@needle/core/plugin';
 *
 * const isReady = startStatus(createRegistry()) === undefined;
 * ```
 */
export function startStatus(container: Container): 'starting' | 'failed' | undefined {
  const start = lineage(linkOf(container).state).findLast(({ own }) => own.life.start)?.own.life.start;
  return start && (start.status === Status.Undone ? 'failed' : 'starting');
}
