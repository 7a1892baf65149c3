import { namespaceOf } from '../container/point.js';
import { isWithin, lineage, NODE, STATE, type State, type View } from '../container/state.js';
import { emit } from '../plugins/events.js';
import { runtime } from '../runtime.js';
import { disown, type Instance } from './instance.js';
import { dependenciesFirst } from './order.js';

type Disposer = (this: unknown, value: unknown) => unknown;

const NOTHING = {};
const DONE = Promise.resolve();

/** The object behind any proxies. One that is not built, or that a proxy merely follows, is nothing to dispose. */
function ownedObject(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies.get(value as object));) {
    value = (!forwarding.moving && forwarding.peek()) || NOTHING;
  }
  return value;
}

function ownDisposer(value: unknown): Disposer | undefined {
  const disposable = value as Partial<AsyncDisposable & Disposable> | undefined;
  try {
    return disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose];
  } catch {
    // Some objects, such as validated settings, throw when a property that they lack is read.
    return undefined;
  }
}

/** Whether the service only passes on another service, or a container that it did not create. */
function isAlias(instance: Instance, value: View): boolean {
  if (Object(value) !== value) return false;
  if (STATE in value && (value[NODE] || isWithin(instance.state, value[STATE].home))) return true;
  return instance.dependencies.some((dependency) => ownedObject(dependency.value) === value);
}

function disposerOf(instance: Instance): Disposer | undefined {
  const value = ownedObject(instance.value);
  const disposer = value !== NOTHING && ((instance.point.options.dispose as Disposer) ?? ownDisposer(value));
  return disposer && !isAlias(instance, value as View) ? disposer : undefined;
}

async function disposeOne(instance: Instance, disposed: Set<unknown>): Promise<void> {
  const value = ownedObject(instance.value);
  const disposer = disposerOf(instance);
  if (!disposer || disposed.has(value)) return;
  if (Object(value) === value) disposed.add(value);
  await (disposer === instance.point.options.dispose ? disposer(value) : (disposer as () => unknown).call(value));
  emit(instance.state, 'disposed', instance.point, value);
}

/**
 * Disposes what `next` gives, and rejects with all failures together. Before each step it waits for the disposals
 * under way below `state`, since closing a server ends its requests. It takes only those that have begun by then, so
 * that a stream of requests cannot hold it up for ever.
 */
async function disposeInTurn(next: () => Instance | undefined, state?: State): Promise<void> {
  const disposed = new Set<unknown>();
  const errors: unknown[] = [];
  const names: string[] = [];
  for (;;) {
    if (state?.closing?.size) await Promise.all(state.closing);
    const instance = next();
    if (!instance) break;
    if (instance.index < 0) continue;
    try {
      // Whoever began to dispose it reports its failure.
      await (instance.disposal?.catch(() => {}) ?? (instance.disposal = disposeOne(instance, disposed)));
    } catch (error) {
      errors.push(error);
      names.push(instance.point.fullName);
    }
    instance.status = 'disposed';
    disown(instance);
  }
  if (errors.length) throw new AggregateError(errors, `Could not dispose "${names.join('", "')}".`);
}

/** Disposes instances, dependents first. */
export function disposeAll(instances: Iterable<Instance>): Promise<void> {
  const queue = dependenciesFirst(instances);
  return disposeInTurn(() => queue.pop());
}

/**
 * Gives a container's instances one by one, dependents first. Disposers may still look services up, so it takes in
 * what has been built meanwhile, and leaves in reach what has nothing to close.
 */
function disposalQueue(state: State): () => Instance | undefined {
  const { instances } = state.home;
  let queue: Instance[] = [];
  let checked = 0;
  return () => {
    if (checked < runtime.clock && instances.some((instance) => instance.time > checked)) {
      queue = dependenciesFirst(instances.filter((instance) => isWithin(instance.state, state)));
    }
    checked = runtime.clock;
    while (queue.length && !disposerOf(queue.at(-1)!)) queue.pop();
    return queue.pop();
  };
}

function close(state: State): void {
  state.closed = true;
  // A proxy may hold on to an instance that had no disposer.
  if (!state.scope) for (const instance of state.instances) instance.status = 'disposed';
  state.points?.forEach((point) => {
    const namespace = namespaceOf(point);
    if (namespace) close(namespace[STATE]);
  });
  const count = state.scope === state && state.scopeCount;
  if (count && !--count.open) count.onEmpty?.();
}

export function disposeContainer(state: State): Promise<void> {
  if (state.disposal) return state.disposal;
  state.disposal = DONE;
  if (!state.scope) emit(state, 'closing', state.container);

  // Most scopes hold nothing to dispose, and are spared the ordering and the awaiting.
  if (!state.closing?.size && !state.home.instances.some(disposerOf)) {
    close(state);
    return DONE;
  }
  const above = lineage(state.parent).map((each) => (each.container[STATE].closing ??= new Set()));
  const disposal = disposeInTurn(disposalQueue(state), state).finally(() => {
    for (const closing of above) closing.delete(state.disposal!);
    close(state);
  });
  state.disposal = disposal.catch(() => {});
  for (const closing of above) closing.add(state.disposal);
  return disposal.finally();
}
