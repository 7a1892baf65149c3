import type { Container, ServicePoint } from '@needle/core';
import { currentInstance, inScope, type InstanceSlot, LifetimeElement, refuseOutsideScope } from '@needle/core/plugin';
import { refuse } from '@needle/internal';
import { currentThread, type Thread, threadAround } from '../threads/thread.js';

class MainThreadSlot implements InstanceSlot {
  instance: InstanceSlot['instance'];
  /** A mark, since `instanceof` would miss a slot from another copy of this package. */
  readonly isOfMainThread = true;
}

/** The thread that a lookup belongs to. One that the container itself names counts before the current one. */
function threadOf(container: Container): Thread | undefined {
  const named = threadAround(container);
  if (named) return named;
  // An instance of the main thread may be deferred, or keep its `c`, and must not take from whichever thread uses it.
  const slot = currentInstance(container)?.slot;
  return slot && 'isOfMainThread' in slot ? undefined : currentThread(container);
}

/** Keeps one instance per thread, built against the thread's scope and disposed with it. */
export class Threaded extends LifetimeElement {
  static override instancePer = 'scope' as const;
  static override optionNames = ['mainThread'];

  /** Threads file their instances under this slot too, so replacing it forgets them all. */
  #main = new MainThreadSlot();

  override initializeElement(): void {
    if (!['undefined', 'boolean'].includes(typeof this.options.mainThread)) {
      refuse('option "mainThread" must be of type boolean.', this.point);
    }
  }

  override get isCached(): boolean {
    return !!(this.#main.instance ?? currentThread(this.point.container)?.slotFor(this.#main).instance);
  }

  override call(container: Container, point: ServicePoint): unknown {
    const thread = threadOf(container);
    if (thread?.scope)
      return this.provide(container, thread.slotFor(this.#main), inScope(point.container, thread.scope));
    if (this.options.mainThread) return this.provide(container, this.#main, point.container);
    refuseOutsideScope(
      point,
      `"${point.fullName}" is threaded, and ${thread ? 'this thread has ended' : 'no thread is running'}`,
      thread
        ? 'Await this work in the thread, or give it a runThread() of its own.'
        : 'Look it up in runThread(), or register it with mainThread: true.',
    );
  }

  override reset(): void {
    this.#main = new MainThreadSlot();
  }
}
