import { limitWaits } from '../disposal/deadline.js';
import { clearUpAfter, DONE } from '../disposal/disposal.js';
import { stuckPath } from '../graph/waits.js';
import { buildError, cycleError, disposedError, isAbsence } from '../model/errors.js';
import { type Instance, isBuilding, listedIn, readyInstance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { isWithin, type State } from '../model/state.js';
import { Status } from '../model/tree.js';
import { viewOf } from '../model/view.js';
import { errorFor } from '../resolution/frames.js';
import { asyncNeeds, lookupOrWait } from '../resolution/resolve.js';
import { isEager, pointsBelow } from './eager.js';
import { Transaction } from './transaction.js';

const START = { fullName: 'start()' };

/** One call of `start()`. It owns the builds in its container that are not staged. They are visible at once. */
export class Start extends Transaction {
  declare work: Promise<unknown> | undefined;

  covers({ state, overlay }: Instance): boolean {
    const { madeIn } = state.home;
    return (
      overlay === madeIn?.overlay &&
      (madeIn === this || (state.home === this.state.home && isWithin(state, this.state)))
    );
  }

  async run(isParallel: boolean | undefined): Promise<void> {
    const { life } = this.state;
    try {
      while (life.start?.work && !life.closed) await this.#join(life.start as Start);
      if (life.closed) throw disposedError(START);
    } catch (error) {
      this.close();
      throw error;
    }
    // It takes over the builds that a failed start has spared.
    for (const instance of life.start?.builds ?? []) {
      this.adopt(instance);
      this.noteBuild(instance);
    }
    (life.start as Start | undefined)?.close();
    life.start = this;
    this.open();
    // A factory may call `start` before the next line has a promise to show.
    this.work = DONE;
    const outcome = this.#buildAll(isParallel);
    if (this.work === DONE) this.work = outcome;
    await outcome;
  }

  /** Shares the outcome of a start that is under way. If that has failed, it only waits until all is closed. */
  #join(earlier: Start): Promise<unknown> {
    const { state, timeout } = this;
    const { work } = earlier;
    if (runtime.running?.transaction === earlier) throw cycleError([...stack, START]);
    if (earlier.status === Status.Undone) {
      const closing = listedIn(state).find((instance) => instance.disposal);
      return this.#explain(closing ? this.wait(closing, work) : this.race(work), closing);
    }
    if (timeout !== undefined && !(earlier.timeout! <= timeout)) {
      limitWaits(state, (earlier.timeout = timeout), (instance) => !instance.overlay);
    }
    return this.#explain(this.race(work), earlier.awaited);
  }

  async #buildAll(isParallel: boolean | undefined): Promise<void> {
    const build = async (point: Point, asker: State): Promise<void> => {
      const goOn = (): void => this.failure && this.#throwAt(this.failure.error, readyInstance(point));
      goOn();
      const needs = isParallel ? [...asyncNeeds(asker, point)] : [];
      if (needs.length) await Promise.all(needs.map((need) => build(...need)));
      try {
        const pending = lookupOrWait(viewOf(asker, undefined), point);
        if (point.isAsync) await this.#wait(this.#buildOf(point), pending);
      } catch (error) {
        if (!isAbsence(error)) throw errorFor(point, error, [point]);
      }
      for (const check of this.checks()) await this.#wait(...check);
      goOn();
    };
    // A service may have been registered again or removed by the time that its turn comes.
    const buildCurrent = ({ owner, name }: Point): unknown => {
      const point = owner.definitions.points!.get(name);
      return point && isEager(point) && build(point, owner);
    };
    try {
      const eager = pointsBelow(this.state).filter(isEager);
      const first = eager.filter((point) => point.isAsync);
      if (isParallel) await Promise.all(first.map(buildCurrent));
      else for (const point of first) await buildCurrent(point);
      for (const point of eager) if (!point.isAsync) await buildCurrent(point);
      const starting = this.commit();
      if (starting) await starting.catch((cause: unknown) => this.#throwAt(cause, this.awaited));
      if (this.failure) this.#throwAt(this.failure.error);
      this.close();
      this.state.life.start = undefined;
    } catch (error) {
      this.fail(error);
      await this.#undo(error);
      throw error;
    }
  }

  /** The build that a lookup of `point` has just begun or joined. */
  #buildOf(point: Point): Instance {
    return point.cached?.slot
      ? point.cached
      : ([...this.builds].findLast((each) => each.point === point) ?? readyInstance(point));
  }

  #wait(instance: Instance, work: unknown): Promise<unknown> {
    return this.#explain(this.wait(instance, work), instance);
  }

  #explain(wait: Promise<unknown>, instance: Instance | undefined): Promise<unknown> {
    return wait.catch((cause: unknown) => this.#throwAt(cause, instance));
  }

  /** Throws `cause`. If that is the signal's reason, the error names the service that was holding the start up. */
  #throwAt(cause: unknown, instance?: Instance): never {
    const isReason = this.signal?.aborted && cause === this.signal.reason;
    throw isReason ? buildError(cause, instance ? stuckPath(instance) : [START]) : cause;
  }

  /**
   * Rolls back after `error`. A build that the signal overtook is spared if nothing can stop it. It is undone when it
   * ends, unless another start has taken it over, and then no caller is left to learn of a disposer that fails.
   */
  #undo(error: unknown): Promise<unknown> {
    const spares = (each: Instance): boolean => !!this.signal?.aborted && isBuilding(each) && !each.attachment;
    const work = (this.work = clearUpAfter(error, this.rollBack(spares)).then(() => {
      if (this.work === work) this.work = undefined;
    }));
    const again = (): unknown => this.builds.size && this.#undo({});
    for (const each of this.builds) if (isBuilding(each)) each.promise?.then(again, again);
    return work;
  }
}
