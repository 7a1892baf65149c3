import { namespaceOf } from '../container/point.js';
import { isWithin, NODE, STATE, type State, type View } from '../container/state.js';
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

function disposerOf(instance: Instance, value: unknown): Disposer | undefined {
  const disposable = value as Partial<AsyncDisposable & Disposable> | undefined;
  return value === NOTHING
    ? undefined
    : ((instance.point.options.dispose as Disposer) ??
        disposable?.[Symbol.asyncDispose] ??
        disposable?.[Symbol.dispose]);
}

/** Whether the service only passes on another service, or a container that it did not create. */
function isAlias(instance: Instance, value: View): boolean {
  if (value[STATE] && (value[NODE] || isWithin(instance.state, value[STATE].home))) return true;
  return instance.dependencies.some((dependency) => ownedObject(dependency.value) === value);
}

async function disposeOne(instance: Instance, disposed: Set<unknown>): Promise<void> {
  const value = ownedObject(instance.value);
  const disposer = disposerOf(instance, value);
  if (!disposer) return;
  if (Object(value) === value) {
    if (disposed.has(value) || isAlias(instance, value as View)) return;
    disposed.add(value);
  }
  await (disposer === instance.point.options.dispose ? disposer(value) : (disposer as () => unknown).call(value));
  emit(instance.state, 'disposed', instance.point, value);
}

/**
 * Disposes instances, dependents first, and rejects with all failures together. Disposers may still look services up,
 * so `latecomers` is asked after each one for what has been built meanwhile.
 */
export async function disposeAll(
  instances: Iterable<Instance>,
  latecomers?: () => Instance[] | undefined,
): Promise<void> {
  const disposed = new Set<unknown>();
  const errors: unknown[] = [];
  const names: string[] = [];
  let queue = dependenciesFirst(instances);
  for (let instance; (instance = queue.pop());) {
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
    const all = latecomers?.();
    if (all) queue = dependenciesFirst(all);
  }
  if (errors.length) throw new AggregateError(errors, `Could not dispose "${names.join('", "')}".`);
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

  const { instances } = state.home;
  // Most scopes hold nothing to dispose, and are spared the ordering and the awaiting.
  if (!instances.some((instance) => disposerOf(instance, ownedObject(instance.value)))) {
    close(state);
    return DONE;
  }
  const own = (): Instance[] => instances.filter((instance) => isWithin(instance.state, state));
  let checked = runtime.clock;
  const disposal = disposeAll(own(), () => {
    const since = checked;
    checked = runtime.clock;
    return checked > since && instances.some((instance) => instance.time > since) ? own() : undefined;
  }).finally(() => close(state));
  state.disposal = disposal.catch(() => {});
  return disposal.finally();
}
