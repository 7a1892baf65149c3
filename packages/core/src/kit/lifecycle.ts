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
 * Waits for a build, check or disposer of an instance, or for other work in a container, such as its requests. At the
 * timeout it rejects with a `TIMEOUT` error that names the innermost service that is stuck, and when the signal fires,
 * with its reason. The work itself goes on.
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

/** Runs the `healthCheck` of an instance, or rejects if its start hook has failed. Returns nothing if there is no check to run. */
export function checkHealth(instance: ServiceInstance): Promise<void> | undefined {
  const failure = hooksOf(instanceOf(instance))?.failure;
  return failure ? Promise.reject(failure.error) : runHealthCheck(instanceOf(instance));
}

/** Whether `dispose()` has been called on a container or one above it. */
export const isClosing = (container: Container): boolean =>
  lineage(linkOf(container).state).some((state) => state.own.life.ended);

/** What starts, refreshes and disposals in and below a container are waiting for: each a path down to the innermost service. */
export function waitingFor(container: Container): string[][] {
  const { state } = linkOf(container);
  return [...(state.tree.waits ?? [])]
    .filter(({ instance }) => instance.point.kind && isWithin(instance.state, state))
    .map(({ instance }) => namesOf(stuckPath(instance)));
}

/** Runs `run` inside whatever the listeners of the event `operation` put around it. */
export const runOperation = <T>(container: Container, kind: Operation['kind'], run: () => Promise<T>): Promise<T> =>
  operate(linkOf(container).state.own, kind, run);

/** Has the disposal of a container, and of those above it, wait for `work` before its next disposer. */
export const delayDisposal = (container: Container, work: Promise<unknown>): void =>
  void holdUp(linkOf(container).state, work);
