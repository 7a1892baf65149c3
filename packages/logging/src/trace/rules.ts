import type { ServicePoint } from '@needle/core';
import { type Interceptor, type InterceptorAction, type InterceptorClass, methodMatcher } from '@needle/interceptors';
import type { TraceOptions, TraceRule } from '../options/types.js';

// Several rules may match one service. A general one must never show what a particular one hides, so what they hide
// adds up, and a call is traced only if each of them lets it through.

export function hiddenBy(rules: readonly TraceRule[]): TraceOptions {
  return {
    hideArgs: rules.flatMap((rule) => rule.hideArgs ?? []),
    hideResult: rules.flatMap((rule) => rule.hideResult ?? []),
  };
}

function coverageOf({ include, exclude = [] }: TraceRule): ReturnType<typeof methodMatcher> {
  const isIncluded = methodMatcher(include ?? []);
  const isExcluded = methodMatcher(include && exclude.length === 0 ? ['*'] : exclude);
  return (method, count) => isIncluded(method, count) || !isExcluded(method, count);
}

/** An interceptor that hands `Tracer` only the calls that all the rules cover. */
export function keptTo(rules: readonly TraceRule[], Tracer: InterceptorClass): InterceptorClass {
  const tests = rules.filter((rule) => rule.include ?? rule.exclude).map(coverageOf);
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
