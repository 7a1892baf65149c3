import type { ServicePoint } from '@needle/core';
import { currentInstance, type Invoker, type NeedleHooks, peekThrough, scopeOf } from '@needle/core/plugin';
import { instancePer } from '../model/lifetime.js';
import { refresherOf } from '../engine/refresher-of.js';
import { EmitterListener, isEmitter, isTarget, type Listener, type Source, TargetListener } from './listener.js';
import { type Listeners, listenersOf } from './listeners.js';

type WatchedProxy = Parameters<NeedleHooks['watchProxy']>[0];

/** One call of a method that adds or removes listeners. */
interface Call {
  listeners: Listeners;
  point: ServicePoint;
  owner: Listener['owner'];
  /** What the method was called on, which may be a proxy, and the object behind it. */
  self: Source;
  object: Source;
  args: unknown[];
  proceed(args: unknown[]): unknown;
}

function add(listener: Listener, { listeners, point, owner, self, object, args, proceed }: Call): unknown {
  listener.owner = owner;
  const isTargets = listener instanceof TargetListener;
  const twins = listeners.find(point, object, listener.handler).filter((each) => each.resembles(listener));
  // A program may add its listener again after each refresh, and then finds it there.
  const carried = twins.find(
    (each) => each.objects.get(object) && (isTargets || (each.isOnce === listener.isOnce && each.owner === owner)),
  );
  if (carried && !isTargets) return (carried.objects.set(object, false), self);
  // A target holds a listener only once, so the copy gives way.
  if (carried && carried.owner !== owner) {
    carried.removeFrom(object);
    carried.objects.delete(object);
  } else if (isTargets && (twins.length || listener.isAborted)) return proceed(args);
  const result = listener.addTo(self);
  listeners.add(point, object, listener);
  return result;
}

const addToEmitter =
  (method: string, isOnce = false) =>
  (call: Call): unknown =>
    typeof call.args[1] === 'function'
      ? add(new EmitterListener(method, isOnce, call.args), call)
      : call.proceed(call.args);

function removeFromEmitter(call: Call): unknown {
  const { listeners, point, object, args, proceed } = call;
  const [type, handler, ...rest] = args;
  // The handler may be the wrapper of a one-time listener, as `rawListeners` returns it.
  const named = [handler, (handler as { listener?: unknown } | undefined)?.listener]
    .flatMap((each) => listeners.find(point, object, each))
    .filter((each) => each instanceof EmitterListener)
    .filter((each) => each.type === type && (each.handler === handler || each.attached === handler));
  // An emitter removes the one that would be called last.
  const listener = named.findLast((each) => !each.isPrepended) ?? named[0];
  if (!listener) return handler ? proceed(args) : removeAll(call);
  listener.end(object);
  return proceed([type, listener.attached, ...rest]);
}

function removeAll({ listeners, point, args, proceed }: Call): unknown {
  const result = proceed(args);
  listeners.reconcile(point);
  return result;
}

const addToTarget = (call: Call): unknown =>
  Object(call.args[1]) === call.args[1] ? add(new TargetListener(call.args), call) : call.proceed(call.args);

function removeFromTarget({ listeners, point, object, args, proceed }: Call): unknown {
  const result = proceed(args);
  const named = new TargetListener(args);
  for (const listener of listeners.find(point, object, named.handler)) if (listener.resembles(named)) listener.end();
  return result;
}

const METHODS = new Map<unknown, [fits: (object: unknown) => boolean, run: (call: Call) => unknown]>([
  ['on', [isEmitter, addToEmitter('on')]],
  ['addListener', [isEmitter, addToEmitter('addListener')]],
  ['prependListener', [isEmitter, addToEmitter('prependListener')]],
  ['once', [isEmitter, addToEmitter('on', true)]],
  ['prependOnceListener', [isEmitter, addToEmitter('prependListener', true)]],
  ['off', [isEmitter, removeFromEmitter]],
  ['removeListener', [isEmitter, removeFromEmitter]],
  ['removeAllListeners', [isEmitter, removeAll]],
  ['addEventListener', [isTarget, addToTarget]],
  ['removeEventListener', [isTarget, removeFromTarget]],
]);

/** Whether the method under `key` adds or removes listeners, and so starts no work. */
export const takesListeners = (target: object, key: unknown): boolean => !!METHODS.get(key)?.[0](peekThrough(target));

/** The registration that a proxy stands for right now, if it is one that a refresh can rebuild. */
function lastingPoint({ point: { container, name } }: WatchedProxy): ServicePoint | undefined {
  const point = name !== undefined && container.knows(name) ? container.point(name) : undefined;
  const per = point && !scopeOf(point.container) && instancePer(point);
  return per === 'container' || per === 'arguments' ? point : undefined;
}

/** What runs a moving proxy's method, if that is one that adds or removes listeners. */
export function listenerInvoker(proxy: WatchedProxy, key: unknown): Invoker | undefined {
  const [fits, run] = METHODS.get(key) ?? [];
  if (!fits || !run) return undefined;
  return (method, self, args) => {
    const proceed = (given: unknown[]): unknown => Reflect.apply(method, self, given);
    const object = peekThrough(self) as Source;
    const point = fits(object) && lastingPoint(proxy);
    if (!point) return proceed(args);
    const owner = proxy.holder ?? currentInstance();
    return run({
      listeners: listenersOf(refresherOf(point)),
      point,
      owner,
      self: self as Source,
      object,
      args,
      proceed,
    });
  };
}
