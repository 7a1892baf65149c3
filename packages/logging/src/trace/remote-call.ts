import type { EventEmitter } from 'node:events';
import { peekThrough } from '@needle/core/plugin';
import type { InterceptorContext } from '@needle/interceptors';
import { methodOf, ownValueOf } from '../values/prototypes.js';

type Callback = (this: unknown, error: unknown, value?: unknown) => unknown;

/** Receives the outcome of a call. */
export interface Outcome {
  returned(value: unknown): void;
  raised(error: unknown): void;
}

/** Whether a call is of a method that gRPC generated. It returns a handle at once, and its outcome comes later. */
export function isRemoteCall({ target, method }: InterceptorContext): boolean {
  const service = peekThrough(target);
  const member = typeof method === 'string' && Object(service) === service && methodOf(service as object, method);
  return typeof ownValueOf(member, 'responseDeserialize') === 'function';
}

/**
 * Makes a gRPC call with `proceed`, and reports what its callback receives, or else the status that ends its stream.
 * Callbacks of other methods are never wrapped, since a method such as `off` needs the very function that `on` received.
 */
export function watchRemoteCall(context: InterceptorContext, proceed: () => unknown, outcome: Outcome): unknown {
  const callback = context.args.at(-1);
  if (typeof callback === 'function') {
    const watcher: Callback = function (...received) {
      const [error, value] = received;
      if (error) outcome.raised(error);
      else outcome.returned(value);
      return (callback as Callback).apply(this, received);
    };
    context.args = [...context.args.slice(0, -1), watcher];
    return proceed();
  }
  const stream = proceed() as Partial<EventEmitter> | undefined;
  stream?.once?.('status', ({ code, details }: { code: number; details: string }) =>
    code === 0 ? outcome.returned(stream) : outcome.raised(new Error(`${code}: ${details}`)),
  );
  return stream;
}
