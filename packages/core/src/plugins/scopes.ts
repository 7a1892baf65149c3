import { NODE, STATE, type View } from '../container/state.js';
import { seenFrom, viewOf } from '../container/views.js';
import { lookupError } from '../errors.js';
import { refuseCapture } from '../graph/edges.js';
import { runtime } from '../runtime.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

const asView = (container: Container): View => container as unknown as View;

/** The nearest scope at or above a container. */
export const scopeOf = (container: Container): Container | undefined =>
  asView(container)[STATE].scope?.container as Container | undefined;

/** Whether a container is a namespace, which its parent disposes, and not a registry or a scope. */
export function isNamespace(container: Container): boolean {
  const state = asView(container)[STATE];
  return state.home !== state;
}

/** `container` as seen from `scope`: a namespace keeps its names, and what is built against it belongs to the scope. */
export function inScope(container: Container, scope: Container): Container {
  const view = asView(container);
  return viewOf(seenFrom(view[STATE], asView(scope)[STATE]), view[NODE]) as unknown as Container;
}

/** Throws because `point` needs a scope and there is none: as a captive dependency if a long-lived service is asking. */
export function refuseOutsideScope(point: ServicePoint, what: string, advice: string): never {
  refuseCapture(runtime.running?.holder, point as never, undefined);
  throw lookupError(point, 'NO_SCOPE', what, advice);
}

const earlierScopes = new WeakMap<object, Promise<void>>();

/** Resolves when all scopes that are open now, anywhere below the container's root, have been disposed. Gives nothing if there are none. */
export function whenOpenScopesEnd(container: Container): Promise<void> | undefined {
  const { root } = asView(container)[STATE];
  const count = root.scopeCount;
  const earlier = earlierScopes.get(root);
  if (!count?.open) return earlier;

  root.scopeCount = undefined;
  const ended = new Promise<void>((resolve) => (count.onEmpty = resolve)).then(async () => {
    await earlier;
    if (earlierScopes.get(root) === ended) earlierScopes.delete(root);
  });
  earlierScopes.set(root, ended);
  return ended;
}
