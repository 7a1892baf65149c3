import type { ActionSource } from './actions.js';
import type { Settings } from './settings.js';
import type { InterceptorAction } from './types.js';

/** What a definition's clauses have said so far. A fork takes a copy, which later clauses do not reach. */
export interface Clauses {
  source?: ActionSource;
  settings: Settings;
}

interface Shared {
  /** Kept out of `InterceptorDefinition`, whose members are all public API. */
  clauses: WeakMap<object, Clauses>;
  /** What `super.action()` returns while a definition is being asked for its action. */
  plainAction?: InterceptorAction | undefined;
}

/** One for all copies of this package, since a program may load both of its builds. */
export const shared = ((globalThis as Record<symbol, Shared>)[Symbol.for('needle.interceptors')] ??= {
  clauses: new WeakMap(),
});
