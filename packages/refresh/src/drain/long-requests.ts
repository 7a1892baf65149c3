import type { Container } from '@needle/core';
import { releaseScope, scopeOf } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { shared } from '../model/shared.js';

const released = shared('releasedScopes', () => new WeakSet<Container>());

/** Whether drains wait for the scope. */
export const holdsDrains = (scope: Container | undefined): boolean => !!scope && !released.has(scopeOf(scope)!);

/**
 * Lets old instances close without waiting for this scope, or for the current thread of this registry. Call it in a
 * request that stays open for long, such as an event stream. From then on, that request must reach singletons through `live`.
 *
 * @throws `INVALID_CONFIGURATION` if the argument is not a container.
 * @example
 * ```ts
 * const scope = createRegistry().use(refresh()).createScope();
 * stopHoldingDrains(scope);
 * ```
 */
export function stopHoldingDrains(container: Container): void {
  if (typeof container?.createScope !== 'function') refuse('stopHoldingDrains() takes a registry or a scope.');
  const scope = releaseScope(container);
  if (scope) released.add(scope);
}
