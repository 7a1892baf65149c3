import { disposedError, lookupError, type NeedleError, refuse } from '../errors.js';
import { create, provide } from '../graph/build.js';
import { recordUse } from '../graph/edges.js';
import { resume, within } from '../graph/frames.js';
import { scopedSlot } from '../pipeline/lifetimes.js';
import { runtime } from '../runtime.js';
import { suggest } from '../suggest.js';
import type { ServiceName } from '../types/services.js';
import { Plan, type Point } from './point.js';
import { findPoint, lineage, MODE, NODE, STATE, type State, type View } from './state.js';
import { createView, seenFrom, viewOf } from './views.js';

export function notFound(view: View, name: ServiceName): NeedleError {
  const node = view[NODE];
  if (node && node !== runtime.running) return resume(node, () => notFound(view, name));
  const known = lineage(view[STATE]).flatMap((each) => [...(each.points?.keys() ?? [])]);
  const fullName = String(name);
  const advice = suggest(name, known) ?? 'Register it, or use optional().';
  return lookupError({ fullName }, 'SERVICE_NOT_FOUND', `No service "${fullName}"`, advice);
}

export function requirePoint(view: View, name: ServiceName): Point {
  const point = findPoint(view[STATE], name);
  if (point === undefined) throw notFound(view, name);
  return point;
}

/** Every lookup passes through here. */
export function lookup(view: View, point: Point, args?: unknown[]): unknown {
  const node = view[NODE];
  if (node !== undefined && node !== runtime.running) return lookupLater(view, point, args);
  if (view[STATE].closed || point.owner.closed) throw disposedError(point);
  recordUse(point);
  if (args !== undefined) return lookupInPipeline(view, point, args);
  switch (point.plan) {
    case Plan.Singleton:
      return provide(view, point, point, point.owner);
    case Plan.Prototype:
      return create(view, point);
    case Plan.Scoped:
      return provide(view, point, scopedSlot(view, point), view[STATE]);
    default:
      return lookupInPipeline(view, point, []);
  }
}

/** A lookup through a factory's `c` after an `await`, or after the factory has returned. */
const lookupLater = (view: View, point: Point, args?: unknown[]): unknown =>
  resume(view[NODE]!, () => lookup(view, point, args));

function lookupInPipeline(view: View, point: Point, args: unknown[]): unknown {
  const { lifetime, run } = point.pipeline;
  if (args.length && lifetime && !point.isParameterized) {
    refuse('it takes no arguments. Use a prototype or multiton model.', point);
  }
  const value = lifetime ? run(view, point, ...args) : create(view, point, args, run);
  if (point.kind !== 'namespace') return value;
  // Lookups in the namespace must still count for this factory, and land in this scope.
  const namespace = (value as View)[STATE];
  const asker = view[STATE].home;
  return viewOf(asker === namespace.home ? namespace : seenFrom(namespace, asker), view[NODE]);
}

/** A service as a property: for a parameterized one, a function. */
export const read = (view: View, point: Point): unknown =>
  point.isParameterized ? lookupFunction(view, point) : lookup(view, point);

function lookupFunction(view: View, point: Point): unknown {
  const node = view[NODE] ?? runtime.running;
  return (...args: unknown[]) => lookup(viewOf(view[STATE], node), requirePoint(view, point.name), args);
}

export const lookupByName = (view: View, name: ServiceName): unknown => read(view, requirePoint(view, name));

/** Like `lookup`, but an async service that is not ready comes as a promise. */
export function lookupOrWait(view: View, point: Point, args?: unknown[]): unknown {
  if (point.isAsync) {
    view = createView(view[STATE], view[NODE]);
    view[MODE] = 'wait';
  }
  return lookup(view, point, args);
}

/** Looks up a part of the container's own machinery, which is no dependency of whatever is being built. */
export function machinery<T>(state: State, name: string): T {
  const point = findPoint(state, name)!;
  if (point.kind === 'value') return point.factory(state.container, point) as T;
  return within(undefined, [undefined], () => lookup(state.container, point)) as T;
}
