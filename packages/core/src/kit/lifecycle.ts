import { holdUp } from '../disposal/containers.js';
import { checkTimeout, waitFor } from '../disposal/deadline.js';
import { stuckPath } from '../graph/waits.js';
import { namesOf } from '../model/errors.js';
import { operate } from '../model/events.js';
import { type Instance, instanceOf, readyInstance } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { isWithin, lineage } from '../model/state.js';
import { LINK, linkOf } from '../model/view.js';
import { runHealthCheck } from '../transaction/health.js';
import type { Container } from '../types/container.js';
import type { Limits, Operation, ServiceInstance } from '../types/kit.js';
import { hooksOf } from './service-hooks.js';

/** Stands for work that belongs to a container and to none of its services. Its point has no `kind`. */
const standInFor = (container: Container): Instance =>
  readyInstance({ owner: linkOf(container).state, fullName: container.fullName || 'registry' } as Point);

/**
 * Waits within limits for a build, check or disposer of an instance, or for other work in a container, such as its
 * requests. The work itself is not interrupted.
 *
 * @throws `TIMEOUT`, naming the innermost service that is stuck, or the reason of the signal. Both are rejections.
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * for (const instance of instancesOf(registry)) await withDeadline(instance, checkHealth(instance), { timeout: 1000 });
 * ```
 */
export function withDeadline<T>(owner: ServiceInstance | Container, work: T, limits: Limits = {}): Promise<Awaited<T>> {
  const { timeout, signal } = limits;
  checkTimeout(timeout);
  let abort!: () => void;
  const aborted = new Promise<never>((_, reject) => {
    abort = () => reject((signal as AbortSignal).reason);
    signal?.throwIfAborted();
  });
  signal?.addEventListener('abort', abort);
  const instance = LINK in owner ? standInFor(owner as Container) : instanceOf(owner as ServiceInstance);
  const wait = waitFor(instance, Promise.race([aborted, work]), timeout);
  return wait.finally(() => signal?.removeEventListener('abort', abort));
}

/**
 * Runs the `healthCheck` of an instance. Returns `undefined` if there is no check to run.
 *
 * @throws `BUILD_FAILED`, as a rejection, if the check fails or the instance's start hook has failed.
 * @example
 * ```ts
 * const registry = await createRegistry().registerAsync('pool', async () => new Map()).start();
 * for (const instance of instancesOf(registry)) await checkHealth(instance);
 * ```
 */
export function checkHealth(instance: ServiceInstance): Promise<void> | undefined {
  const failure = hooksOf(instanceOf(instance))?.failure;
  return failure ? Promise.reject(failure.error) : runHealthCheck(instanceOf(instance));
}

/**
 * Returns whether `dispose()` has been called on a container or on one of its ancestors.
 *
 * @example
 * ```ts
 * const registry = createRegistry();
 * await registry.dispose();
 * isClosing(registry); // true
 * ```
 */
export const isClosing = (container: Container): boolean =>
  lineage(linkOf(container).state).some((state) => state.own.life.ended);

/**
 * Returns what the starts, refreshes and disposals of a container and its descendants are waiting for. Each item is a path
 * of full names that ends with the innermost service.
 *
 * @example
 * ```ts
 * const registry = createRegistry();
 * process.on('SIGUSR2', () => console.log(waitingFor(registry).map((path) => path.join(' -> '))));
 * ```
 */
export function waitingFor(container: Container): string[][] {
  const { state } = linkOf(container);
  return [...(state.tree.waits ?? [])]
    .filter(({ instance }) => instance.point.kind && isWithin(instance.state, state))
    .map(({ instance }) => namesOf(stuckPath(instance)));
}

/**
 * Emits the event `operation`, and calls `run` inside what its listeners wrap around it, such as a tracing span.
 *
 * @example
 * ```ts
 * const registry = createRegistry();
 * await runOperation(registry, 'refresh', async () => console.log('Rebuilding'));
 * ```
 */
export const runOperation = <T>(container: Container, kind: Operation['kind'], run: () => Promise<T>): Promise<T> =>
  operate(linkOf(container).state.own, kind, run);

/**
 * Makes the disposal of a container, and of its ancestors, wait for `work` before running the next disposer.
 *
 * @example
 * ```ts
 * const registry = createRegistry();
 * delayDisposal(registry, fetch('https://example.com/goodbye').catch(console.error));
 * await registry.dispose();
 * ```
 */
export const delayDisposal = (container: Container, work: Promise<unknown>): void =>
  void holdUp(linkOf(container).state, work);
