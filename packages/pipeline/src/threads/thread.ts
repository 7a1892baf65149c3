import type { Container } from '@needle/core';
import { type InstanceSlot, isNamespace, scopeOf } from '@needle/core/plugin';
import { nextTurn } from '@needle/internal';
import type { Outcome } from './outcome.js';
import { shared } from './shared.js';
import { requireStorage } from './storage.js';

/** The registry that a container is part of, as a namespace or a scope, or else the container itself. */
function registryOf(container: Container): Container {
  while (container.parent && (scopeOf(container) || isNamespace(container))) container = container.parent;
  return container;
}

const NO_THREADS: readonly Thread[] = [];

/** The thread that the running code is in, of whatever registry. */
const innermost = (): Thread | undefined => shared.storage?.getStore() as Thread | undefined;

/** Leaves out the threads that can never be current again, or jobs that schedule their successors would pile them up. */
function threadsAround(registry: Container): readonly Thread[] {
  const inner = innermost();
  if (!inner) return NO_THREADS;
  const threads = [inner, ...inner.outer].filter((each) => each.registry !== registry);
  while (threads.length && !threads.at(-1)!.scope) threads.pop();
  return threads;
}

/** One async call tree: its scope, and its instances of threaded services. */
export class Thread {
  readonly #storage = requireStorage();
  readonly registry: Container;
  /** The threads of other registries that it is nested in, innermost first. */
  readonly outer: readonly Thread[];
  /** Gone once the thread has ended. A timer or a socket can keep the thread itself alive for much longer. */
  scope: Container | undefined;
  /** The status of its response, once that is known. */
  status: number | undefined;
  #failure: { error: unknown } | undefined;
  #isEnding = false;
  #slots: Map<object, InstanceSlot> | undefined;
  /** The work that `keepThread` has the end wait for. */
  #keepers: Set<Promise<unknown>> | undefined;

  constructor(container: Container, values: object | undefined) {
    const scope = (this.scope = container.createScope(values));
    this.registry = registryOf(scope);
    this.outer = threadsAround(this.registry);
    // An async factory gets a view of the scope that it opens, and not the scope itself.
    shared.threadsByScope.set(scopeOf(scope)!, this);
  }

  get isInnermost(): boolean {
    return this.#storage.getStore() === this;
  }

  get outcome(): Outcome {
    const { status } = this;
    const failure = this.#failure ?? (this.#isEnding ? undefined : { error: new Error('The thread has not ended.') });
    return { ok: !failure && (status ?? 0) < 400, ...failure, ...(status !== undefined && { status }) };
  }

  /** Records the first failure. Once disposal has begun the outcome is fixed, so that all clean-ups agree on it. */
  fail(error: unknown): void {
    if (!this.#isEnding) this.#failure ??= { error };
  }

  /** Runs `work` with this thread current for it and for all that it starts. */
  enter<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Result {
    return this.#storage.run(this, work, ...args);
  }

  /** A thread serves its registry and those above and below it. Sibling registries, such as tenants, stay apart. */
  serves(container: Container): boolean {
    const { registry } = this;
    return container === registry || container.descendsFrom(registry) || registry.descendsFrom(registryOf(container));
  }

  slotFor(key: object): InstanceSlot {
    const slots = (this.#slots ??= new Map<object, InstanceSlot>());
    let slot = slots.get(key);
    if (!slot) slots.set(key, (slot = { instance: undefined }));
    return slot;
  }

  /** Delays the end until the returned function is called. */
  keep(): () => void {
    const keepers = (this.#keepers ??= new Set());
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    keepers.add(released);
    return () => {
      keepers.delete(released);
      release();
    };
  }

  /**
   * Disposes the scope, once nothing keeps the thread. The thread lasts until that is done, so disposers can still use
   * it. With `onError`, a failure goes there, which spares each request a promise.
   */
  end(onError?: (error: unknown) => void): Promise<void> {
    if (this.#keepers?.size) return this.#released().then(() => this.end(onError));
    this.#isEnding = true;
    const forget = (): void => void (this.scope = this.#slots = undefined);
    const fail = (error: unknown): void => {
      forget();
      if (!onError) throw error;
      onError(error);
    };
    return this.enter(() => this.scope!.dispose().then(forget, fail));
  }

  async #released(): Promise<void> {
    await Promise.all(this.#keepers!);
    // A framework calls its next hook or handler some ticks after the last has settled, and that may keep the thread too.
    await nextTurn();
  }
}

/** The innermost thread that serves `container`. If that has ended, an outer one does not take its place. */
export function currentThread(container: Container): Thread | undefined {
  const inner = innermost();
  if (inner === undefined || inner.serves(container)) return inner;
  return inner.outer.find((each) => each.serves(container));
}

/** The nearest thread whose scope is `container` or lies above it. */
export function threadAround(container: Container): Thread | undefined {
  for (let scope = scopeOf(container); scope; scope = scope.parent && scopeOf(scope.parent)) {
    const thread = shared.threadsByScope.get(scope);
    if (thread) return thread as Thread;
  }
  return undefined;
}

/** Runs `work`, and all that it starts, in no thread but the one that `container` itself lies in. */
export const leaveThread = <T>(container: Container, work: () => T): T =>
  requireStorage().run(threadAround(container), work);
