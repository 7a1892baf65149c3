import { unlessAbsent } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { findPoint, seenBy, type State } from '../model/state.js';
import { createView, LINK, type View } from '../model/view.js';
import { asFactory } from './frames.js';
import { lookup } from './lookup.js';

/** Like `lookup`, but an async service that is not ready comes as a promise. */
export function lookupOrWait(view: View, point: Point, args?: unknown[]): unknown {
  const { state, node } = view[LINK];
  return lookup(point.isAsync ? createView(state, node, 'wait') : view, point, args);
}

/**
 * The async services that a class names, itself or through other classes, and that may not be ready: each with the
 * container in which it will be looked up.
 */
export function asyncNeeds(state: State, point: Point): Map<Point, State> {
  const reached = new Map([[point, state]]);
  for (const [user, asker] of reached) {
    if (!user.factory.needs || user.cached?.slot) continue;
    const isLongLived = user.pipeline.lifetime && !user.shortLived;
    const against = isLongLived ? user.owner : seenBy(asker, user.owner);
    for (const name of user.factory.needs) {
      const need = findPoint(against, name);
      // The lookup itself reports what is missing, or would be captured.
      if (need && !need.isParameterized && !(isLongLived && need.shortLived)) reached.set(need, against);
    }
  }
  for (const [each] of reached) {
    if (each === point || !each.isAsync || !each.pipeline.lifetime || each.cached?.status === 'ready')
      reached.delete(each);
  }
  return reached;
}

/** An error that `retryWhenReady` has marked. The function builds what was missing, and says whether it could. */
type Retriable = Record<symbol, ((resolver: View) => Promise<boolean>) | undefined>;

export async function resolve(view: View, point: Point, args?: unknown[]): Promise<unknown> {
  const { state, node } = view[LINK];
  const needs = point.factory.needs ? [...asFactory(view, () => asyncNeeds(state, point))] : [];
  if (needs.length) {
    await Promise.all(needs.map(([need, asker]) => resolve(createView(asker, node), need).catch(unlessAbsent)));
  }
  try {
    const since = runtime.clock;
    const value = lookupOrWait(view, point, args);
    return state.tree.hooks?.whenStarted(value, since, node) ?? value;
  } catch (error) {
    if (!(await (error as Retriable | undefined)?.[Symbol.for('needle.wait')]?.(view))) throw error;
    return resolve(view, point, args);
  }
}
