import { onOutcome, peekThrough, type ServiceInstance } from '@needle/core/plugin';
import { shared } from '../model/shared.js';

/** Counts the calls of one period, so that their end can be awaited without a promise for each. */
interface Period {
  running: number;
  onEmpty?: () => void;
}

/** What proxies have seen of the use of one object. */
export class Usage {
  /** Something other than plain data has come out of it, outside a scope, and may still use it. */
  needsGrace = false;
  /** How many calls have not settled. */
  callCount = 0;
  #period: Period = { running: 0 };
  /** The end of all earlier periods. */
  #earlier: Promise<unknown> | undefined;
  /** The lazy thenables that are followed already, since a service may hand out the same one again and again. */
  #dormant: WeakSet<object> | undefined;

  /**
   * Counts a call as running for as long as its result is being waited for, and returns what its caller should get.
   * `onUnawaited` hears of a result that nobody waits for yet, and `onValue` of what it brings.
   */
  follow(result: object, onUnawaited: () => void, onValue: (value: unknown) => void): unknown {
    let period: Period | undefined;
    const end = (_error: unknown, value: unknown): void => {
      if (!period) return;
      onValue(value);
      this.callCount--;
      if (--period.running === 0) period.onEmpty?.();
    };
    const begin = (): void => {
      this.#dormant?.delete(result);
      this.callCount++;
      (period = this.#period).running++;
    };
    const watched = this.#dormant?.has(result) ? result : onOutcome(result, end, begin);
    if (!period) {
      (this.#dormant ??= new WeakSet()).add(result);
      onUnawaited();
    }
    return watched;
  }

  /** Resolves when the calls that are running now have settled. Returns nothing if there are none. */
  whenCallsEnd(): Promise<unknown> | undefined {
    if (!this.callCount) return (this.#earlier = undefined);
    const period = this.#period;
    if (!period.running) return this.#earlier;
    this.#period = { running: 0 };
    return (this.#earlier = Promise.all([this.#earlier, new Promise<void>((resolve) => (period.onEmpty = resolve))]));
  }
}

const usages = shared('usages', () => new WeakMap<object, Usage>());

/** The record of a real object. */
export function usageOf(object: object): Usage {
  let usage = usages.get(object);
  if (!usage) usages.set(object, (usage = new Usage()));
  return usage;
}

/** The record of an instance, if it has been used through a proxy. */
export const knownUsage = ({ value }: ServiceInstance): Usage | undefined => usages.get(peekThrough(value) as object);

/** The ends of the calls that have come through proxies of these instances and have not settled. */
export const runningCalls = (instances: ServiceInstance[]): Promise<unknown>[] =>
  instances.flatMap((instance) => knownUsage(instance)?.whenCallsEnd() ?? []);
