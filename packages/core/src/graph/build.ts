import { checkResult, type Factory, type Point } from '../container/point.js';
import { MODE, NODE, STATE, type State, type View } from '../container/state.js';
import { createView } from '../container/views.js';
import { buildError, disposedError, lookupError, tooDeepError } from '../errors.js';
import { emit } from '../plugins/events.js';
import { runtime } from '../runtime.js';
import { recordWait, refuseCycle, refuseRepeat } from './cycles.js';
import { disposeAll } from './dispose.js';
import { recordDependency, refuseCapture } from './edges.js';
import { Instance, readyInstance, type Slot } from './instance.js';

// So many must fit the engine's stack. Hence the functions that are active during a build are few, and keep the work
// before and after the factory in others.
const DEEPEST = 1000;

function enter(point: Point): void {
  if (runtime.stack.length >= DEEPEST) throw tooDeepError([...runtime.stack, point]);
  runtime.stack.push(point);
}

function succeeded(point: Point, value: unknown): void {
  point.built = true;
  if (runtime.heard.built) emit(point.owner, 'built', point, value);
}

export function failed(point: Point, cause: unknown, path = runtime.stack): unknown {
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
  if (running) {
    if (state.scope || point.shortLived) refuseCapture(point, state.scope);
    if (running.overlay) slot = running.overlay(slot, point, state.container);
  }
  let { instance } = slot;
  if (!instance) {
    refuseUnready(view, point);
    if (state.home.closed) throw disposedError(point);
    build((instance = new Instance(point, state, slot, args)), next);
  } else if (instance.status !== 'ready') {
    if (instance.status === 'disposed') throw disposedError(point);
    refuseCycle(instance, view[MODE] === 'wait');
    refuseUnready(view, point);
  }
  recordDependency(running?.holder, instance);
  if (instance.status === 'ready') return instance.value;
  recordWait(instance);
  return instance.promise;
}

/** Builds a prototype. It needs no node or view of its own: what it looks up counts for whoever asked. */
export function create(view: View, point: Point, args?: unknown[], next?: Factory): unknown {
  const { running } = runtime;
  const { factory } = point;
  const state = view[STATE];
  if (view[MODE] || point.isAsync) refuseUnready(view, point);
  if (running) {
    // One stand-in serves for all of a prototype's instances, so that its users can be found.
    recordDependency(running.holder, (point.instance ??= readyInstance(point)));
    if (!view[NODE]) view = createView(state, running);
  }
  if (point.isAsync) return createAsync(new Instance(point, state, undefined, args), next);
  const outer = point.buildingIn;
  // With arguments, or against another container, a prototype may well need itself.
  if (!args?.length && outer === state.openedAt) refuseRepeat(point);
  enter(point);
  point.buildingIn = args?.length ? outer : state.openedAt;
  try {
    const value = next ? next(view, point, ...args!) : checkResult(point, factory(view, point));
    succeeded(point, value);
    return value;
  } catch (error) {
    throw failed(point, error);
  } finally {
    point.buildingIn = outer;
    runtime.stack.pop();
  }
}

function createAsync(instance: Instance, next?: Factory): unknown {
  const { point, state, args } = instance;
  instance.asker = runtime.running;
  instance.holder = instance.asker?.holder;
  for (let each = instance.asker; !args?.length && each?.status === 'building'; each = each.asker) {
    if (each.point === point && each.state.openedAt === state.openedAt && !each.args?.length) refuseRepeat(point);
  }
  recordWait(instance);
  build(instance, next);
  return instance.promise;
}

/** Runs the rest of the pipeline for `instance`, which holds its slot meanwhile. */
export function build(instance: Instance, next?: Factory): void {
  const { point } = instance;
  const { factory } = point;
  const { running } = runtime;
  enter(point);
  try {
    const view = begin(instance);
    const value = next ? next(view, point, ...instance.args!) : checkResult(point, factory(view, point));
    if (point.isAsync) awaitBuild(instance, value);
    else finish(instance, value);
  } catch (error) {
    throw abandon(instance, error);
  } finally {
    runtime.running = running;
    runtime.stack.pop();
  }
}

function begin(instance: Instance): View {
  const { state, slot } = instance;
  if (slot) slot.instance = instance;
  runtime.running = instance;
  if (runtime.heard.instanceAdded && slot && !state.scope) emit(state, 'instanceAdded', instance);
  return createView(state, instance);
}

function awaitBuild(instance: Instance, result: unknown): void {
  instance.path = [...runtime.stack];
  instance.promise = Promise.resolve(result)
    .then(async (value) => {
      finish(instance, value);
      if (!instance.state.closed && !instance.state.home.closed) return value;
      await disposeAll([instance]);
      throw disposedError(instance.point);
    })
    .catch((error: unknown) => {
      throw abandon(instance, error);
    })
    .finally(() => (instance.path = instance.awaited = instance.asker = undefined));
}

function finish(instance: Instance, value: unknown): void {
  const { point } = instance;
  instance.value = value;
  instance.status = 'ready';
  instance.constructing = false;
  instance.time = ++runtime.clock;
  if (instance.slot && point.kind === 'factory') instance.index = instance.state.home.instances.push(instance) - 1;
  succeeded(point, value);
}

function abandon(instance: Instance, error: unknown): unknown {
  instance.status = 'failed';
  instance.constructing = false;
  if (instance.slot?.instance === instance) instance.slot.instance = undefined;
  return failed(instance.point, error, instance.path);
}
