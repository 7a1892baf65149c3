import { refuseCapture } from '../graph/captures.js';
import { recordStart, refuseCycle } from '../graph/cycles.js';
import { recordDependency } from '../graph/edges.js';
import { recordWait } from '../graph/waits.js';
import { disposedError, lookupError } from '../model/errors.js';
import { Instance, overlayIn, type Slot } from '../model/instance.js';
import { textOf } from '../model/names.js';
import type { Scope } from '../model/parts.js';
import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import type { State } from '../model/state.js';
import { Status } from '../model/tree.js';
import { LINK, type View } from '../model/view.js';

/** Throws if the service is not built, and this lookup cannot wait for it or must build nothing. */
export function refuseUnready(view: View, point: Point, args?: unknown[]): void {
  const { mode } = view[LINK];
  if (point.isAsync ? mode !== 'wait' : mode && point.kind !== 'value') {
    const advice = `Await start() or resolve("${textOf(point.name)}") first.`;
    const error = lookupError(point, 'NOT_READY', `"${point.fullName}" is async and not ready`, advice);
    // `ready` repeats this lookup, and waits for it.
    throw Object.defineProperty(error, Symbol.for('needle.unready'), { value: [view, point, args] });
  }
}

// The steps of providing a cached service: `admit`, then `occupantOf` or else `prepare` and `build`, then `handOut`.
// Each caller takes them itself, since a function around them would stay on the stack during every nested build.

/** Refuses a holder that would outlive the service, and returns the slot to use: in a refresh, a staged one. */
export function admit(point: Point, slot: Slot, state: State): Slot {
  const { running } = runtime;
  if (running === undefined) return slot;
  refuseCapture(running.holder, point, state.scope);
  // The program cannot see a container that a staged factory has made, so its own slots will do.
  const overlay = running.overlay && overlayIn(state);
  return !overlay || overlay === state.home.madeIn?.overlay ? slot : (overlay(slot, point, state.container) as Slot);
}

/** The instance in `slot`, if there is one. It is ready, or else this lookup may wait for it. */
export function occupantOf(view: View, point: Point, { instance }: Slot): Instance | undefined {
  if (instance === undefined || instance.status === 'ready') return instance;
  if (instance.status === 'disposed') throw disposedError(point);
  instance.absence?.refuse(instance);
  refuseCycle(instance, view[LINK].mode === 'wait');
  refuseUnready(view, point, instance.args);
  recordWait(instance);
  return instance;
}

/** Returns the instance's value, or a promise of it, and records that the running factory's holder took it. */
export function handOut(instance: Instance): unknown {
  const holder = runtime.running?.holder;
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

/** Whether a factory belongs to a build that a rollback has given up. Nobody would close what it builds from now on. */
function isGivenUp(running: Instance | undefined): boolean {
  const build = running?.holder ?? running;
  return build?.status === 'failed' && build.transaction?.status === Status.Undone;
}

/** Makes the instance for a build that may begin. */
export function prepare(view: View, point: Point, slot: Slot, state: State, args?: unknown[]): Instance {
  const link = view[LINK];
  if (point.isAsync || link.mode !== undefined) refuseUnready(view, point, args);
  if (state.home.state.life.closed || isGivenUp(runtime.running)) throw disposedError(point);
  // What a request was first to need must outlast the server, which was built earlier and has no edge to it.
  if (state.scope === undefined && link.state.scope !== undefined) point.rank ||= -1;
  const instance = new Instance(point, state, slot, args);
  if (point.isAsync) recordStart(instance);
  return instance;
}

/** A scope starts with room for the scoped services in use, but for no more than this. */
const MOST_RESERVED = 64;

function refuseScope(scope: Scope | undefined, point: Point): never {
  if (scope) throw disposedError(point);
  refuseCapture(runtime.running?.holder, point, scope);
  throw lookupError(point, 'NO_SCOPE', `"${point.fullName}" is scoped`, 'Look it up in createScope().');
}

/** Where the scope around `state` keeps a service. */
export function scopedSlot({ scope, tree }: State, point: Point): Slot {
  if (scope === undefined || scope.state.life.closed === true) refuseScope(scope, point);
  if (point.slotIndex < 0) point.slotIndex = tree.slotCount++;
  const slots = (scope.slots ??= new Array<Slot>(Math.min(tree.slotCount, MOST_RESERVED)));
  return (slots[point.slotIndex] ??= { instance: undefined });
}
