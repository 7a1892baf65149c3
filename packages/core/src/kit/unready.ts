import { unlessAbsent } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { isWithin } from '../model/state.js';
import { createView, LINK, type View } from '../model/view.js';
import { resolve } from '../resolution/resolve.js';

/** One lookup: the container that it is made in, the service, and its arguments. */
export type Request = [view: View, point: Point, args?: unknown[] | undefined];

/**
 * If `error` comes from an async service that was not ready, the lookup with which `resolver` can build it. A factory
 * may have wrapped the error.
 */
export function unreadyBehind(error: unknown, resolver: View): Request | undefined {
  const causes = new Set([error]);
  for (const each of causes as Set<(Error & Record<symbol, Request | undefined>) | undefined>) {
    causes.add(each?.cause);
    const [asker, point, args] = each?.[Symbol.for('needle.unready')] ?? [];
    // No later lookup would find an async prototype, since nothing keeps it.
    if (!asker || !point?.pipeline.lifetime) continue;
    const against = point.shortLived ? asker[LINK].state : point.owner;
    if (!against.life.closed) return [createView(against, resolver[LINK].node), point, args];
  }
  return undefined;
}

/**
 * Runs the lookups that a pipeline element makes for a synchronous service. If one meets an async service that is not
 * ready, and `resolve` began the build, then `resolve` builds that service and repeats the build.
 *
 * @param lookUp - Makes the lookups. Its result is returned.
 * @throws What `lookUp` throws.
 * @example
 * ```ts
 * class WithClock extends PipelineElement {
 *   override call(c: Container, point: ServicePoint) {
 *     const clock = retryWhenReady(() => c.get('clock' as string));
 *     return Object.assign(this.next(c, point) as object, { clock });
 *   }
 * }
 * ```
 */
export function retryWhenReady<T>(lookUp: () => T): T {
  try {
    return lookUp();
  } catch (error) {
    const wait = async (resolver: View): Promise<boolean> => {
      const [view, point, args] = unreadyBehind(error, resolver) ?? [];
      // The next attempt may pass other arguments or open another container, and would then wait again without end.
      if (!view || args?.length || !isWithin(resolver[LINK].state, view[LINK].state.home.state)) return false;
      await resolve(view, point!).catch(unlessAbsent);
      return true;
    };
    if (Object(error) === error) Reflect.defineProperty(error as object, Symbol.for('needle.wait'), { value: wait });
    throw error;
  }
}
