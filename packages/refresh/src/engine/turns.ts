import type { Container } from '@needle/core';
import { runOperation, type ServiceInstance } from '@needle/core/plugin';
import type { Change } from '../model/change.js';
import { drop } from './drop.js';
import { closedError, outdatedError } from '../model/errors.js';
import type { Context } from './context.js';
import { type Committed, Transaction } from './transaction.js';

/** What a refresh is to do. It is worked out when its turn has come, since those before it replace instances. */
export interface Order {
  readonly roots: ServiceInstance[];
  readonly change?: Change | undefined;
}

/** Runs the transactions of one registry, one at a time. */
export class Turns {
  readonly #container: Container;
  readonly #context: Context;
  readonly #report: (error: unknown) => void;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unfinished = new Set<AbortController>();
  readonly #latestBySubject = new WeakMap<object, AbortController>();
  /** What failed transactions disposed to make room. The next one rebuilds it, along with its own. */
  #lost: ServiceInstance[] = [];
  current: Transaction | undefined;
  isClosed = false;

  constructor(container: Container, context: Context, report: (error: unknown) => void) {
    this.#container = container;
    this.#context = context;
    this.#report = report;
  }

  /** Cancels an unfinished turn on the same `subject`. Gives nothing if there was no order, or it was so cancelled. */
  take(decide: () => Order | undefined, subject?: object): Promise<Committed | undefined> {
    const controller = new AbortController();
    if (subject) {
      this.#latestBySubject.get(subject)?.abort(outdatedError());
      this.#latestBySubject.set(subject, controller);
    }
    if (this.isClosed) controller.abort(closedError());
    this.#unfinished.add(controller);
    const turn = this.#queue.then(() => this.#run(decide, controller));
    this.#queue = Promise.allSettled([turn]).then(() => {});
    return turn;
  }

  close(): void {
    this.isClosed = true;
    for (const controller of this.#unfinished) controller.abort(closedError());
  }

  async #run(decide: () => Order | undefined, controller: AbortController): Promise<Committed | undefined> {
    const { signal } = controller;
    try {
      signal.throwIfAborted();
      const order = decide();
      return order && (await this.#transact(order, signal));
    } catch (error) {
      if (!signal.aborted || error !== signal.reason || this.isClosed) throw error;
      return undefined;
    } finally {
      if (this.#lost.length && !signal.aborted) await this.#restore(signal);
      this.#unfinished.delete(controller);
    }
  }

  /** Brings back what was lost. If that fails too, the next lookup tries again. */
  async #restore(signal: AbortSignal): Promise<void> {
    try {
      await this.#transact({ roots: [] }, signal);
    } catch (error) {
      if (signal.aborted) return;
      drop(this.#lost.splice(0), this.#context.drain);
      this.#report(error);
    }
  }

  async #transact({ roots, change }: Order, signal: AbortSignal): Promise<Committed> {
    let committed!: Committed;
    await runOperation(this.#container, 'refresh', async () => {
      const transaction = (this.current = new Transaction(this.#context, this.#lost.splice(0), signal));
      try {
        return (committed = await transaction.run(roots, change)).result;
      } finally {
        this.#lost = transaction.lost;
        this.current = undefined;
      }
    });
    return committed;
  }
}
