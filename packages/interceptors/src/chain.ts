import type { AnyUse, InterceptorAction, InterceptorChain } from './types.js';

// A chain holds nothing about a call in progress. So one serves all calls, and an interceptor can enter the rest of it
// again, or after an `await`.

class Link implements InterceptorChain {
  declare private readonly action: InterceptorAction;
  declare private readonly rest: InterceptorChain;

  constructor(action: InterceptorAction, rest: InterceptorChain) {
    this.action = action;
    this.rest = rest;
  }

  processNext(context: AnyUse): unknown {
    const { action } = this;
    return action(this.rest, context);
  }
}

/** Puts `actions` in front of `end`. */
export const chainOf = (actions: InterceptorAction[], end: InterceptorChain): InterceptorChain =>
  actions.reduceRight<InterceptorChain>((rest, action) => new Link(action, rest), end);
