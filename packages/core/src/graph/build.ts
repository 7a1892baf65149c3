import { checkResult, type Factory, type Point } from '../container/point.js';
import { MODE, NODE, STATE, type State, type View } from '../container/state.js';
import { createView } from '../container/views.js';
import { buildError, disposedError, lookupError, tooDeepError } from '../errors.js';
import { emit } from '../plugins/events.js';
import { heard, runtime, stack } from '../runtime.js';
import { recordStart, recordWait, refuseCycle, refuseRepeat } from './cycles.js';
import { disposeAll } from './dispose.js';
import { recordDependency, refuseCapture } from './edges.js';
import { Instance, readyInstance, type Slot } from './instance.js';

// So many must fit the engine's stack. Hence the functions that are active during a build are few, and keep the work
// before and after the factory in others.
const DEEPEST = 1000;

/** Takes back the point that was one too many, and throws. */
function refuseDepth(): never {
  const point = stack.pop();
  throw tooDeepError([...stack, point]);
}

function succeeded(point: Point, value: unknown): void {
  point.built = true;
  if (heard.built) emit(point.owner, 'built', point, value);
}

const accept = (point: Point, value: unknown): void => succeeded(point, checkResult(point, value));

export function failed(point: Point, cause: unknown, path = stack): unknown {
  const error = buildError(cause, path);
  emit(point.owner, 'failed', point, error);
  return error;
}

function refuseUnready(view: View, point: Point): void {
  const mode = view[MODE];
  if (point.isAsync ? mode !== 'wait' : mode && point.kind !== 'value') {
    const advice = `Await start() or resolve("${String(point.name)}") first.`;
    throw lookupError(point, 'NOT_READY', `"${point.fullName}" is async and not ready`, advice);
  }
}

/** Hands out the instance in `slot`, which is first built against `state` if there is none. */
export function provide(view: View, point: Point, slot: Slot, state: State, args?: unknown[], next?: Factory): unknown {
  const { running } = runtime;
  const holder = running?.holder;
  if (holder !== undefined && (holder.state.scope === undefined || state.scope !== undefined))
    refuseCapture(holder, point, state.scope);
  if (running?.overlay !== undefined) slot = running.overlay(slot, point, state.container);
  let { instance } = slot;
  if (instance === undefined) {
    build((instance = prepare(view, point, slot, state, args)), next);
  } else if (instance.status !== 'ready') {
    if (instance.status === 'disposed') throw disposedError(point);
    refuseCycle(instance, view[MODE] === 'wait');
    refuseUnready(view, point);
    recordWait(instance);
  }
  if (instance.status !== 'ready') return promiseFor(holder, instance);
  recordDependency(holder, instance);
  return instance.value;
}

/** A service that keeps its `c` may try for ever, so it depends only on a build that succeeds. */
function promiseFor(holder: Instance | undefined, instance: Instance): unknown {
  const record = (): void => recordDependency(holder, instance);
  if (holder?.constructing === false) instance.promise?.then(record, () => {});
  else record();
  return instance.promise;
}

function prepare(view: View, point: Point, slot: Slot, state: State, args: unknown[] | undefined): Instance {
  if (point.isAsync || view[MODE] !== undefined) refuseUnready(view, point);
  if (state.home.closed) throw disposedError(point);
  // What a request was first to need must outlast the server, which was built earlier and has no edge to it.
  if (state.scope === undefined && view[STATE].scope !== undefined) point.rank ||= -1;
  const instance = new Instance(point, state, slot, args);
  if (point.isAsync) recordStart(instance);
  return instance;
}

/** Builds a prototype. It needs no node or view of its own: what it looks up counts for whoever asked. */
export function create(view: View, point: Point, args?: unknown[], next?: Factory): unknown {
  const { running } = runtime;
  if (view[MODE] !== undefined || point.isAsync) refuseUnready(view, point);
  if (running !== undefined) {
    // One stand-in serves for all of a prototype's instances, so that its users can be found.
    recordDependency(running.holder, (point.instance ??= readyInstance(point)));
    if (view[NODE] === undefined) view = createView(view[STATE], running);
  }
  if (point.isAsync) return createAsync(new Instance(point, view[STATE], undefined, args), next);
  // With arguments, or against another container, a prototype may well need itself.
  const place = args?.length ? ++runtime.clock : view[STATE].openedAt;
  return construct(view, point, place, next ? () => next(view, point, ...args!) : point.factory);
}

/** Runs a synchronous prototype's factory. It is a cycle if that is already running at the same `place`. */
export function construct(view: View, point: Point, place: number, factory: Factory): unknown {
  const outer = point.buildingIn;
  if (outer === place) refuseRepeat(point);
  if (stack.push(point) > DEEPEST) refuseDepth();
  point.buildingIn = place;
  try {
    const value = factory(view, point);
    // This is `isPromise` written out, which leaves the optimizer room to inline the next prototype of a chain.
    runtime.isProbing = true;
    if (value instanceof Promise || point.built !== true || heard.built === true) accept(point, value);
    return value;
  } catch (error) {
    throw failed(point, error);
  } finally {
    runtime.isProbing = false;
    point.buildingIn = outer;
    stack.pop();
  }
}

function createAsync(instance: Instance, next?: Factory): unknown {
  instance.holder = runtime.running?.holder;
  recordStart(instance);
  build(instance, next);
  return instance.promise;
}

/** Runs the rest of the pipeline for `instance`, which holds its slot meanwhile. */
export function build(instance: Instance, next?: Factory): void {
  const { point } = instance;
  const { factory } = point;
  const { running } = runtime;
  if (stack.push(point) > DEEPEST) refuseDepth();
  try {
    const view = begin(instance);
    const value = next !== undefined ? next(view, point, ...instance.args!) : checkResult(point, factory(view, point));
    if (point.isAsync) awaitBuild(instance, value);
    else finish(instance, value);
  } catch (error) {
    throw abandon(instance, error);
  } finally {
    runtime.running = running;
    stack.pop();
  }
}

function begin(instance: Instance): View {
  const { state, slot } = instance;
  if (slot !== undefined) slot.instance = instance;
  runtime.running = instance;
  if (state.scope === undefined && heard.instanceAdded && slot) emit(state, 'instanceAdded', instance);
  return createView(state, instance);
}

function awaitBuild(instance: Instance, result: unknown): void {
  (instance.progress ??= {}).path = [...stack];
  instance.promise = Promise.resolve(result)
    .then(async (value) => {
      finish(instance, value);
      instance.progress = undefined;
      if (!instance.state.closed && !instance.state.home.closed) return value;
      await disposeAll([instance]);
      throw disposedError(instance.point);
    })
    .catch((error: unknown) => {
      throw abandon(instance, error);
    });
}

function finish(instance: Instance, value: unknown): void {
  const { point, state } = instance;
  const { home } = state;
  instance.value = value;
  instance.status = 'ready';
  instance.constructing = false;
  instance.time = home.builtAt = ++runtime.clock;
  if (state.scope === undefined) point.rank ||= instance.time;
  if (instance.slot !== undefined && point.kind === 'factory') instance.index = home.instances.push(instance) - 1;
  succeeded(point, value);
}

function abandon(instance: Instance, error: unknown): unknown {
  instance.status = 'failed';
  instance.constructing = false;
  if (instance.slot?.instance === instance) instance.slot.instance = undefined;
  return failed(instance.point, error, instance.progress?.path);
}
