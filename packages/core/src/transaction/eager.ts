import { Plan, type Point } from '../model/point.js';
import { pointsIn, type State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { lookup } from '../resolution/lookup.js';

// For one of core's models the plan tells, which spares a start the making of each service's pipeline.
const isCachedOnce = (point: Point): boolean =>
  !point.isParameterized && (point.plan === Plan.Pipeline ? !!point.pipeline.lifetime : point.plan !== Plan.Prototype);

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
