import { addOnce } from '../graph/add-once.js';
import { dependenciesFirst } from '../graph/order.js';
import { forKey } from '../model/errors.js';
import { emit, markEnded } from '../model/events.js';
import { type Instance, list, readyInstance, unlist } from '../model/instance.js';
import type { Failure, Life } from '../model/parts.js';
import { runtime } from '../model/runtime.js';
import { lineage } from '../model/state.js';
import type { Closer } from '../model/tree.js';
import { waitFor } from './deadline.js';
import { disposerOf, isObject, ownedObject } from './disposers.js';

export const DONE = Promise.resolve();

type Step = () => unknown;

/** Node's servers reject a second `close()`. Socket.IO, a cluster or a stop hook may have made the first. */
function unlessClosed(error: unknown): void {
  if ((error as { code?: unknown } | undefined)?.code !== 'ERR_SERVER_NOT_RUNNING') throw error;
}

/** A container that is disposed with a timeout waits for what closes below it, so its limit holds there too. */
const limitAbove = ({ state }: Instance): Life['limit'] =>
  lineage(state).findLast(({ life }) => life.limit)?.life.limit;

/**
 * One run of disposers. It goes on in the same tick for as long as they are synchronous, which spares most requests
 * every promise: a method returns one only if there is something to wait for.
 */
export class Disposal implements Closer {
  readonly timeout: number | undefined;
  readonly failures: Failure[] = [];
  /** Several services may return one object, which is closed once. */
  readonly closedObjects: unknown[] = [];

  constructor(timeout?: number) {
    this.timeout = timeout;
  }

  /** Stops and then closes instances, dependents first. Before each one it waits for what `pause` returns. */
  async closeAll(instances: Iterable<Instance>, pause?: () => Promise<unknown> | undefined): Promise<void> {
    const ordered = dependenciesFirst(instances).reverse();
    // These go first and at once, so that none can finish among the others.
    for (const instance of ordered) {
      if (instance.status !== 'building') continue;
      giveUp(instance);
      instance.attachment?.controller?.abort();
    }
    let pending = ordered.find(({ state }) => state.tree.hooks)?.state.tree.hooks!.stop(ordered, this);
    if (pending) await pending;
    for (const instance of ordered) {
      if ((pending = pause?.())) await pending;
      if ((pending = this.close(instance))) await pending;
    }
  }

  /** Fires the instance's signal, and runs its disposer and then its clean-ups. A build under way is given up. */
  close(instance: Instance, disposer = disposerOf(instance)): Promise<unknown> | undefined {
    if (instance.disposal !== undefined) return this.join(instance, instance.disposal);
    if (instance.status === 'building') giveUp(instance);
    const { attachment, isListed } = instance;
    if (!isListed && attachment === undefined) return undefined;

    instance.disposal = DONE;
    const steps = attachment?.cleanUps ?? [];
    const value = ownedObject(instance.value);
    if (isListed && disposer && (!isObject(value) || addOnce(this.closedObjects, value))) {
      const closed = (): void => emit(instance.state, 'disposed', instance.point, value);
      steps.push(() => {
        const result =
          disposer === instance.point.settings.dispose ? disposer(value) : Reflect.apply(disposer, value, []);
        return result === undefined ? closed() : Promise.resolve(result).catch(unlessClosed).then(closed);
      });
    }
    attachment?.controller?.abort();
    return this.run(instance, steps);
  }

  /** Waits for a disposal that someone else began, and whose failure they report. */
  join(instance: Instance, disposal: Promise<unknown>): Promise<unknown> {
    return this.timeout === undefined ? disposal : waitFor(instance, disposal, this.timeout).catch(() => {});
  }

  /** Runs the steps, last first. One that fails or is stuck does not keep the others from running. */
  run(instance: Instance, steps: Step[]): Promise<unknown> | undefined {
    for (let step; (step = steps.pop()) !== undefined;) {
      try {
        const result = step();
        if (result !== undefined)
          return (instance.disposal = this.wait(instance, result).then(() => this.run(instance, steps)));
      } catch (error) {
        this.fail(instance, error);
      }
    }
    unlist(instance);
    if (instance.status === 'ready') markEnded(instance, 'disposed');
    return undefined;
  }

  wait(instance: Instance, work: unknown): Promise<void> {
    return waitFor(instance, work, this.timeout ?? limitAbove(instance)?.timeout).then(
      () => {},
      (error: unknown) => this.fail(instance, error),
    );
  }

  fail(instance: Instance, error: unknown): void {
    const failure: Failure = [`"${instance.point.fullName}"${forKey(instance)}`, error];
    this.failures.push(failure);
    if ((error as { code?: unknown } | undefined)?.code === 'TIMEOUT')
      addOnce(limitAbove(instance)?.failures ?? [], failure);
  }

  /** Throws all failures together. */
  report(action = 'dispose'): void {
    const { failures } = this;
    if (!failures.length) return;
    const names = [...new Set(failures.map(([name]) => name))].join(', ');
    throw new AggregateError(
      failures.map(([, error]) => error),
      `Could not ${action} ${names}.`,
    );
  }
}

/** Takes an unfinished build out of its slot, so that it is never handed out. */
export function giveUp(instance: Instance): void {
  if (instance.slot?.instance === instance && !instance.absence) instance.slot.instance = undefined;
  markEnded(instance, 'failed');
}

/** Disposes instances, dependents first, and rejects with all failures together. */
export async function disposeAll(instances: Iterable<Instance>, timeout?: number): Promise<void> {
  const disposal = new Disposal(timeout);
  await disposal.closeAll(instances);
  disposal.report();
}

/** Runs `disposal`, which clears up after `error`. If that fails too, the error carries its failure. */
export const clearUpAfter = (error: unknown, disposal: Promise<void>): Promise<unknown> =>
  disposal.catch((disposalError: unknown) => Object.assign(error as object, { disposalError }));

/** Disposes a value that the factory of `build` has made from the instances `held`, and that nobody gets. */
export function disposeUnwanted(build: Instance, value: unknown, held = build.dependencies): Promise<void> {
  const { point, state } = build;
  const unwanted = readyInstance(point, { state, value, held, slot: { instance: undefined }, time: ++runtime.clock });
  list(unwanted);
  return asCleanUpOf(build, disposeAll([unwanted]));
}

/** Has the rollback that takes `build` wait for `work`, before it closes what that build depends on. */
export function asCleanUpOf<T>(build: Instance, work: Promise<T>): Promise<T> {
  const cleanUps = (build.transaction ?? build.holder?.transaction)?.cleanUps;
  const forget = (): unknown => cleanUps?.delete(ended);
  const ended = work.then(forget, forget);
  cleanUps?.set(ended, build);
  return work;
}
