import { NODE, STATE, type View } from '../container/state.js';
import { seenFrom, viewOf } from '../container/views.js';
import { lookupError } from '../errors.js';
import { refuseCapture } from '../graph/edges.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

const asView = (container: Container): View => container as unknown as View;

/** The nearest scope at or above a container. */
export const scopeOf = (container: Container): Container | undefined =>
  asView(container)[STATE].scope?.container as Container | undefined;

/** `container` as seen from `scope`: a namespace keeps its names, and what is built against it belongs to the scope. */
export function inScope(container: Container, scope: Container): Container {
  const view = asView(container);
  return viewOf(seenFrom(view[STATE], asView(scope)[STATE]), view[NODE]) as unknown as Container;
}

/** Throws because `point` needs a scope and there is none: as a captive dependency if a long-lived service is asking. */
export function refuseOutsideScope(point: ServicePoint, what: string, advice: string): never {
  refuseCapture(point as never, undefined);
  throw lookupError(point, 'NO_SCOPE', what, advice);
}

const earlierScopes = new WeakMap<object, Promise<unknown>>();

/** Resolves when all scopes that are open now, anywhere below the container's root, have been disposed. */
export function whenOpenScopesEnd(container: Container): Promise<unknown> {
  const { root } = asView(container)[STATE];
  const count = root.scopeCount;
  let ended = earlierScopes.get(root) ?? Promise.resolve();
  if (count?.open) {
    root.scopeCount = undefined;
    const earlier = ended;
    ended = new Promise<void>((resolve) => (count.onEmpty = resolve)).then(() => earlier);
    earlierScopes.set(root, ended);
  }
  return ended;
}
