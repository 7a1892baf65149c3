import { isPromise } from '@needle/core/plugin';
import { refuse } from './refuse.js';

type AnyFunction = (...args: never) => unknown;
type ResultOf<F> = F extends (...args: never) => infer Result ? Result : never;

/** The arguments that suit all of the functions `F`. */
type ArgumentsFor<F> = [F] extends [(...args: infer Args) => unknown] ? Args : never;

type Gathered<Results extends readonly unknown[]> = [Extract<Results[number], Promise<unknown>>] extends [never]
  ? Results
  : Promise<{ [I in keyof Results]: Awaited<Results[I]> }>;

type Call<Functions extends readonly unknown[]> = (
  ...args: ArgumentsFor<Functions[number]>
) => Gathered<{ -readonly [I in keyof Functions]: ResultOf<Functions[I]> }>;

type Member<Values extends readonly unknown[]> = Values[number] extends AnyFunction ? Call<Values> : Values;

/** The members that all of `Targets` have. Each returns an array, with one result per target. */
export type Multicast<Targets extends readonly (object | string)[]> = {
  readonly [K in Exclude<keyof Targets[number], symbol | 'then'>]: Member<{
    -readonly [I in keyof Targets]: Targets[I][K & keyof Targets[I]];
  }>;
} & (Targets[number] extends AnyFunction ? Call<Targets> : unknown);

export interface MulticastMethods {
  /**
   * Returns an object that passes each call or read to all targets, in order, and returns their results as an array. If
   * a target's method is async, the call returns a promise of that array.
   *
   * @throws `INVALID_CONFIGURATION` if a target is `null` or `undefined`. A call reaches every target, and then throws the
   * one failure, or an `AggregateError` of several.
   * @example
   * ```ts
   * const [seen, saved] = [new Set<string>(), new Set<string>()];
   * createRegistry().use(extras()).multicast(seen, saved).add('/home');
   * ```
   */
  multicast<Targets extends readonly (object | string)[]>(...targets: Targets): Multicast<Targets>;
}

type Target = Record<string, unknown>;
type Outcome = PromiseSettledResult<unknown>;

const isFunction = (value: unknown): boolean => typeof value === 'function';

const isPending = (outcome: Outcome): boolean => outcome.status === 'fulfilled' && isPromise(outcome.value);

function attempt(call: () => unknown): Outcome {
  try {
    return { status: 'fulfilled', value: call() };
  } catch (reason) {
    return { status: 'rejected', reason };
  }
}

function resultsOf(outcomes: Outcome[]): unknown[] {
  const errors = outcomes.flatMap((outcome): unknown[] => (outcome.status === 'rejected' ? [outcome.reason] : []));
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} targets of a multicast failed.`);
  if (errors.length) throw errors[0];
  return outcomes.map((outcome) => (outcome as PromiseFulfilledResult<unknown>).value);
}

/** Makes every call, whatever the others do. If any is async, so is the whole, and it ends when the last has. */
function gather(calls: (() => unknown)[]): unknown {
  const outcomes = calls.map(attempt);
  if (!outcomes.some(isPending)) return resultsOf(outcomes);
  const results = outcomes.map((each) => (each.status === 'fulfilled' ? each.value : Promise.reject(each.reason)));
  return Promise.allSettled(results).then(resultsOf);
}

function methodFor(targets: Target[], key: string): AnyFunction {
  return (...args: unknown[]) => {
    const methods = targets.map((target, index) =>
      isFunction(target[key]) ? target[key] : refuse(`Target ${index + 1} of the multicast has no method "${key}".`),
    ) as AnyFunction[];
    return gather(methods.map((method, index) => () => Reflect.apply(method, targets[index], args)));
  };
}

export function multicast(_: unknown, ...targets: Target[]): object {
  const stray = targets.findIndex((target) => target == null);
  if (stray >= 0)
    refuse(`multicast() takes anything that has members, and target ${stray + 1} is ${String(targets[stray])}.`);

  const callAll = (...args: unknown[]): unknown =>
    gather(targets.map((target) => () => Reflect.apply(target as unknown as AnyFunction, undefined, args)));
  const methods = new Map<string, AnyFunction>();
  return new Proxy(targets.every(isFunction) ? callAll : {}, {
    get(own, key) {
      // Awaiting, printing or disposing the multicast must not reach the targets: it does not own them.
      if (typeof key === 'symbol' || key === 'then' || key in Object.prototype) return Reflect.get(own, key) as unknown;
      const values = targets.map((target) => target[key]);
      if (targets.length && !values.some(isFunction)) return values;
      if (!methods.has(key)) methods.set(key, methodFor(targets, key));
      return methods.get(key);
    },
    has: (_own, key) => typeof key === 'string' && targets.every((target) => key in Object(target)),
    set: (_own, key) => refuse(`A multicast passes on calls and reads. Set "${String(key)}" on each target.`),
  });
}
