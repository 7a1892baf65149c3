import { type Container, type ServiceName, type ServicePoint, unwrap } from '@needle/core';
import { isClosing, on, peekThrough, phaseOf, type ServiceInstance } from '@needle/core/plugin';
import { afterRealDelay } from '@needle/internal';
import type { Refresher } from '../engine/refresher.js';
import type { RefreshTree } from '../engine/tree.js';
import type { Dependents } from '../model/dependents.js';
import { instancePer } from '../model/lifetime.js';
import { shared } from '../model/shared.js';
import { EmitterListener, type Listener, type Source } from './listener.js';

const LONG_LIST = 32;

const objectOf = (instance: ServiceInstance): Source => peekThrough(instance.value) as Source;
const isOpen = ({ status }: ServiceInstance): boolean => status === 'ready' || status === 'building';

/** Whether the instance stands where the listener was added: a multiton's must have the same arguments. */
function isSuccessor({ point, slot, args = [] }: ServiceInstance, { origin }: Listener): boolean {
  if (instancePer(point) === 'container' || slot === origin!.slot) return true;
  // A refresh builds into another slot, with the old instance's list of arguments, or a copy for a new registration.
  const earlier = origin!.args;
  if (point === origin!.point) return args === earlier;
  return args.length === earlier?.length && args.every((each, index) => Object.is(each, earlier[index]));
}

/** The listeners that were added through the moving proxies of one tree. Each new instance gets them when it is built. */
export class Listeners {
  readonly #root: Container;
  readonly #tree: RefreshTree;
  readonly #graph: Dependents;
  // By name, so that they outlast a registration.
  readonly #byService = new WeakMap<Container, Map<ServiceName, Set<Listener>>>();
  readonly #byOwner = new WeakMap<ServiceInstance, Set<Listener>>();
  readonly #byHandler = new WeakMap<object, Set<Listener>>();
  readonly #sweeps = new WeakMap<object, { atSize: number; isDue: boolean }>();
  #isFollowing = false;

  constructor(root: Container, tree: RefreshTree) {
    this.#root = root;
    this.#tree = tree;
    this.#graph = tree.graph;
  }

  /** The listeners of a service that call `handler` and are on `object`, oldest first. */
  find(point: ServicePoint, object: Source, handler: unknown): Listener[] {
    const all = this.#of(point);
    return [...(this.#byHandler.get(handler as object) ?? [])].filter(
      (each) => all.has(each) && each.objects.has(object),
    );
  }

  /** Takes note of a listener that has just been put on `object`, and puts it on any successor that is built already. */
  add(point: ServicePoint, object: Source, listener: Listener): void {
    const instances = [...this.#graph.named(point)].filter((each) => each.status === 'ready');
    const index = instances.findIndex((each) => objectOf(each) === object);
    // What a thread has in the service's place ends with that thread.
    if (index < 0) return;
    listener.setOrigin(instances[index]!);
    listener.objects.set(object, false);
    this.#keep(point, listener);
    for (const later of instances.slice(index + 1))
      if (isSuccessor(later, listener)) carry(listener, unwrap(later.value));
    this.#sweep(point);
  }

  /**
   * An emitter does not say when a listener leaves it, as by `this.off(...)`. So a long list is reconciled whenever it
   * has doubled, and once a second.
   */
  #sweep(point: ServicePoint): void {
    const listeners = this.#of(point);
    if (listeners.size < LONG_LIST) return;
    const sweep = entry(this.#sweeps, listeners, () => ({ atSize: 0, isDue: false }));
    if (listeners.size >= sweep.atSize) {
      this.reconcile(point);
      sweep.atSize = listeners.size * 2;
    }
    if (sweep.isDue) return;
    sweep.isDue = true;
    const again = (): void => {
      Object.assign(sweep, { atSize: 0, isDue: false });
      if (!isClosing(point.container)) this.#sweep(point);
    };
    // A timer that repeats would keep a test runner's fake clock busy for ever.
    afterRealDelay(1000, again);
  }

  /** Forgets the listeners that have left one of their emitters by some other way than a proxy. */
  reconcile(point: ServicePoint): void {
    const listeners = this.#of(point);
    if (!listeners.size) return;
    const instances = [...this.#graph.named(point)].filter(isOpen);
    const open = new Set(instances.map(objectOf));
    for (const listener of listeners) {
      // Each successor has either the slot or the arguments of the one before it, so the origin must move along.
      for (const each of instances)
        if (phaseOf(each) === 'current' && isSuccessor(each, listener)) listener.setOrigin(each);
      for (const object of listener.objects.keys()) if (!open.has(object)) listener.objects.delete(object);
      if (listener.owner && !isOpen(listener.owner)) this.#disown(listener);
    }
    for (const object of open) {
      const left = new Map<unknown, unknown[]>();
      for (const listener of listeners) {
        if (!(listener instanceof EmitterListener) || !listener.objects.has(object)) continue;
        const { type, handler, attached } = listener;
        if (!left.has(type)) left.set(type, [...(object.listeners!(type) as unknown[])]);
        const index = left.get(type)!.findIndex((each) => each === handler || each === attached);
        if (index < 0) listener.end(object);
        else left.get(type)!.splice(index, 1);
      }
    }
  }

  /** The instance is no longer handed out, so what it added is for its successor to add again. */
  #retire(instance: ServiceInstance): void {
    for (const listener of this.#byOwner.get(instance) ?? []) this.#disown(listener);
  }

  /** Needle is about to close the instances. A listener that heard that might take it for an outage, and ask for another refresh. */
  #leave(instances: ServiceInstance[]): void {
    for (const instance of instances) {
      const { point } = instance;
      if (!this.#of(point).size) continue;
      this.reconcile(point);
      const object = objectOf(instance);
      const others = [...this.#graph.named(point)].filter((each) => isOpen(each) && !instances.includes(each));
      if (others.some((each) => objectOf(each) === object)) continue;
      for (const listener of this.#of(point)) if (listener.objects.delete(object)) listener.leave(object);
    }
  }

  #of({ container, name }: ServicePoint): ReadonlySet<Listener> {
    return this.#byService.get(container)?.get(name) ?? NONE;
  }

  #keep({ container, name }: ServicePoint, listener: Listener): void {
    const services = entry(this.#byService, container, () => new Map<ServiceName, Set<Listener>>());
    const create = (): Set<Listener> => new Set();
    const sets = [entry(services, name, create), entry(this.#byHandler, listener.handler as object, create)];
    if (listener.owner) sets.push(entry(this.#byOwner, listener.owner, create));
    for (const set of sets) set.add(listener);
    listener.onEnd = () => sets.forEach((set) => set.delete(listener));
    // Listening to builds slows them all, so it waits for the first listener.
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    on(this.#root, 'built', (point, value) => this.#welcome(point, value));
    on(this.#root, 'swapped', (retired) => {
      for (const each of retired) this.#retire(each);
      for (const point of new Set(retired.map((each) => each.point))) this.reconcile(point);
    });
    on(this.#root, 'stopping', (instance) => phaseOf(instance) === 'retired' && this.#leave([instance]));
    this.#tree.closer.listeners.add((instances) => this.#leave(instances));
  }

  #welcome(point: ServicePoint, value: unknown): void {
    if (!this.#of(point).size) return;
    const instance = [...this.#graph.named(point)].findLast((each) => each.value === value);
    if (!instance?.slot) return;
    this.reconcile(point);
    for (const listener of [...this.#of(point)]) if (isSuccessor(instance, listener)) carry(listener, unwrap(value));
  }

  /** Takes back the copies. The one that the owner added itself is its own to remove. */
  #disown(listener: Listener): void {
    for (const [object, isCarried] of listener.objects) if (!isCarried) listener.objects.delete(object);
    listener.end();
  }
}

const listenersOfTrees = shared('listenersOfTrees', () => new WeakMap<RefreshTree, Listeners>());

export const listenersOf = ({ container, tree }: Refresher): Listeners =>
  entry(listenersOfTrees, tree, () => new Listeners(container.root, tree));

const NONE: ReadonlySet<Listener> = new Set();

function entry<K, V>(map: { get(key: K): V | undefined; set(key: K, value: V): unknown }, key: K, create: () => V): V {
  let value = map.get(key);
  if (!value) map.set(key, (value = create()));
  return value;
}

function carry(listener: Listener, object: unknown): void {
  if (!listener.fits(object) || listener.objects.has(object)) return;
  listener.objects.set(object, true);
  listener.addTo(object);
}
