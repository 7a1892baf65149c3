import { leavePeriod } from '../disposal/containers.js';
import { refuseCapture, throwCapture } from '../graph/captures.js';
import { lookupError } from '../model/errors.js';
import { findHook, outside } from '../model/state.js';
import { pointOf } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { linkOf, viewOf } from '../model/view.js';
import { seenFrom } from '../resolution/namespace-views.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

/**
 * Returns the nearest scope at or above a container, or `undefined` if there is none.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * const scope = createRegistry().namespace('mail').createScope();
 * scopeOf(scope.mail) === scope; // true
 * ```
 */
export const scopeOf = (container: Container): Container | undefined => linkOf(container).state.scope?.state.container;

/**
 * Returns whether a container is a namespace or a module, which its parent disposes, and not a registry or a scope.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * isNamespace(createRegistry().namespace('mail').mail); // true
 * ```
 */
export function isNamespace(container: Container): boolean {
  const { state } = linkOf(container);
  return state.home.state !== state;
}

/**
 * Returns `container` with `scope` as its scope. A namespace keeps its own names, and the scoped services that are built
 * through the result belong to `scope`. If a module opened the scope, a container outside it gets none of its names.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * const registry = createRegistry().namespace('mail', (mail) => mail.register('outbox', () => [], { model: 'scoped' }));
 * inScope(registry.mail, registry.createScope()).get('outbox' as string);
 * ```
 */
export function inScope(container: Container, scope: Container): Container {
  const { state, node } = linkOf(container);
  return viewOf(seenFrom(state, outside(linkOf(scope).state, state)), node);
}

/**
 * Throws the error for a service that needs a scope and has none. It is for a lifetime element's `call`.
 *
 * @param what - The first sentence of the message.
 * @param advice - The second sentence.
 * @throws `CAPTIVE_DEPENDENCY` if a longer-lived service is asking, and otherwise `NO_SCOPE`.
 * @example
 * ```ts
 * const scopeFor = (container: Container, point: ServicePoint) =>
 *   scopeOf(container) ?? refuseOutsideScope(point, `"${point.fullName}" needs a job`, 'Look it up in a scope.');
 * ```
 */
export function refuseOutsideScope(point: ServicePoint, what: string, advice: string): never {
  const holder = runtime.running?.holder;
  refuseCapture(holder, pointOf(point), undefined);
  // There was a thread, but a build on the way here outlives it.
  for (let each = holder; each?.constructing; each = each.asker) {
    if (each.progress?.hasLeftThread) throwCapture(holder!, pointOf(point));
  }
  throw lookupError(point, 'NO_SCOPE', what, advice);
}

/**
 * Returns a promise that resolves when every scope that is open now below the container's root has been disposed. Scopes
 * that open later do not delay it. Returns `undefined` if no scope is open.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * const registry = createRegistry();
 * await whenOpenScopesEnd(registry);
 * ```
 */
export function whenOpenScopesEnd(container: Container): Promise<void> | undefined {
  const { tree } = linkOf(container).state;
  const { period, earlierPeriods } = tree;
  if (!period?.open) return earlierPeriods;

  tree.period = undefined;
  const ended = new Promise<void>((resolve) => (period.onEmpty = resolve)).then(async () => {
    await earlierPeriods;
    if (tree.earlierPeriods === ended) tree.earlierPeriods = undefined;
  });
  return (tree.earlierPeriods = ended);
}

/**
 * Makes `whenOpenScopesEnd` stop waiting for one scope: the one around `container`, or else the current thread's. Returns
 * that scope, which stays open, or `undefined` if there is none.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * const stream = createRegistry().createScope();
 * releaseScope(stream);
 * ```
 */
export function releaseScope(container: Container): Container | undefined {
  const { state } = linkOf(container);
  const { scope } = state.scope ? state : linkOf(findHook(state, 'currentScope')?.(container) ?? container).state;
  if (scope) leavePeriod(scope);
  return scope?.state.container;
}

/**
 * Returns the scope of the thread that the calling code runs in, or `undefined` outside a thread of this container.
 *
 * @example
 * const requestId = currentScope(registry)?.get('requestId');
 */
export const currentScope = (container: Container): Container | undefined =>
  findHook(linkOf(container).state, 'currentScope')?.(container);
