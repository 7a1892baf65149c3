import { type Container, NeedleError } from '@needle/core';
import {
  needsDisposal,
  peekThrough,
  releaseInstance,
  type ServiceInstance,
  whenOpenScopesEnd,
} from '@needle/core/plugin';
import { knownUsage, runningCalls } from './calls.js';
import type { Deadlines } from './deadlines.js';
import type { Dependents } from '../model/dependents.js';
import { Listeners } from '../features/listeners.js';
import { isUnusedProxy, namesOf, withDependencies } from '../model/instances.js';
import type { Settings } from '../model/settings.js';

/** The longest delay that timers take. Beyond it they fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** What loose ends of these instances may still need, if any of that can be closed under them. */
function neededByLooseEnds(instances: ServiceInstance[]): Set<ServiceInstance> {
  const needed = withDependencies(instances.filter((each) => knownUsage(each)?.hasLooseEnds));
  return [...needed].some((each) => needsDisposal(each) || isUnusedProxy(each)) ? needed : new Set();
}

function timeoutError(instances: ServiceInstance[], timeout: number): NeedleError {
  const busy = instances.filter((each) => knownUsage(each)?.callCount);
  const names = namesOf(busy.length ? busy : instances);
  const cause = busy.length
    ? 'A call has not ended.'
    : 'A scope, thread or call from before the swap has not ended. A long request can call stopHoldingDrains().';
  const list = names.map((name) => `"${name}"`).join(', ');
  return new NeedleError('TIMEOUT', `The old ${list} did not drain in ${timeout} ms, and will be disposed. ${cause}`, {
    path: names.slice(0, 1),
  });
}

/**
 * Disposes old instances once nothing uses them. Until then they stay on their container's list, so disposing the
 * container closes them too, in the right order.
 */
export class Drain {
  readonly listeners: Listeners;
  readonly #container: Container;
  readonly #graph: Dependents;
  readonly #timeout: number;
  readonly #grace: number;
  readonly #deadlines: Deadlines;
  readonly #report: (error: unknown) => void;
  readonly #retired = new WeakSet<ServiceInstance>();
  readonly #timers = new Set<() => void>();
  /** The disposal of each batch that has been given grace, with all that the batch uses. */
  readonly #lingering = new Map<Promise<void>, Set<ServiceInstance>>();
  #previous: Promise<void> | undefined;
  #isClosed = false;

  constructor(
    container: Container,
    graph: Dependents,
    settings: Settings,
    deadlines: Deadlines,
    report: (error: unknown) => void,
  ) {
    this.listeners = new Listeners(container, graph);
    this.#container = container;
    this.#graph = graph;
    this.#timeout = settings.drainTimeout;
    this.#grace = Math.min(settings.drainGrace, settings.drainTimeout);
    this.#deadlines = deadlines;
    this.#report = report;
  }

  has(instance: ServiceInstance): boolean {
    return this.#retired.has(instance);
  }

  /** Takes instances that are no longer handed out. If nothing holds them up, gives the promise of their disposal. */
  retire(instances: ServiceInstance[]): Promise<void> | undefined {
    if (!instances.length) return undefined;
    for (const instance of instances) {
      this.#retired.add(instance);
      this.listeners.retire(instance);
    }
    const earlier = [...this.#lingering].filter(([, used]) => instances.some((each) => used.has(each)));
    const needed = neededByLooseEnds(this.#grace ? instances : []);
    const lingers = (each: ServiceInstance): boolean => needed.has(each) || earlier.some(([, used]) => used.has(each));

    const scopes = whenOpenScopesEnd(this.#container);
    const prompt = instances.filter((each) => !lingers(each));
    const disposal = prompt.length ? this.#retirePromptly(prompt, scopes) : undefined;
    const dependents = prompt.length ? this.#previous : undefined;
    const lingering = instances.filter(lingers);
    if (lingering.length) {
      const pause = needed.size ? this.#wait(undefined, this.#grace) : undefined;
      const waits = [pause, scopes, this.#previous, ...earlier.map(([done]) => done)];
      const done: Promise<void> = this.#drained(this.#idle(waits, lingering), lingering)
        // Dependents go first, also after a timeout.
        .then(() => dependents)
        .then(() => (this.#isClosed ? undefined : this.dispose(lingering)))
        .finally(() => this.#lingering.delete(done));
      this.#lingering.set(done, withDependencies(lingering));
    }
    return disposal;
  }

  /** Resolves when the calls that are running on the instances now have ended. Gives nothing if there are none. */
  callsEnded(instances: ServiceInstance[]): Promise<void> | undefined {
    const calls = runningCalls(instances);
    return calls.length ? this.#drained(Promise.all(calls), instances) : undefined;
  }

  async dispose(instances: ServiceInstance[]): Promise<void> {
    this.listeners.leave(instances);
    const staying = this.#objectsThatStay(instances);
    for (const instance of instances) if (staying.has(peekThrough(instance.value))) releaseInstance(instance);
    await this.#deadlines.dispose(instances);
    for (const instance of instances) if (this.has(instance)) this.#graph.remove(instance);
  }

  /** Disposes instances that were never handed out. */
  discard(instances: ServiceInstance[]): Promise<void> {
    for (const instance of instances) this.#retired.add(instance);
    return this.dispose(instances);
  }

  /** Leaves what is left to the container. */
  close(): void {
    this.#isClosed = true;
    for (const end of this.#timers) end();
  }

  /** The objects of the instances that take the place of these. One that is the same object must not be disposed. */
  #objectsThatStay(leaving: ServiceInstance[]): Set<unknown> {
    const others = new Set<ServiceInstance | undefined>();
    for (const point of new Set(leaving.map((each) => each.point))) {
      for (const each of this.#graph.named(point)) if (each.status === 'ready' && !this.has(each)) others.add(each);
      // A value is not in the graph until something depends on it.
      others.add(point.container.point(point.name).pipeline.lifetime?.slot?.instance);
    }
    for (const instance of leaving) others.delete(instance);
    return new Set([...others].map((each) => peekThrough(each?.value)).filter((object) => Object(object) === object));
  }

  /** Starts on instances that need no grace. */
  #retirePromptly(instances: ServiceInstance[], scopes: Promise<void> | undefined): Promise<void> | undefined {
    // An earlier batch may still use what is in this one.
    const waits = [this.#previous, scopes, ...runningCalls(instances)].filter(Boolean);
    const done: Promise<void> = (async () => {
      if (waits.length) await this.#drained(this.#idleWithLateGrace(waits, instances), instances);
      // The caller of `dirty` may be about to look the service up again, which shows if the object is still in use.
      else await Promise.resolve();
      if (!this.#isClosed) await this.dispose(instances);
    })().finally(() => {
      if (this.#previous === done) this.#previous = undefined;
    });
    this.#previous = done;
    return waits.length ? undefined : done;
  }

  /** A call that was running at the swap may bring the first loose end, such as a stream. */
  async #idleWithLateGrace(waits: unknown[], instances: ServiceInstance[]): Promise<void> {
    await this.#idle(waits, instances);
    if (this.#grace && neededByLooseEnds(instances).size)
      await this.#idle([this.#wait(undefined, this.#grace)], instances);
  }

  async #idle(waits: unknown[], instances: ServiceInstance[]): Promise<void> {
    // Scopes and earlier calls can start more calls on an old instance.
    for (
      ;
      waits.length && instances.some((each) => this.#graph.named(each.point).has(each));
      waits = runningCalls(instances)
    ) {
      await Promise.allSettled(waits);
    }
  }

  async #drained(idle: Promise<unknown>, instances: ServiceInstance[]): Promise<void> {
    if (await this.#wait(idle, this.#timeout)) this.#report(timeoutError(instances, this.#timeout));
  }

  /** Waits for `event`, for the delay or for the container's disposal. Tells whether it was the delay. */
  #wait(event: Promise<unknown> | undefined, delay: number): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (isLate = false): void => {
        clearTimeout(timer);
        this.#timers.delete(end);
        resolve(isLate);
      };
      const timer = setTimeout(end, Math.min(delay, LONGEST_DELAY), true);
      this.#timers.add(end);
      void event?.then(() => end());
    });
  }
}
