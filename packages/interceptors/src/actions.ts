import type { Container, ServicePoint } from '@needle/core';
import { refuse } from '@needle/internal';
import type { AnyUse, Interceptor, InterceptorAction, InterceptorOptions } from './types.js';

/** Makes an interceptor's action for one instance of a service. */
export type ActionSource = (
  container: Container,
  point: ServicePoint,
  options: Readonly<InterceptorOptions>,
) => InterceptorAction;

type AnyClass = new (point: ServicePoint, options: InterceptorOptions) => Partial<Interceptor>;

/** Only `class` makes `prototype` read-only. That tells one whose `process` is a field from a function. */
export const isClass = (value: unknown): value is AnyClass =>
  typeof value === 'function' &&
  (!!value.prototype?.process || Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false);

/** The source behind `with`. */
export const fromClass =
  (given: unknown): ActionSource =>
  (container, point, options) => {
    const Class = isClass(given) ? given : (given as (container: Container) => unknown)(container);
    if (!isClass(Class)) refuse('the function in with() must return an interceptor class.', point);
    const interceptor = new Class(point, options) as Interceptor;
    if (typeof interceptor.process !== 'function') {
      refuse(`the interceptor class ${Class.name || 'in with()'} has no process(chain, context) method.`, point);
    }
    return (chain, context) => interceptor.process(chain, context);
  };

/** The source behind `doing`. */
export const fromFunction =
  (action: InterceptorAction): ActionSource =>
  (_container, _point, options) =>
  (chain, context) =>
    action(chain, (context.data.options ??= options) === options ? context : withOwnOptions(context, options));

/**
 * The same call with other `data.options`, and all else still shared. Overwriting them would not do: an earlier
 * `doing` may read its own again after an `await`.
 */
function withOwnOptions(context: AnyUse, options: Readonly<InterceptorOptions>): AnyUse {
  const data = new Proxy(context.data, { get: (shared, key) => (key === 'options' ? options : shared[key]) });
  return {
    ...context,
    data,
    get args() {
      return context.args;
    },
    set args(args) {
      context.args = args;
    },
  };
}
