import type { ServicePoint } from '@needle/core';
import { type Interceptor, type InterceptorAction, type InterceptorClass, methodMatcher } from '@needle/interceptors';
import type { TraceOptions, TraceRule } from '../options/types.js';

// Several rules may match one service. A general one must never show what a particular one hides, so what they hide
// adds up, and a call is traced only if each of them lets it through. The objects that they reach add up too.

const filtersIn = (rules: readonly TraceRule[]): TraceRule[] => rules.filter((rule) => rule.include ?? rule.exclude);

/** An interceptor's options hold one pair of `include` and `exclude`, which costs nothing per call. They get the first. */
export function optionsFor(rules: readonly TraceRule[]): TraceOptions {
  const { include, exclude } = filtersIn(rules)[0] ?? {};
  const nested = rules.flatMap((rule) => rule.nested ?? []);
  return {
    ...(nested.length > 0 && { nested }),
    ...(include && { include }),
    ...(exclude && { exclude }),
    hideArgs: rules.flatMap((rule) => rule.hideArgs ?? []),
    hideResult: rules.flatMap((rule) => rule.hideResult ?? []),
    ...(rules.some((rule) => rule.timing) && { timing: true }),
  };
}

function coverageOf({ include, exclude = [] }: TraceRule): ReturnType<typeof methodMatcher> {
  const isIncluded = methodMatcher(include ?? []);
  const isExcluded = methodMatcher(include && exclude.length === 0 ? ['*'] : exclude);
  return (method, count) => isIncluded(method, count) || !isExcluded(method, count);
}

/** An interceptor that hands `Tracer` only the calls that the rules after that first cover too. */
export function keptTo(rules: readonly TraceRule[], Tracer: InterceptorClass): InterceptorClass {
  const tests = filtersIn(rules).slice(1).map(coverageOf);
  if (tests.length === 0) return Tracer;

  return class implements Interceptor {
    readonly #tracer: Interceptor;

    constructor(point: ServicePoint, options: never) {
      this.#tracer = new Tracer(point, options);
    }

    readonly process: InterceptorAction = (chain, context) =>
      tests.every((covers) => covers(context.method, context.args.length))
        ? this.#tracer.process(chain, context)
        : chain.processNext(context);
  };
}
