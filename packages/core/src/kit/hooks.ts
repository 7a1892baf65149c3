import { checkTimeout } from '../disposal/deadline.js';
import { Disposal } from '../disposal/disposal.js';
import { refuse } from '../model/errors.js';
import { isOver } from '../model/instance.js';
import { linkOf } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { DisposeOptions } from '../types/options.js';
import { nodeOf } from './clean-ups.js';
import { runnerOf } from './hook-runner.js';
import type { Hook } from './service-hooks.js';

function addHook(caller: string, container: Container, kind: Hook['kind'], run: () => unknown): void {
  if (typeof run !== 'function') refuse(`${caller}() takes a container and a function.`);
  const node = nodeOf(container, caller);
  // A prototype is in service for as long as the service that holds it.
  const instance = node.holder ?? node;
  if (!isOver(node) && !isOver(instance)) runnerOf(instance.state.tree).add(instance, { kind, run, node });
}

/**
 * Runs `hook` once, when the instance that a factory is building enters service. Use it for whatever must not happen
 * under a configuration that may still be refused, such as taking jobs or listening on a port.
 *
 * An instance enters service after `start()` has built and checked everything, after the swap of a refresh, or when the
 * lookup that built it has ended. Dependencies start first. `start()`, a refresh and `resolve` wait for the hook, so a
 * promise that it returns must settle once the service is up.
 *
 * If the hook fails in `start()`, the start is undone. If it fails later, the error goes to the `onError` of `refresh()`,
 * or else to the console, and the instance fails its health check.
 *
 * @param container - The container that the factory was given.
 * @param hook - Starts the service. It may be async.
 * @throws `INVALID_CONFIGURATION` if the container is not a factory's, or the hook is not a function.
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { createRegistry, onStart } from '@needle/core';
 *
 * createRegistry().register('server', (c) => {
 *   const server = createServer();
 *   onStart(c, () => server.listen(8080));
 *   return server;
 * }, { eager: true });
 * ```
 */
export const onStart = (container: Container, hook: () => unknown): void =>
  addHook('onStart', container, 'start', hook);

/**
 * Runs `hook` once, when the instance that a factory is building leaves service: at a swap, at shutdown, or in
 * `dispose()` before any disposer. Use it to stop taking new work, and to wait for the work that is running.
 *
 * Dependents stop first, and the instance's disposer waits for the hook. The hook does not run for an instance that
 * never entered service.
 *
 * @param container - The container that the factory was given.
 * @param hook - Stops the service. It may be async.
 * @throws `INVALID_CONFIGURATION` if the container is not a factory's, or the hook is not a function.
 * @example
 * ```ts
 * import { createRegistry, onStart, onStop } from '@needle/core';
 *
 * createRegistry().register('heartbeat', (c) => {
 *   let timer: ReturnType<typeof setInterval>;
 *   onStart(c, () => (timer = setInterval(() => console.log('alive'), 1000)));
 *   onStop(c, () => clearInterval(timer));
 * }, { eager: true });
 * ```
 */
export const onStop = (container: Container, hook: () => unknown): void => addHook('onStop', container, 'stop', hook);

/**
 * Runs the stop hooks of a container's instances, dependents first, and disposes nothing. From then on, a start or a
 * refresh runs no start hook in that container.
 *
 * @throws An `AggregateError` of the hooks that failed or exceeded the timeout.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { stopServices } from '@needle/core/plugin';
 *
 * await stopServices(createRegistry(), { timeout: 10_000 });
 * ```
 */
export async function stopServices(container: Container, options?: DisposeOptions): Promise<void> {
  checkTimeout(options?.timeout);
  const state = linkOf(container).state.own;
  const disposal = new Disposal(options?.timeout);
  const runner = runnerOf(state.tree);
  runner.stopped.add(state);
  for (let stopping; (stopping = runner.stopIn(state, disposal));) await stopping;
  disposal.report('stop');
}
