import type { ServicePoint } from '@needle/core';
import { forward, type Forwarding, type Invoker } from '@needle/core/plugin';
import { chainOf } from './chain.js';
import { isPropertyRead, isUniversal } from './members.js';
import type { Settings } from './settings.js';
import type { AnyUse, InterceptorAction, InterceptorChain, Kind } from './types.js';

/** One interceptor of one instance. */
export interface Step {
  action: InterceptorAction;
  settings: Settings;
}

/** Chains are kept per argument count, but not for the long lists that spreading an array gives. */
const MOST_ARGUMENTS_KEPT = 16;

const actionsFor = (steps: Step[], kind: Kind, key: string | symbol, count: number): InterceptorAction[] =>
  steps.filter((step) => step.settings.covers(kind, key, count)).map((step) => step.action);

function createInvoker(
  target: object,
  point: ServicePoint,
  steps: Step[],
  key: string | symbol,
  plain: Invoker,
): Invoker {
  const actionsByCount: InterceptorAction[][] = [];
  const chainsByCount: InterceptorChain[] = [];
  let chainedMethod: unknown;

  function findChain(method: Parameters<Invoker>[0], self: unknown, count: number): InterceptorChain {
    const actions = isUniversal(key, method) ? [] : (actionsByCount[count] ?? actionsFor(steps, 'call', key, count));
    const chain = chainOf(actions, { processNext: (context) => plain(method, self, context.args) });
    if (count > MOST_ARGUMENTS_KEPT) return chain;
    actionsByCount[count] = actions;
    // Any other `this` is the caller's, and must not be kept alive.
    if (self === target && (chainedMethod ??= method) === method) chainsByCount[count] = chain;
    return chain;
  }

  return (method, self, args) => {
    const kept = self === target && method === chainedMethod ? chainsByCount[args.length] : undefined;
    const chain = kept ?? findChain(method, self, args.length);
    return chain.processNext({ kind: 'call', method: key, args, data: {}, point, target });
  };
}

function propertyHandlers(point: ServicePoint, steps: Step[]): Pick<Forwarding, 'get' | 'set'> {
  function run(
    kind: Kind,
    target: object,
    key: string | symbol,
    args: unknown[],
    end: (use: AnyUse) => unknown,
  ): unknown {
    const chain = chainOf(actionsFor(steps, kind, key, args.length), { processNext: end });
    return chain.processNext({ kind, method: key, args, data: {}, point, target });
  }

  return {
    get(target, key) {
      const read = (): unknown => Reflect.get(target, key);
      return isPropertyRead(target, key) ? run('get', target, key, [], read) : read();
    },
    set: (target, key, value) =>
      run('set', target, key, [value], ({ args }) => Reflect.set(target, key, args[0])) !== false,
  };
}

/** A proxy for `target` whose uses pass `steps`, in that order. */
export function interceptingProxy(target: object, point: ServicePoint, steps: Step[]): object {
  return forward({
    point,
    target: () => target,
    peek: () => target,
    invoker: (key, plain) => createInvoker(target, point, steps, key ?? 'call', plain),
    ...(steps.some((step) => step.settings.options.properties) && propertyHandlers(point, steps)),
  });
}
