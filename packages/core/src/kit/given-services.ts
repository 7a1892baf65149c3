import { addPoint, createPoint, register } from '../container/register.js';
import { refuse } from '../model/errors.js';
import { type Factory, type Point, pointOf } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import type { State } from '../model/state.js';
import { createView, LINK, type View } from '../model/view.js';
import { isPromise } from '../proxy/promise.js';
import { silence } from '../resolution/frames.js';
import type { ServiceKey } from '../types/keys.js';
import type { ElementFunction } from '../types/point.js';
import { retryWhenReady } from './unready.js';

/** The proxies of tracked data that a factory in `with` has returned, each with that factory. */
const selectors = /* @__PURE__ */ new WeakMap<object, Factory>();

/**
 * Tracked data notes which keys each reader has read. Through one cached proxy, all of a module's services would count
 * as one reader. So where a factory only selects a part of such data, each reader runs it again for itself.
 */
const selectPerReader: ElementFunction = (next, container, point) => {
  const value = next(container, point);
  const { factory } = pointOf(point);
  return selectors.get(value as object) === factory ? factory(container as View, pointOf(point)) : value;
};

/** A factory of the module that runs `given` in the container around the module. */
function fromOutside(given: Factory): Factory {
  const factory: Factory = (view, point) => {
    const value = retryWhenReady(() => given(createView(point.owner.parent!, view[LINK].node), point));
    if (!point.isAsync && isPromise(value)) {
      silence(value);
      refuse('its factory in "with" returned a promise. Make it an async function.', point);
    }
    if (runtime.facades?.has(value as object)) selectors.set(value as object, factory);
    return value;
  };
  return factory;
}

function give(module: State, key: ServiceKey, given: Factory): Point {
  const isAsync = Reflect.get(given, Symbol.toStringTag) === 'AsyncFunction';
  const point = createPoint(module, key, 'factory', fromOutside(given), { model: 'singleton' }, isAsync);
  point.pipeline.add(selectPerReader, { name: 'given', priority: 200 });
  register(point);
  return point;
}

/** Registers the services of `with` in a module, and runs `fill`. They win over those that `fill` registers. */
export function fillAroundGiven(module: State, given: Map<ServiceKey, Factory>, fill: () => void): void {
  const points = [...given].map(([key, factory]) => give(module, key, factory));
  // A strict registry lets a built-in service be registered again, so the library can register its defaults.
  for (const point of points) point.settings = { ...point.settings, builtIn: true };
  fill();
  for (const point of points) {
    const { builtIn: _, ...settings } = point.settings;
    point.settings = settings;
    if (module.definitions.points!.get(point.name) !== point) addPoint(point);
  }
}
