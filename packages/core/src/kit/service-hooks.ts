import { errorAt, forKey, reasonOf } from '../model/errors.js';
import { emit } from '../model/events.js';
import type { Attachment, Instance } from '../model/instance.js';
import { findHook } from '../model/state.js';
import { within } from '../resolution/frames.js';
import { outlivesThread, outsideThread } from './threads.js';

/** One call of `onStart` or `onStop`. */
export interface Hook {
  readonly kind: 'start' | 'stop';
  readonly run: () => unknown;
  /** The build that added it: the instance itself, or a prototype that it holds. */
  readonly node: Instance;
}

export type Pending = Promise<unknown> | undefined;

/** Runs `step` for each item in turn. It stays in the same tick until a step returns a promise. */
export function inTurn<T>(items: readonly T[], step: (item: T) => Pending, from = 0): Pending {
  for (let index = from; index < items.length; index++) {
    const pending = step(items[index]!);
    if (pending) return pending.then(() => inTurn(items, step, index + 1));
  }
  return undefined;
}

/** Reports an error that no caller waits for. */
export function report({ state }: Instance, error: unknown): void {
  const handler = findHook(state, 'backgroundError');
  if (handler) handler(error, state.container);
  else console.warn('Needle:', (error as Error).message);
}

/** The start and stop hooks of one instance, and how far they have run. */
export class ServiceHooks {
  readonly #instance: Instance;
  /** The hooks that have not been reached, in the order in which they were added. */
  readonly waiting: Hook[] = [];
  /** The stop hooks that were added before the first start hook that has not succeeded. */
  readonly #stops: Hook[] = [];
  #hasStarted = false;
  #hasLeft = false;
  /** No further start hook may run. */
  isLeaving = false;
  /** The start hooks that are running. It never rejects. */
  starting: Pending;
  /** The stop hooks that are running, until a deadline has given up on them. It never rejects. */
  stopping: Pending;
  /** The error of a start hook, or of the wait for one. */
  failure: { error: unknown } | undefined;

  constructor(instance: Instance) {
    this.#instance = instance;
  }

  get isInService(): boolean {
    return this.#hasStarted && !this.starting && !this.failure && !this.isLeaving;
  }

  /** Runs the start hooks that have not run, until one fails. */
  start(onError: (error: unknown) => void): Pending {
    if (this.starting) return this.starting.then(() => this.start(onError));
    const unfinished = this.waiting.findIndex(({ node }) => node.constructing && node.status !== 'failed');
    const due = this.waiting
      .splice(0, unfinished < 0 ? Infinity : unfinished)
      .filter(({ node }) => node.status !== 'failed');
    let isOver = false;
    const fail = (error: unknown): void => {
      isOver = true;
      this.failure = { error };
      onError(error);
    };
    const pending = inTurn(due, (hook) => {
      isOver ||= hook.kind === 'start' && (this.isLeaving || !!this.failure);
      if (isOver) return undefined;
      if (hook.kind === 'start') return this.#call(hook, fail, () => (this.#hasStarted = true));
      this.#stops.push(hook);
      return undefined;
    });
    const end = (): void => {
      this.starting = undefined;
      this.#hasStarted ||= !isOver && !this.failure && !this.isLeaving;
    };
    return pending ? (this.starting = pending.then(end)) : void end();
  }

  /** Runs the stop hooks, the last first, if the instance has started. Only the first call does so. */
  stop(onError: (error: unknown) => void): Pending {
    const instance = this.#instance;
    const run = (handler: typeof onError): Pending => {
      const stops = this.#hasStarted ? this.#stops.splice(0).reverse() : [];
      if (stops.length) emit(instance.state, 'stopping', instance);
      return inTurn(stops, (hook) => this.#call(hook, handler));
    };
    if (this.#hasLeft) return this.stopping;
    this.#hasLeft = this.isLeaving = true;
    if (!this.starting) return (this.stopping = run(onError));
    instance.attachment?.controller?.abort();
    // A wait for the start hook has failed already, so nobody waits for it again.
    if (this.failure) return void this.starting.then(() => run((error) => report(instance, error)));
    return (this.stopping = this.starting.then(() => run(onError)));
  }

  /** Calls a hook outside any build, and outside a thread that its instance outlives. */
  #call({ kind, run }: Hook, onError: (error: unknown) => void, onSuccess?: () => unknown): Pending {
    const instance = this.#instance;
    const { state, point } = instance;
    const fail = (cause: unknown): void => {
      const what = `The ${kind} hook of "${point.fullName}"${forKey(instance)} failed`;
      onError(errorAt([point.fullName], 'BUILD_FAILED', what, reasonOf(cause), { cause }));
    };
    try {
      const result = within(undefined, [undefined], () => (outlivesThread(state) ? outsideThread(state, run) : run()));
      if (Object(result) === result && 'then' in (result as object))
        return Promise.resolve(result).then(onSuccess, fail);
      onSuccess?.();
    } catch (cause) {
      fail(cause);
    }
    return undefined;
  }
}

/** They are kept with the clean-ups, so a factory that fails loses them. */
export type WithHooks = Attachment & { hooks?: ServiceHooks };

export const hooksOf = (instance: Instance): ServiceHooks | undefined =>
  (instance.attachment as WithHooks | undefined)?.hooks;
