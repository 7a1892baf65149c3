import { NeedleError } from '@needle/core';
import { labelOf, needsDisposal, type ServiceInstance, whenOpenScopesEnd } from '@needle/core/plugin';
import { LONGEST_DELAY } from '@needle/internal';
import type { Dependents } from '../model/dependents.js';
import type { Installation } from '../model/installation.js';
import { isUnusedProxy, namesOf, withDependencies } from '../model/instances.js';
import { knownUsage, runningCalls } from './calls.js';
import type { Closer } from './disposal.js';

/** What must stay open during the grace of these instances, if any of that has something to close. */
function neededDuringGrace(instances: ServiceInstance[]): Set<ServiceInstance> {
  const needed = withDependencies(instances.filter((each) => knownUsage(each)?.needsGrace));
  return [...needed].some((each) => needsDisposal(each) || isUnusedProxy(each)) ? needed : new Set();
}

function timeoutError(instances: ServiceInstance[], timeout: number): NeedleError {
  const busy = instances.filter((each) => knownUsage(each)?.callCount);
  const late = busy.length ? busy : instances;
  const cause = busy.length
    ? 'A call has not ended.'
    : 'A scope, thread or call from before the swap has not ended. A long request can call stopHoldingDrains().';
  const list = [...new Set(late.map((each) => (each.args?.length ? labelOf(each) : `"${each.point.fullName}"`)))].join(
    ', ',
  );
  return new NeedleError('TIMEOUT', `The old ${list} did not drain in ${timeout} ms, and will be disposed. ${cause}`, {
    path: namesOf(late).slice(0, 1),
  });
}

const graceOf = ({ settings }: Installation): number => Math.min(settings.drainGrace, settings.drainTimeout);

/** Waits for `event`, for the delay or for the container's disposal. Resolves to whether it was the delay. */
export function waitAtMost(
  delay: number,
  { onClose, isClosed }: Installation,
  event?: Promise<unknown>,
): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (isLate = false): void => {
      clearTimeout(timer);
      onClose.delete(end);
      resolve(isLate);
    };
    const timer = setTimeout(end, Math.min(delay, LONGEST_DELAY), true);
    onClose.add(end);
    if (isClosed) end();
    void event?.then(() => end());
  });
}

async function drained(
  idle: Promise<unknown>,
  instances: ServiceInstance[],
  installation: Installation,
): Promise<void> {
  const { drainTimeout } = installation.settings;
  if (await waitAtMost(drainTimeout, installation, idle)) installation.report(timeoutError(instances, drainTimeout));
}

/** Resolves when the calls that are running on the instances now have ended. Returns nothing if there are none. */
export function callsEnded(instances: ServiceInstance[], installation: Installation): Promise<void> | undefined {
  const calls = runningCalls(instances);
  return calls.length ? drained(Promise.all(calls), instances, installation) : undefined;
}

/**
 * Disposes retired instances once nothing uses them. Until then they stay on their container's list, so disposing the
 * container closes them too, in the right order.
 */
export class Drain {
  readonly #graph: Dependents;
  readonly #closer: Closer;
  /** The disposal of each batch that has been given grace, with all that the batch uses. */
  readonly #lingering = new Map<Promise<void>, Set<ServiceInstance>>();
  #previous: Promise<void> | undefined;

  constructor(graph: Dependents, closer: Closer) {
    this.#graph = graph;
    this.#closer = closer;
  }

  /** Takes instances that are no longer handed out. If nothing holds them up, returns the promise of their disposal. */
  add(instances: ServiceInstance[], installation: Installation): Promise<void> | undefined {
    if (!instances.length) return undefined;
    const grace = graceOf(installation);
    const earlier = [...this.#lingering].filter(([, used]) => instances.some((each) => used.has(each)));
    const needed = neededDuringGrace(grace ? instances : []);
    const lingers = (each: ServiceInstance): boolean => needed.has(each) || earlier.some(([, used]) => used.has(each));

    const scopes = whenOpenScopesEnd(installation.container);
    const prompt = instances.filter((each) => !lingers(each));
    const disposal = prompt.length ? this.#addWithoutGrace(prompt, scopes, installation) : undefined;
    const dependents = prompt.length ? this.#previous : undefined;
    const lingering = instances.filter(lingers);
    if (lingering.length) {
      const pause = needed.size ? waitAtMost(grace, installation) : undefined;
      const waits = [pause, scopes, this.#previous, ...earlier.map(([done]) => done)];
      const done: Promise<void> = drained(this.#idle(waits, lingering), lingering, installation)
        // Dependents go first, also after a timeout.
        .then(() => dependents)
        .then(() => this.#dispose(lingering, installation))
        .finally(() => this.#lingering.delete(done));
      this.#lingering.set(done, withDependencies(lingering));
    }
    return disposal;
  }

  #addWithoutGrace(
    instances: ServiceInstance[],
    scopes: Promise<void> | undefined,
    installation: Installation,
  ): Promise<void> | undefined {
    // An earlier batch may still use what is in this one.
    const waits = [this.#previous, scopes, ...runningCalls(instances)].filter(Boolean);
    const done: Promise<void> = (async () => {
      if (waits.length) await drained(this.#idleWithLateGrace(waits, instances, installation), instances, installation);
      // The caller of `dirty` may be about to look the service up again, which shows if the object is still in use.
      else await Promise.resolve();
      await this.#dispose(instances, installation);
    })().finally(() => {
      if (this.#previous === done) this.#previous = undefined;
    });
    this.#previous = done;
    return waits.length ? undefined : done;
  }

  async #dispose(instances: ServiceInstance[], installation: Installation): Promise<void> {
    // A container that is being disposed closes what is left.
    if (installation.isClosed) return;
    await this.#closer.dispose(instances, installation);
    for (const instance of instances) this.#graph.remove(instance);
  }

  /** A call that was running at the swap may be the first to return something other than data, such as a stream. */
  async #idleWithLateGrace(waits: unknown[], instances: ServiceInstance[], installation: Installation): Promise<void> {
    const grace = graceOf(installation);
    await this.#idle(waits, instances);
    if (grace && neededDuringGrace(instances).size) await this.#idle([waitAtMost(grace, installation)], instances);
  }

  async #idle(waits: unknown[], instances: ServiceInstance[]): Promise<void> {
    const isOpen = (): boolean => instances.some((each) => this.#graph.named(each.point).has(each));
    // Scopes and earlier calls can start more calls on an old instance.
    for (; waits.length && isOpen(); waits = runningCalls(instances)) await Promise.allSettled(waits);
  }
}
