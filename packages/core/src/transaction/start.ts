import { limitWaits } from '../disposal/deadline.js';
import { DONE } from '../disposal/disposal.js';
import { clearUpAfter } from '../disposal/failed-builds.js';
import { stuckPath } from '../graph/waits.js';
import { buildError, cycleError, disposedError, isAbsence } from '../model/errors.js';
import { type Instance, isBuilding, listedIn, readyInstance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import type { State } from '../model/state.js';
import type { StartRecord } from '../model/tree.js';
import { viewOf } from '../model/view.js';
import { errorFor } from '../resolution/frames.js';
import { asyncNeeds, lookupOrWait } from '../resolution/resolve.js';
import type { StartOptions } from '../types/options.js';
import { isEager, pointsBelow } from './eager.js';
import { Transaction } from './transaction.js';

const START = { fullName: 'start()' };

/** One call of `start()`. Its builds are visible at once, and it undoes them if one fails. */
export class Start implements StartRecord {
  readonly transaction: Transaction;
  work: Promise<unknown> | undefined;
  readonly #options: StartOptions;

  constructor(state: State, options: StartOptions) {
    this.transaction = new Transaction(state, options);
    this.#options = options;
  }

  async run(): Promise<void> {
    const { transaction } = this;
    const { life } = transaction.state;
    try {
      while (life.start?.work && !life.closed) await this.#join(life.start as Start);
      if (life.closed) throw disposedError(START);
    } catch (error) {
      transaction.close();
      throw error;
    }
    // It takes over the builds that a failed start has spared.
    for (const instance of life.start?.transaction.builds ?? []) {
      transaction.adopt(instance);
      transaction.noteBuild(instance);
    }
    (life.start as Start | undefined)?.transaction.close();
    life.start = this;
    transaction.open();
    // A factory may call `start` before the next line has a promise to show.
    this.work = DONE;
    const outcome = this.#buildAll();
    if (this.work === DONE) this.work = outcome;
    await outcome;
  }

  /** Shares the outcome of a start that is under way. If that has failed, it only waits until all is closed. */
  #join({ transaction: earlier, work }: Start): Promise<unknown> {
    const { transaction } = this;
    const { state, timeout } = transaction;
    if (runtime.running?.transaction === earlier) throw cycleError([...stack, START]);
    if (earlier.status === 'undone') {
      const closing = listedIn(state).find((instance) => instance.disposal);
      return this.#explain(closing ? transaction.wait(closing, work) : transaction.race(work), closing);
    }
    if (timeout !== undefined && !(earlier.timeout! <= timeout)) {
      limitWaits(state, (earlier.timeout = timeout), (instance) => !instance.overlay);
    }
    return this.#explain(transaction.race(work), earlier.awaited);
  }

  async #buildAll(): Promise<void> {
    const { transaction } = this;
    const { state } = transaction;
    try {
      const eager = pointsBelow(state).filter(isEager);
      const first = eager.filter((point) => point.isAsync);
      if (this.#options.parallel) await Promise.all(first.map((point) => this.#build(point, point.owner)));
      else for (const point of first) await this.#build(point, point.owner);
      for (const point of eager) if (!point.isAsync) await this.#build(point, point.owner);
      const starting = transaction.commit();
      if (starting) await starting.catch((cause: unknown) => this.#throwAt(cause, transaction.awaited));
      if (transaction.failure) this.#throwAt(transaction.failure.error);
      transaction.close();
      state.life.start = undefined;
    } catch (error) {
      transaction.fail(error);
      await this.#rollBack((disposal) => clearUpAfter(error, disposal));
      throw error;
    }
  }

  async #build(point: Point, asker: State): Promise<void> {
    const { transaction } = this;
    const goOn = (): void => transaction.failure && this.#throwAt(transaction.failure.error, readyInstance(point));
    goOn();
    const needs = this.#options.parallel ? [...asyncNeeds(asker, point)] : [];
    if (needs.length) await Promise.all(needs.map((need) => this.#build(...need)));
    try {
      const pending = lookupOrWait(viewOf(asker, undefined), point);
      if (point.isAsync) await this.#wait(this.#buildOf(point), pending);
    } catch (error) {
      if (!isAbsence(error)) throw errorFor(point, error, [point]);
    }
    for (const [instance, check] of transaction.checks()) await this.#wait(instance, check);
    goOn();
  }

  /** The build that a lookup of `point` has just begun or joined. */
  #buildOf(point: Point): Instance {
    return point.cached?.slot
      ? point.cached
      : ([...this.transaction.builds].findLast((each) => each.point === point) ?? readyInstance(point));
  }

  #wait(instance: Instance, work: unknown): Promise<unknown> {
    return this.#explain(this.transaction.wait(instance, work), instance);
  }

  #explain(wait: Promise<unknown>, instance: Instance | undefined): Promise<unknown> {
    return wait.catch((cause: unknown) => this.#throwAt(cause, instance));
  }

  get #signal(): AbortSignal | undefined {
    return this.#options.signal as AbortSignal | undefined;
  }

  /** Throws `cause`. If that is the signal's reason, the error names the service that was holding the start up. */
  #throwAt(cause: unknown, instance?: Instance): never {
    const isReason = this.#signal?.aborted && cause === this.#signal.reason;
    throw isReason ? buildError(cause, instance ? stuckPath(instance) : [START]) : cause;
  }

  /** A build that the signal overtook is spared if nothing can stop it. It is undone when it ends, unless another start has taken it over. */
  async #rollBack(handle: (disposal: Promise<void>) => Promise<unknown>): Promise<void> {
    const { transaction } = this;
    const spares = (each: Instance): boolean => !!this.#signal?.aborted && isBuilding(each) && !each.attachment;
    const work = (this.work = handle(transaction.rollBack(spares)).then(() => {
      if (this.work === work) this.work = undefined;
    }));
    const again = (): unknown => transaction.builds.size && this.#rollBack((disposal) => disposal.catch(() => {}));
    for (const each of transaction.builds) if (isBuilding(each)) each.promise?.then(again, again);
    await work;
  }
}
