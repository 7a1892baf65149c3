import type { Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import type { NeedleHooks, ProxyWatcher } from '../types/kit.js';
import type { Forwarding, Invoker } from './forward.js';
import { invokePlainly } from './methods.js';

/** The answer that plugins give for the service behind a proxy. A third party's `point` may be one with no container. */
export const hookOf = <H extends keyof NeedleHooks>({ point }: Forwarding, name: H): NeedleHooks[H] | undefined =>
  (point as Partial<Point>).hook?.(name);

/** Asks the plugins for a watcher of one proxy. */
export function watcherFor(forwarding: Forwarding): ProxyWatcher | undefined {
  return hookOf(
    forwarding,
    'watchProxy',
  )?.({
    point: forwarding.point,
    holder: forwarding.holder,
    scope: () => forwarding.scope?.() ?? hookOf(forwarding, 'currentScope')?.(forwarding.point.container),
  });
}

function isMoving(value: unknown): boolean {
  const forwarding = runtime.proxies?.get(value as object);
  return !!forwarding && (!!forwarding.moving || isMoving(forwarding.peek()));
}

/** Of several moving proxies in a stack, only the innermost lets a watcher run a call, so that it does so once. */
export const unlessMoving =
  (invoke: Invoker): Invoker =>
  (method, self, args) =>
    (isMoving(self) ? invokePlainly : invoke)(method, self, args);
