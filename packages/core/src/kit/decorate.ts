import { stateToChange } from '../container/container.js';
import { addPoint, createPoint, register } from '../container/register.js';
import { disposedError, refuse } from '../model/errors.js';
import { nameOf } from '../model/names.js';
import { type Factory, type Point, pointOf } from '../model/point.js';
import { findPoint, type State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { copyOf } from '../resolution/registration.js';
import { lookupOrWait } from '../resolution/resolve.js';
import type { Container } from '../types/container.js';
import type { Decorating, KnownOrFullName, Overriding } from '../types/decorating.js';
import type { ServiceKey } from '../types/keys.js';
import type { ServiceOptions } from '../types/options.js';
import type { ElementSpec } from '../types/point.js';
import { pointNamed } from './full-names.js';
import { addLayer, type Decorator, registeredDispose } from './layers.js';

/** Checks the arguments of `caller`, and returns the container to change and the service. */
function findTarget(caller: string, container: unknown, key: ServiceKey, given: unknown): [State, Point] {
  const view = container as View;
  if (!view?.[LINK] || typeof given !== 'function') refuse(`${caller}() takes a container, a name and a function.`);
  const point = pointOf(pointNamed(view, key));
  // A service that was reached by its full name, or through a module's public side, is changed where it is registered.
  const asker = view[LINK].state;
  const isElsewhere = asker.definitions.isSealed || nameOf(key) !== point.name;
  if (isElsewhere && point.owner.home !== asker.home) {
    refuse(`other containers share it. Call ${caller}() on the registry that owns it, or on a fork().`, point);
  }
  const state = isElsewhere ? point.owner : stateToChange(view);
  if (state.life.closed) throw disposedError(point);
  if (point.kind === 'namespace') refuse(`it is a namespace. Call ${caller}() for the services in it.`, point);
  if (point.kind === 'value' && point.settings.builtIn) refuse('it is built in. Register another in its place.', point);
  state.tree.draft?.open(state);
  return [state, point];
}

/** Gives `state` a service of its own in place of one that it inherits. */
function hide(state: State, inherited: Point, factory: Factory, options: ServiceOptions): Point {
  // A scoped service can be `eager` only by default options, and would be refused for stating it.
  const eager = inherited.shortLived ? undefined : inherited.settings.eager;
  const point = createPoint(state, inherited.name, 'factory', factory, { ...options, eager }, inherited.isAsync);
  register(point);
  return point;
}

/** Hides an inherited service by one that passes it on, and lives as long. */
function passOn(state: State, inherited: Point): Point {
  const { name, settings, pipeline, isParameterized: parameterized } = inherited;
  const { tags, callable } = settings;
  const { lifetime } = pipeline;
  // The inherited service has been through the other elements of its model.
  const model = lifetime?.name ?? 'prototype';
  const lasting = state.container.serviceModels.has(model)
    ? { model }
    : { pipeline: [lifetime!.constructor as ElementSpec] };
  const factory: Factory = (view, { owner }, ...args) =>
    lookupOrWait(view, findPoint(owner.parent, name)!, args.length ? args : undefined);
  factory.needs = inherited.factory.needs;
  return hide(state, inherited, factory, { ...lasting, tags, callable, parameterized });
}

/**
 * Wraps a service under its own name, and returns the container. Call it before the service's first lookup. The service
 * keeps its model, tags and interceptors. The wrapper and the wrapped object are each disposed once, the wrapper first.
 *
 * @param container - The container to change. If it inherits the service, only it and its children get the wrapper.
 * @param name - A name, a token, a class, or a full name such as `'eu.http'`.
 * @param decorator - Takes the service and the factory's arguments, and returns what lookups should get.
 * @throws `SERVICE_NOT_FOUND` for an unknown name. `INVALID_CONFIGURATION` if the service is already cached, or is a
 * namespace or a scope value.
 * @example
 * ```ts
 * const registry = createRegistry().register('greet', () => (name: string) => `Hello, ${name}`);
 * decorate(registry, 'greet', (greet) => (name: string) => `${greet(name)}!`);
 * ```
 */
export function decorate<C extends Container, K extends ServiceKey>(
  container: C,
  name: KnownOrFullName<C, K>,
  decorator: NoInfer<Decorating<C, K>>,
): C;
export function decorate(container: Container, name: ServiceKey, decorator: unknown): Container {
  const [state, found] = findTarget('decorate', container, name, decorator);
  if (found.kind === 'scopeValue') refuse('each scope supplies it. Decorate it in the scope.', found);
  const point = found.owner === state ? (state.tree.draft?.copy(found) ?? found) : passOn(state, found);
  if (point.pipeline.lifetime?.isCached) {
    refuse('it has been handed out, so its holders would go without. Decorate it earlier, or in a fork().', point);
  }
  addLayer(point, decorator as Decorator);
  return container;
}

/**
 * Gives a service another factory for later lookups, and returns the container. The service keeps its model, its tags
 * and its other options, `healthCheck` included. Services that already hold the old instance keep it.
 *
 * @param container - The container to change, such as a test's fork.
 * @param name - A name, a token, a class, or a full name such as `'eu.http'`, which may be a module's private service.
 * @param factory - The new factory.
 * @throws `SERVICE_NOT_FOUND` for an unknown name. `INVALID_CONFIGURATION` for a namespace, or for a full name in a
 * namespace that the container only inherits.
 * @example
 * ```ts
 * const registry = createRegistry().register('now', () => Date.now);
 * const fork = override(registry.fork(), 'now', () => () => 0);
 * ```
 */
export function override<C extends Container, K extends ServiceKey>(
  container: C,
  name: KnownOrFullName<C, K>,
  factory: NoInfer<Overriding<C, K>>,
): C;
export function override(container: Container, name: ServiceKey, factory: unknown): Container {
  const [state, old] = findTarget('override', container, name, factory);
  const { settings } = old;
  if (old.owner === state) {
    // Its pipeline has what plugins added when it was registered, so they are not told again.
    addPoint(copyOf(old, state, factory as Factory, 'factory'));
  } else {
    const model = settings.pipeline ? undefined : (settings.model ?? 'singleton');
    hide(state, old, factory as Factory, { ...settings, model, dispose: registeredDispose(old) });
  }
  return container;
}
