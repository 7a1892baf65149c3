import { runOperation, type ServiceInstance } from '@needle/core/plugin';
import type { RefreshRequest } from '../model/change.js';
import { closedError, outdatedError } from '../model/errors.js';
import type { Installation } from '../model/installation.js';
import { drop } from './commit.js';
import { Rebuild, type Rebuilt } from './rebuild.js';
import { unlessCancelled } from './steps.js';
import type { RefreshTree } from './tree.js';

export type Decide = () => RefreshRequest | undefined;

/** Runs the refreshes of one installation, each in its turn. */
export class RefreshQueue {
  readonly #tree: RefreshTree;
  readonly #installation: Installation;
  readonly #latestBySubject = new WeakMap<object, AbortController>();
  /** What failed refreshes stopped or disposed to make room. The next one rebuilds it, along with its own. */
  #lost: ServiceInstance[] = [];
  /** The end of a failed start's undoing, if that overlapped the latest refresh. */
  #conflict: Promise<unknown> | undefined;

  constructor(tree: RefreshTree, installation: Installation) {
    this.#tree = tree;
    this.#installation = installation;
  }

  /** Cancels an unfinished refresh on the same `subject`. Resolves to nothing if there was nothing to do, or it was so cancelled. */
  add(decide: Decide, subject?: object): Promise<Rebuilt | undefined> {
    const { container, onClose, isClosed } = this.#installation;
    const controller = new AbortController();
    const close = (): void => controller.abort(closedError());
    if (subject) {
      this.#latestBySubject.get(subject)?.abort(outdatedError());
      this.#latestBySubject.set(subject, controller);
    }
    if (isClosed) close();
    onClose.add(close);
    return this.#tree.inTurn(container, () => this.#run(decide, controller.signal, () => onClose.delete(close)));
  }

  async #run(decide: Decide, signal: AbortSignal, onEnd: () => void): Promise<Rebuilt | undefined> {
    try {
      for (let isRetry = false; ; isRetry = true) {
        signal.throwIfAborted();
        const request = decide();
        try {
          return request && (await this.#rebuild(request, signal));
        } catch (error) {
          // The start may have closed what this refresh was building on, so it begins again on what is left. It does so
          // only once, since a factory of the refresh may be what calls that start.
          if (!this.#conflict || isRetry) throw error;
          await unlessCancelled(this.#conflict, signal);
        }
      }
    } catch (error) {
      if (!signal.aborted || error !== signal.reason || this.#installation.isClosed) throw error;
      return undefined;
    } finally {
      if (this.#lost.length && !signal.aborted) await this.#restore(signal);
      onEnd();
    }
  }

  /** Brings back what was lost. If that fails too, the next lookup tries again. */
  async #restore(signal: AbortSignal): Promise<void> {
    try {
      const { starting } = await this.#rebuild({ roots: [] }, signal);
      if (starting) await unlessCancelled(starting, signal);
    } catch (error) {
      if (signal.aborted) return;
      drop(this.#lost.splice(0), this.#tree, this.#installation);
      this.#installation.report(error);
    }
  }

  async #rebuild(request: RefreshRequest, signal: AbortSignal): Promise<Rebuilt> {
    let rebuilt!: Rebuilt;
    this.#conflict = undefined;
    await runOperation(this.#installation.container, 'refresh', async () => {
      const rebuild = new Rebuild(request, this.#lost.splice(0), this.#tree, this.#installation, signal);
      try {
        return (rebuilt = await rebuild.run()).result;
      } finally {
        this.#lost = rebuild.lost;
        this.#conflict = rebuild.transaction.conflict;
      }
    });
    return rebuilt;
  }
}
