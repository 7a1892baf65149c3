import type { State } from '../model/state.js';
import type { View } from '../model/view.js';
import { isPromise } from '../proxy/promise.js';
import type { ServiceOptions } from '../types/options.js';
import type { Block } from './namespace.js';
import { mergeOptions } from './options.js';
import { isMember } from './register.js';

/**
 * Calls `block` with other default options. They hold for the whole container until the block returns or awaits. After
 * that they hold only for calls through the proxy that the block was given, so other code is not affected meanwhile.
 */
export function callWithDefaults(state: State, view: View, options: ServiceOptions, block: Block): unknown {
  const { definitions } = state;
  const merged = mergeOptions(definitions.defaults, options);
  let depth = 0;

  function apply(work: () => unknown): unknown {
    const { defaults } = definitions;
    // A nested `withDefaults` has the last word.
    if (!depth++) definitions.defaults = merged;
    try {
      return work();
    } finally {
      depth--;
      definitions.defaults = defaults;
    }
  }

  const proxy: View = new Proxy(view, {
    get(_, name) {
      const member = apply(() => Reflect.get(view, name));
      if (typeof member !== 'function' || !isMember(state, name)) return member;
      return (...args: unknown[]) => {
        const result = apply(() => Reflect.apply(member, view, args));
        return result === view ? proxy : result;
      };
    },
  });
  // A chain of registrations that goes on after the block does so without its defaults.
  const unproxied = (result: unknown): unknown => (result === proxy ? view : result);
  const result = apply(() => block(proxy));
  return isPromise(result) ? result.then(unproxied) : unproxied(result);
}
