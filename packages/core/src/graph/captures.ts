import { lookupError } from '../model/errors.js';
import type { Instance } from '../model/instance.js';
import { textOf } from '../model/names.js';
import type { Scope } from '../model/parts.js';
import type { Point } from '../model/point.js';

const lifetimeOf = ({ kind, settings, pipeline }: Point): string | undefined =>
  kind === 'factory' ? (settings.model ?? pipeline.lifetime?.name) : 'scope-value';

/** Throws if `holder` is being built, and would keep `point` beyond its `scope`. */
export function refuseCapture(holder: Instance | undefined, point: Point, scope: Scope | undefined): void {
  if (holder === undefined || (scope === undefined && !point.shortLived)) return;
  const own = holder.state.scope;
  const openedAt = scope === undefined ? 0 : scope.state.openedAt;
  // Of two scopes, such as a session's and a thread's, the one that opened first is taken to end last.
  if (own !== undefined ? openedAt <= own.state.openedAt : holder.point.shortLived) return;
  // A scope that the factory opened itself is its own business.
  if (holder.constructing && openedAt <= holder.time) throwCapture(holder, point);
}

export function throwCapture(holder: Instance, point: Point): never {
  throw lookupError(
    point,
    'CAPTIVE_DEPENDENCY',
    `"${holder.point.fullName}" would outlive "${point.fullName}"`,
    `A ${lifetimeOf(holder.point)} service cannot keep a ${lifetimeOf(point)} one. Give it the same model, or use live(c, "${textOf(point.name)}").`,
  );
}
