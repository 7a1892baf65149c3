import { recordQuestion } from '../graph/edges.js';
import { unlessAbsent } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { findPoint, lineage, pointsIn, seenBy } from '../model/state.js';
import { LINK, type View, viewOf } from '../model/view.js';
import type { ServiceName } from '../types/services.js';
import { asFactory } from './frames.js';

/**
 * Lists a tag's members among `points`, and returns what `take` makes of each that is not absent. A member is looked up by name in the
 * container that `place` chooses for its owner, so that a scope's or a child's override takes its place.
 */
export function lookupTagged<T>(
  view: View,
  tag: ServiceName,
  take: (view: View, point: Point) => T,
  points = (): Point[] => lineage(view[LINK].state).flatMap(pointsIn),
  place = seenBy,
): T[] {
  const { state, node } = view[LINK];
  const members = new Map<Point, View>();
  asFactory(view, () => {
    recordQuestion(tag);
    for (const { name, owner, settings } of points()) {
      if (!settings.tags?.includes(tag)) continue;
      const asker = place(state, owner);
      members.set(findPoint(asker, name)!, viewOf(asker, node));
    }
  });
  return [...members].flatMap(([point, asker]) => {
    try {
      return [take(asker, point)];
    } catch (error) {
      return unlessAbsent(error) ?? [];
    }
  });
}
