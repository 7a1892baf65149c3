import type { Container } from './container.js';
import type { AbortSignalLike } from './options.js';
import type { ServicePoint } from './point.js';

/** One cached instance of a service: a node of the graph. */
export interface ServiceInstance {
  readonly point: ServicePoint;
  /** The container that it is built against. */
  readonly container: Container;
  readonly status: 'building' | 'ready' | 'failed' | 'disposed';
  readonly value: unknown;
  /** The arguments that it was built with, if its lifetime takes any. */
  readonly args?: readonly unknown[];
  /** The outcome of an async build. */
  readonly promise?: Promise<unknown>;
  /** Where it is cached. The one node that stands for all instances of a prototype has no slot. */
  slot: InstanceSlot | undefined;
  /** What it looked up, also through prototypes. Assign a new array to change it. */
  dependencies: readonly ServiceInstance[];
  /** Set while it belongs to a set of services that is being built aside. */
  overlay: Overlay | undefined;
}

/** Where a lifetime keeps one instance. Start with `{ instance: undefined }`. */
export interface InstanceSlot {
  instance: ServiceInstance | undefined;
}

/** Chooses the slot that a build running aside uses in place of `slot`. `owner` is what it would be built against. */
export type Overlay = (slot: InstanceSlot, point: ServicePoint, owner: Container) => InstanceSlot;

/** A start, refresh or disposal that is about to run. */
export interface Operation {
  readonly kind: 'start' | 'refresh' | 'dispose';
  readonly container: Container;
  /** Does the work. A listener may replace it with a function that calls it at once, and gives its outcome. */
  run: () => Promise<unknown>;
}

/** How long to wait. */
export interface Limits {
  /** Milliseconds. Without them there is no deadline. */
  timeout?: number | undefined;
  /** Ends the wait when it fires. */
  signal?: AbortSignalLike | undefined;
}

/** The events that `on` can listen to. */
export interface NeedleEvents {
  /** A service was registered. Throwing takes the registration back. */
  registered(point: ServicePoint): void;
  /** A build ended. For a deferred service, the value is its proxy. */
  built(point: ServicePoint, value: unknown): void;
  /** A build failed, in its own factory or further down. */
  failed(point: ServicePoint, error: unknown): void;
  /** An instance's disposer has run. */
  disposed(point: ServicePoint, value: unknown): void;
  /** One service looked up another for the first time. */
  edgeAdded(from: ServicePoint, to: ServicePoint): void;
  /** Outside any scope, the build of a cached instance began. */
  instanceAdded(instance: ServiceInstance): void;
  /** Outside any scope, such an instance has failed, been given up, or been disposed, with or without a disposer. */
  instanceRemoved(instance: ServiceInstance): void;
  /** Outside any scope, a cached instance gained a dependency. */
  dependencyAdded(instance: ServiceInstance, dependency: ServiceInstance): void;
  /** A change was committed, and these instances were retired. */
  swapped(instances: readonly ServiceInstance[]): void;
  /** Outside any scope, `dispose()` was called on a container. */
  closing(container: Container): void;
  /** Outside any scope, a start, refresh or disposal is about to run. */
  operation(operation: Operation): void;
}

/** The questions that `setHook` can answer. */
export interface NeedleHooks {
  /** In which scope should `live` look services up right now, if any? */
  currentScope(container: Container): Container | undefined;
  /** A call through a forwarding proxy on `target` returned `promise`: what should the caller get? */
  asyncCall(target: object, promise: Promise<unknown>): Promise<unknown>;
  /** Who should hear what passes through this forwarding proxy? Asked once for each. */
  watchProxy(proxy: WatchedProxy): ProxyWatcher;
}

/** What a watcher knows of its proxy. */
export interface WatchedProxy {
  /** The service that it stands for. */
  readonly point: Pick<ServicePoint, 'container'> & Partial<Pick<ServicePoint, 'name'>>;
  /** The instance that it was made for, if it serves only one. */
  readonly holder: ServiceInstance | undefined;
  /** Gives the scope or thread that it is being used in, as far as that is known. */
  scope(): Container | undefined;
}

/** Hears what passes through one proxy. A `target` may itself be a proxy. */
export interface ProxyWatcher {
  /** A property that holds an object was read. */
  read(target: object, value: object): void;
  /** A method was called with a function among its arguments. The key is `undefined` for the service itself. */
  gaveCallback(target: object, key: string | symbol | undefined): void;
  /** A call returned an object or function other than the service: what should the caller get? */
  returned(target: object, result: object): unknown;
  /** Asked once for each method of a proxy whose target may change: what should run its calls, if not the proxy? */
  invoker(key: string | symbol): Invoker | undefined;
}

/** Runs one call that came through a proxy. Without interference it is `Reflect.apply(method, self, args)`. */
export type Invoker = (method: (...args: unknown[]) => unknown, self: unknown, args: unknown[]) => unknown;
