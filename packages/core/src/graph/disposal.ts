import { isWithin, type State } from '../container/state.js';
import { emit } from '../plugins/events.js';
import { disposerOf, instancesInside, ownedObject } from './disposers.js';
import { addOnce, recordDependency } from './edges.js';
import { disown, type Instance } from './instance.js';
import { dependenciesFirst } from './order.js';

export const DONE = Promise.resolve();

/**
 * One run of disposers, dependents first. It goes on in the same tick for as long as they are synchronous, which
 * spares most requests every promise.
 */
export class Disposal {
  /** The container that is being disposed, if it is one and not just some instances. */
  readonly state: State | undefined;
  /** What is left to do, last first. */
  queue: Instance[];
  queuedAt = 0;
  isWaiting = false;
  readonly disposed: unknown[] = [];
  failures: [name: string, error: unknown][] | undefined = undefined;

  constructor(state: State | undefined, queue: Instance[]) {
    this.state = state;
    this.queue = queue;
  }

  /** Runs disposers until it must wait, and gives what to wait for. At the end it gives nothing. */
  advance(): Promise<unknown> | undefined {
    for (const { state } = this; ;) {
      // Closing a server ends its requests, and their scopes come first. It waits only for those that have begun to
      // close by now, so that a stream of requests cannot hold it up for ever.
      this.isWaiting = !this.isWaiting && !!state?.closing?.size;
      if (this.isWaiting) return Promise.all(state!.closing!);
      if (state !== undefined && this.queuedAt < state.home.builtAt) this.enqueue(state);
      const instance = this.queue.pop();
      if (instance === undefined) return undefined;
      const pending = this.close(instance);
      if (pending !== undefined) return pending;
    }
  }

  /** Runs all that is left after `pending`. `onEnd` follows in the same tick, so that no build can land in between. */
  async complete(pending: Promise<unknown> | undefined, onEnd?: () => void): Promise<void> {
    try {
      for (; pending; pending = this.advance()) await pending;
    } finally {
      onEnd?.();
    }
    if (this.failures) {
      const names = this.failures.map(([name]) => name).join('", "');
      throw new AggregateError(
        this.failures.map(([, error]) => error),
        `Could not dispose "${names}".`,
      );
    }
  }

  /** Takes in the container's instances. Disposers may still look services up, so this can be needed again. */
  enqueue(state: State): void {
    const { home } = state;
    const own = state === home ? home.instances : home.instances.filter((each) => isWithin(each.state, state));
    this.queue = own.filter(disposerOf);
    this.queuedAt = home.builtAt;
    if (this.queue.length < 2) return;
    for (const instance of this.queue) adoptEdges(instance, instance);
    this.queue = dependenciesFirst(own);
  }

  close(instance: Instance): Promise<unknown> | undefined {
    if (instance.index < 0) return undefined;
    // Whoever began to dispose it reports its failure.
    if (instance.disposal !== undefined) return instance.disposal;
    const disposer = disposerOf(instance);
    // In a container, what has nothing to close stays in reach of the disposers that follow.
    if (disposer === undefined) return this.state ? undefined : retire(instance);
    const value = ownedObject(instance.value);
    if (Object(value) === value && !addOnce(this.disposed, value)) return retire(instance);

    instance.disposal = DONE;
    let result;
    try {
      result = disposer === instance.point.options.dispose ? disposer(value) : (disposer as () => unknown).call(value);
      if (result === undefined) return this.closed(instance, value);
    } catch (error) {
      return this.failed(instance, error);
    }
    return (instance.disposal = Promise.resolve(result)
      .then(() => this.closed(instance, value))
      .catch((error: unknown) => this.failed(instance, error)));
  }

  closed(instance: Instance, value: unknown): undefined {
    emit(instance.state, 'disposed', instance.point, value);
    return retire(instance);
  }

  failed(instance: Instance, error: unknown): undefined {
    (this.failures ??= []).push([instance.point.fullName, error]);
    return retire(instance);
  }
}

/** Makes a service that is a container depend on all that its own services use. */
function adoptEdges(keeper: Instance, container: Instance): void {
  for (const inner of instancesInside(container)) {
    for (const dependency of inner.dependencies) recordDependency(keeper, dependency);
    adoptEdges(keeper, inner);
  }
}

function retire(instance: Instance): undefined {
  instance.status = 'disposed';
  disown(instance);
}
