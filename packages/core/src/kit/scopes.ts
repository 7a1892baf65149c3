import { leavePeriod } from '../disposal/containers.js';
import { refuseCapture } from '../graph/captures.js';
import { lookupError } from '../model/errors.js';
import { findHook, outside } from '../model/state.js';
import { pointOf } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { linkOf, viewOf } from '../model/view.js';
import { seenFrom } from '../resolution/pictures.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

/** The nearest scope at or above a container. */
export const scopeOf = (container: Container): Container | undefined => linkOf(container).state.scope?.state.container;

/** Whether a container is a namespace, which its parent disposes, and not a registry or a scope. */
export function isNamespace(container: Container): boolean {
  const { state } = linkOf(container);
  return state.home.state !== state;
}

/** `container` as seen from `scope`: a namespace keeps its names, and what is built against it belongs to the scope. */
export function inScope(container: Container, scope: Container): Container {
  const { state, node } = linkOf(container);
  return viewOf(seenFrom(state, outside(linkOf(scope).state, state)), node);
}

/** Throws because `point` needs a scope and there is none: as a captive dependency if a long-lived service is asking. */
export function refuseOutsideScope(point: ServicePoint, what: string, advice: string): never {
  refuseCapture(runtime.running?.holder, pointOf(point), undefined);
  throw lookupError(point, 'NO_SCOPE', what, advice);
}

/** Resolves when all scopes that are open now, anywhere below the container's root, have been disposed. Gives nothing if there are none. */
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

/** Has `whenOpenScopesEnd` no longer wait for the scope around a container, or else the current thread's. Gives it, still open. */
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
