import { recordStart, refuseRepeat } from '../graph/cycles.js';
import { recordDependency } from '../graph/edges.js';
import { Instance, readyInstance } from '../model/instance.js';
import type { Factory, Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { createView, LINK, type View } from '../model/view.js';
import { isLocalPromise } from '../proxy/promise.js';
import { build } from './build.js';
import { checkResult, DEEPEST, errorFor, failed, refuseDepth, succeeded } from './frames.js';
import { refuseUnready } from './provide.js';

/** Records that a prototype is taken, and returns the view for its factory, whose lookups count for whoever asked. */
export function admitPrototype(view: View, point: Point): View {
  const { running } = runtime;
  const { state, node, mode } = view[LINK];
  if (mode !== undefined || point.isAsync) refuseUnready(view, point);
  if (running === undefined) return view;
  // One stand-in serves for all of a prototype's instances, so that its users can be found.
  recordDependency(running.holder, (point.cached ??= readyInstance(point)));
  return node === undefined ? createView(state, running) : view;
}

/** Builds a prototype of any kind. Only an async one needs an instance of its own. */
export function create(view: View, point: Point, args?: unknown[], next?: Factory): unknown {
  view = admitPrototype(view, point);
  const { state } = view[LINK];
  if (point.isAsync) return createAsync(new Instance(point, state, undefined, args), next);
  // With arguments, or against another container, a prototype may well need itself.
  const place = args?.length ? ++runtime.clock : state.openedAt;
  return construct(view, point, place, next ? () => next(view, point, ...args!) : point.factory);
}

function createAsync(instance: Instance, next?: Factory): unknown {
  instance.holder = runtime.running?.holder;
  recordStart(instance);
  return build(instance, next).promise;
}

const accept = (point: Point, value: unknown): void => succeeded(point, checkResult(point, value));

/** Runs a synchronous prototype's factory. It is a cycle if that is already running at the same `place`. */
export function construct(view: View, point: Point, place: number, factory: Factory): unknown {
  const outer = point.buildingIn;
  if (outer === place) refuseRepeat(point);
  const depth = stack.push(point);
  if (depth > DEEPEST) refuseDepth();
  point.buildingIn = place;
  try {
    const value = factory(view, point);
    // As a rule, `accept` has nothing to do. Passing it by keeps this small enough to be inlined into a getter.
    const isFirst = point.built !== true;
    if (isFirst || isLocalPromise(value) || point.onEnd !== undefined || point.owner.tree.hasListeners.built === true)
      accept(point, value);
    return value;
  } catch (error) {
    stack.length = depth;
    throw failed(point, errorFor(point, error));
  } finally {
    point.buildingIn = outer;
    stack.pop();
  }
}
