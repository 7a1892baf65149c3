import { holdUp } from '../disposal/containers.js';
import { asCleanUpOf, clearUpAfter, disposeAll, disposeUnwanted, DONE } from '../disposal/disposal.js';
import { refuse } from '../model/errors.js';
import { type Attachment, Instance, isOver, list, readyInstance, unlist } from '../model/instance.js';
import { type Point, pointOf } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import type { State } from '../model/state.js';
import { linkOf } from '../model/view.js';
import { tellTransactions } from '../resolution/build.js';
import { errorFor, failed } from '../resolution/frames.js';
import type { Container } from '../types/container.js';
import type { PlatformSignal } from '../types/options.js';
import type { ServicePoint } from '../types/point.js';

/** The nodes that were made for synchronous prototypes under way, each at the depth of its factory. */
const prototypeNodes: Instance[] = [];

type OnEnd = NonNullable<Point['onEnd']>;

/** Calls `callback` when a synchronous build of `point` has returned or thrown, and `isThatOne` says that it is meant. */
export function atEndOfBuild(point: Point, isThatOne: () => boolean, callback: OnEnd): void {
  const { onEnd } = point;
  point.onEnd = (failure) => {
    if (!isThatOne()) return;
    point.onEnd = onEnd;
    onEnd?.(failure);
    callback(failure);
  };
}

/** Calls `callback` when the prototype's factory at that depth of the stack has returned or thrown. */
export const atEndOfFrame = (depth: number, callback: OnEnd): void =>
  atEndOfBuild(stack[depth - 1]!, () => stack.length === depth, callback);

/** A synchronous prototype is built without a node, and gets one only when it has something to clean up. */
function createPrototypeNode(point: Point, state: State): Instance {
  const node = new Instance(point, state);
  const depth = stack.length;
  node.holder = runtime.running?.holder;
  if (!node.holder) tellTransactions(node);
  atEndOfFrame(depth, (failure) => {
    prototypeNodes.length = depth;
    node.status = failure ? 'failed' : 'ready';
    node.constructing = false;
    node.asker = undefined;
    if (failure) void node.attachment?.release(node, failure.error);
  });
  return node;
}

/** The build whose factory was given `container`. */
export function nodeOf(container: Container, caller: string): Instance {
  const link = container && linkOf(container);
  const point = stack.at(-1);
  if (link && point && !point.isAsync && !point.pipeline.lifetime && (!link.node || link.node === runtime.running)) {
    return (prototypeNodes[stack.length] ??= createPrototypeNode(point, link.state));
  }
  return link?.node ?? refuse(`${caller}() takes the container that a factory was given.`);
}

/** From now on the instance is disposed, even unfinished. A prototype goes with its holder, or else its container. */
export function attach(instance: Instance): Attachment {
  if (instance.attachment) return instance.attachment;
  const { point, slot, holder } = instance;
  if (!slot && holder) addCleanUp(holder, () => disposeAll([instance]));
  else if (instance.status === 'building') list(instance);
  // No edge tells what a prototype used, so it goes before all else.
  if (!slot) point.rank = Infinity;
  return (instance.attachment = { cleanUps: [], release });
}

function release(instance: Instance, error: unknown): Promise<unknown> {
  const { point, state, attachment } = instance;
  if (instance.disposal) return instance.disposal;
  // A deferred service stays, and its next use runs the factory again.
  instance.attachment = undefined;
  if (instance.status !== 'ready' || !instance.slot) unlist(instance);
  attachment!.controller?.abort(error);
  const cleanUps = clearUpAfter(error, disposeAll([readyInstance(point, { state, attachment })]));
  return holdUp(state, asCleanUpOf(instance, cleanUps));
}

/** Disposes the value of a finished build like any that nobody gets, once that build is released. */
export function discardValue(instance: Instance): void {
  (instance.attachment ??= { cleanUps: [], release }).cleanUps.push(() => disposeUnwanted(instance, instance.value));
}

function addCleanUp(instance: Instance, cleanUp: () => unknown): void {
  const { point } = instance;
  if (!isOver(instance)) attach(instance).cleanUps.push(cleanUp);
  // The factory first gets to finish what it is doing, such as the next line's call to connect.
  else
    asCleanUpOf(instance, DONE.then(cleanUp)).catch((error: unknown) => failed(point, errorFor(point, error, [point])));
}

/**
 * Adds a clean-up for something that a factory has opened. It runs once: when the build fails or times out, or else after
 * the instance's own disposer. The last one added runs first.
 *
 * @param container - The `c` that the factory was given.
 * @param cleanUp - It may be async.
 * @throws `INVALID_CONFIGURATION` if `container` is not a factory's `c`, or `cleanUp` is not a function.
 * @example
 * ```ts
 * createRegistry().register('cache', (c) => {
 *   const cache = new Map<string, string>();
 *   const timer = setInterval(() => cache.clear(), 60_000);
 *   onDispose(c, () => clearInterval(timer));
 *   return cache;
 * });
 * ```
 */
export function onDispose(container: Container, cleanUp: () => unknown): void {
  if (typeof cleanUp !== 'function') refuse('onDispose() takes a container and a function.');
  addCleanUp(nodeOf(container, 'onDispose'), cleanUp);
}

/**
 * Returns the `AbortSignal` of the instance that a factory is building. It fires when the build fails or times out, or else
 * just before the instance's disposer.
 *
 * @param container - The `c` that the factory was given.
 * @throws `INVALID_CONFIGURATION` if `container` is not a factory's `c`.
 * @example
 * ```ts
 * createRegistry().registerAsync('rates', async (c) => {
 *   const response = await fetch('https://example.com/rates', { signal: signalOf(c) });
 *   return response.text();
 * });
 * ```
 */
export function signalOf(container: Container): PlatformSignal {
  const instance = nodeOf(container, 'signalOf');
  if (isOver(instance) || instance.disposal) return instance.attachment?.controller?.signal ?? AbortSignal.abort();
  return (attach(instance).controller ??= new AbortController()).signal;
}

/**
 * Disposes `value`, which the factory returned and nobody will receive. Call it in an element that is about to throw.
 *
 * @throws `INVALID_CONFIGURATION` if no build is running for `container`.
 * @example
 * ```ts
 * class Validating extends PipelineElement {
 *   override call(container: Container, point: ServicePoint, ...args: unknown[]) {
 *     const value = this.next(container, point, ...args);
 *     if (value instanceof Map) return value;
 *     discard(container, point, value);
 *     throw new Error('The service is not a Map.');
 *   }
 * }
 * ```
 */
export function discard(container: Container, point: ServicePoint, value: unknown): void {
  const instance = nodeOf(container, 'discard');
  const used = instance.slot ? instance : (instance.holder ?? instance);
  // A prototype has no dependencies of its own, so its edges must tell whether it only passes another service on.
  const held = [...used.dependencies, ...(pointOf(point).uses ?? []).flatMap(({ cached }) => cached ?? [])];
  addCleanUp(instance, () => disposeUnwanted(instance, value, held));
}
