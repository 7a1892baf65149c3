import type { Point } from '../model/point.js';
import { pointsIn, type State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { lookup } from '../resolution/lookup.js';

const isCachedOnce = (point: Point): boolean => !point.isParameterized && !!point.pipeline.lifetime;

/** The points of a container, each namespace followed by its own. Namespaces are filled on the way. */
export function pointsBelow(state: State): Point[] {
  return pointsIn(state).flatMap((point) =>
    point.kind === 'namespace' && isCachedOnce(point)
      ? [point, ...pointsBelow((lookup(state.container, point) as View)[LINK].state.own)]
      : point,
  );
}

/** Async services that exist once per container are eager unless they say otherwise. */
export const isEager = (point: Point): boolean =>
  point.settings.eager ?? (point.isAsync && !point.shortLived && isCachedOnce(point));
