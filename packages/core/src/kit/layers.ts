import { disposerOf, ownDisposer, ownedObject } from '../disposal/disposers.js';
import { refuse } from '../model/errors.js';
import { readyInstance } from '../model/instance.js';
import { type Point, pointOf } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { linkOf } from '../model/view.js';
import { isPromise } from '../proxy/promise.js';
import { silence } from '../resolution/frames.js';
import type { Container } from '../types/container.js';
import { PipelineElement } from '../types/element.js';
import type { ServiceOptions } from '../types/options.js';
import type { ServicePoint } from '../types/point.js';
import { onDispose } from './clean-ups.js';

export type Decorator = (inner: unknown, container: Container, point: ServicePoint, ...args: unknown[]) => unknown;

type Dispose = ServiceOptions['dispose'];

const NAME = 'decorators';

/** Inside interceptors, which see the calls of its users, and outside the elements that finish the factory's object. */
const PRIORITY = -50;

/** How many instances have each object as a layer. A refresh can build a new instance around an old one's object. */
const holders = /* @__PURE__ */ new WeakMap<object, number>();

const isObject = (value: unknown): value is object => Object(value) === value;

/** Whether `outer` is a Proxy of `inner`. JavaScript tells that only by what shows through it. */
function isProxyOf(outer: object, inner: object): boolean {
  const mark = Symbol();
  if (!Reflect.defineProperty(inner, mark, { configurable: true })) return false;
  const shows = Object.hasOwn(outer, mark);
  Reflect.deleteProperty(inner, mark);
  return shows;
}

/** Whether the disposer of `outer` is merely that of `inner`, since it is that object, or a copy or Proxy of it, or inherits from it. */
function borrowsDisposer(outer: unknown, inner: unknown): boolean {
  if (outer === inner) return true;
  const disposer = ownDisposer(outer);
  if (!disposer || !ownDisposer(inner) || !isObject(outer) || !isObject(inner)) return false;
  // Two layers of one class have the same method too, but from their prototype.
  const isOwn = Object.hasOwn(outer, Symbol.dispose) || Object.hasOwn(outer, Symbol.asyncDispose);
  const isTaken = isOwn ? disposer === ownDisposer(inner) : Object.prototype.isPrototypeOf.call(inner, outer);
  return isTaken || isProxyOf(outer, inner);
}

/** Has one layer closed along with the instance that `container` is building: by `dispose`, or else by its own method. */
function closeWithInstance(container: Container, point: Point, layer: unknown, dispose: Dispose): void {
  const { state, slot, dependencies: held } = linkOf(container).node!;
  const alone = readyInstance(Object.create(point, { settings: { value: { dispose } } }) as Point, { state, slot });
  const disposer = disposerOf(Object.assign(alone, { value: layer, held, time: ++runtime.clock }));
  if (!disposer) return;
  const count = (change: number): number | undefined =>
    isObject(layer) ? holders.set(layer, (holders.get(layer) ?? 0) + change).get(layer) : 0;
  count(1);
  onDispose(container, () => (count(-1) ? undefined : dispose ? dispose(layer) : Reflect.apply(disposer, layer, [])));
}

/** Wraps each instance of a service in its decorators, the first innermost. */
class Layers extends PipelineElement {
  decorators: Decorator[] = [];

  override initializeElement(original?: this): void {
    if (original) this.decorators = [...original.decorators];
  }

  override call(container: Container, servicePoint: ServicePoint, ...args: unknown[]): unknown {
    const point = pointOf(servicePoint);
    const layers: unknown[] = [];

    const keep = (value: unknown): unknown => {
      if (!point.pipeline.lifetime) return value;
      const layer = ownedObject(value);
      const isFirst = layers.length === 0;
      if (isFirst ? point.kind !== 'value' : !layers.some((inner) => borrowsDisposer(layer, inner))) {
        closeWithInstance(container, point, layer, isFirst ? this.options.dispose : undefined);
      }
      if (isObject(layer) && !holders.has(layer)) holders.set(layer, 0);
      layers.push(layer);
      return value;
    };

    const wrap = (inner: unknown, decorator: Decorator): unknown => {
      const check = (outer: unknown): unknown => {
        if (outer === undefined && inner !== undefined) refuse('its decorator returned nothing.', point);
        return keep(outer);
      };
      const outer = decorator(inner, container, point, ...args);
      if (point.isAsync) return Promise.resolve(outer).then(check);
      if (isPromise(outer) && !isPromise(inner)) {
        silence(outer);
        refuse('its decorator returned a promise, but it is not async. Use registerAsync().', point);
      }
      return check(outer);
    };

    const built = this.next(container, point, ...args);
    if (!point.isAsync) return this.decorators.reduce(wrap, keep(built));
    const first = Promise.resolve(built).then(keep);
    return this.decorators.reduce((pending, decorator) => pending.then((inner) => wrap(inner, decorator)), first);
  }
}

const layersOf = (point: Point): Layers | undefined => point.pipeline.get(NAME) as Layers | undefined;

/** The option `dispose` as it was registered. */
export const registeredDispose = (point: Point): Dispose => (layersOf(point)?.options ?? point.settings).dispose;

/** Adds a decorator around those that the service has. */
export function addLayer(point: Point, decorator: Decorator): void {
  if (!layersOf(point)) {
    const { dispose } = point.settings;
    point.pipeline.add(Layers, { name: NAME, priority: PRIORITY, dispose });
    // Each layer has its clean-up. This is left with what never became one, such as an object that failed to initialize.
    const disposeRest = (value: unknown): unknown => {
      if (!isObject(value) || holders.has(value)) return undefined;
      return dispose ? dispose(value) : ownDisposer(value)?.call(value, undefined);
    };
    Object.assign(point, { settings: { ...point.settings, dispose: disposeRest } });
  }
  layersOf(point)!.decorators.push(decorator);
}
