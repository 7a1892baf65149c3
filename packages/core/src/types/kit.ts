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
  /** Set while it is staged: built for a change that has not been committed. */
  overlay: Overlay | undefined;
}

/** Where a lifetime keeps one instance. Start with `{ instance: undefined }`. */
export interface InstanceSlot {
  instance: ServiceInstance | undefined;
  /** For a lifetime that forgets its empty slots: keeps this one until the returned function is called. */
  hold?(): () => void;
}

/** Chooses the slot that a staged build uses in place of `slot`. `owner` is what it would be built against. */
export type Overlay = (slot: InstanceSlot, point: ServicePoint, owner: Container) => InstanceSlot;

/** A start, refresh or disposal that is about to run. */
export interface Operation {
  readonly kind: 'start' | 'refresh' | 'dispose';
  readonly container: Container;
  /** Does the work. A listener may replace it with a function that calls it at once, and returns its outcome. */
  run: () => Promise<unknown>;
}

/** How long to wait. */
export interface Limits {
  /** Milliseconds. Without them there is no deadline. */
  timeout?: number | undefined;
  /** Ends the wait when it fires. */
  signal?: AbortSignalLike | undefined;
}

/** A set of builds that enter service together, or are all disposed. */
export interface StagedTransaction {
  /** The instances that it owns. */
  readonly builds: ReadonlySet<ServiceInstance>;
  /** Set if a failed start was undone meanwhile, which may be why this failed. It resolves when that undoing has ended. */
  readonly conflict: Promise<unknown> | undefined;
  /** Throws if its signal has fired, or another rollback has closed one of its builds. */
  throwIfFailed(): void;
  /** Waits for a build or check of `instance`, until the deadline or a failure of the transaction. */
  wait<T>(instance: ServiceInstance, work: T): Promise<Awaited<T>>;
  /** Starts the health check of each finished build that has not had one. Wait for each before taking the next. */
  checks(): Iterable<[instance: ServiceInstance, check: Promise<void>]>;
  /** Calls the stop hooks of old instances that must be closed before the commit. Returns those that have hooks. */
  stop(instances: readonly ServiceInstance[]): ServiceInstance[];
  /** The end of the stop hooks that `stop` has called for these instances, if any still run. Rejects at the deadline. */
  whenStopped(instances: readonly ServiceInstance[]): Promise<void> | undefined;
  /** Call it once the builds are in their slots. It calls the stop hooks of `retired`, and emits `swapped`. */
  commit(retired: readonly ServiceInstance[]): void;
  /** Call it after `commit`. It runs the start hooks of the builds, and returns a promise if one is async. That never rejects. */
  activate(): Promise<unknown> | undefined;
  /** Disposes the builds and all that depends on them. It rejects with an `AggregateError` if a disposer fails. */
  rollBack(): Promise<void>;
}

/** One name whose meaning a draft changes. */
export interface DefinitionChange {
  /** The container in which the name was registered or removed. */
  readonly container: Container;
  /** What the name stood for there. It may be an ancestor's service, which is now hidden. */
  readonly before: ServicePoint | undefined;
  readonly after: ServicePoint | undefined;
}

/** Changes to definitions that apply together, or not at all. */
export interface Draft {
  /** Stages what `block` registers. It may be async only with `isInBlock`, which tells its calls from the program's. */
  change(block: () => unknown, isInBlock?: () => boolean): Promise<void> | undefined;
  changes(): DefinitionChange[];
  /** The new services that `start()` would build. */
  eagerPoints(): ServicePoint[];
  /** The instances whose factories would get another answer from `optional`, `knows`, `has` or a search for a tag. */
  askersAmong(instances: readonly ServiceInstance[]): ServiceInstance[];
  /** A service that the draft removes, and that an instance reaches through `live`. */
  missedBy(instance: ServiceInstance): ServicePoint | undefined;
  /** Shows the changes to the program, or drops them. */
  end(isCommitted: boolean): void;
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
  /** Outside any scope, the factory of such an instance threw `absent()`. Neither `built` nor `failed` follows. */
  absent(instance: ServiceInstance): void;
  /** Outside any scope, a cached instance gained a dependency. */
  dependencyAdded(instance: ServiceInstance, dependency: ServiceInstance): void;
  /** A refresh, `dirty` or `evict` was committed, and retired these instances. Only the root's listeners hear it. */
  swapped(retired: readonly ServiceInstance[]): void;
  /** The stop hooks of an instance are about to run. */
  stopping(instance: ServiceInstance): void;
  /** Outside any scope, `dispose()` was called on a container. */
  closing(container: Container): void;
  /** Outside any scope, a start, refresh or disposal is about to run. */
  operation(operation: Operation): void;
}

/** The questions that `setHook` can answer. */
export interface NeedleHooks {
  /** In which scope should `live` look services up right now, if any? */
  currentScope(container: Container): Container | undefined;
  /** How does `work` run outside that scope? Asked for the factories and hooks of a service that outlives it. */
  leaveScope<T>(container: Container, work: () => T): T;
  /** Where does an error go that no caller waits for, such as that of a hook after a swap? By default, to the console. */
  backgroundError(error: unknown, container: Container): void;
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
  /** Returns the scope or thread that it is being used in, as far as that is known. */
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
