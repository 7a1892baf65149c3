import type { Container, ServicePoint } from '@needle/core';
import { type ActionSource, fromClass, fromFunction, isClass } from './actions.js';
import { refuse } from '@needle/internal';
import { readSettings } from './settings.js';
import { type Clauses, shared } from './shared.js';
import type {
  InterceptorAction,
  InterceptorChain,
  InterceptorClass,
  InterceptorContext,
  InterceptorOptions,
} from './types.js';

/** An interceptor class for services of type `T`, or for any. */
type ClassFor<T> = InterceptorClass<T> | InterceptorClass;

const DEFAULT_SETTINGS = /* @__PURE__ */ readSettings({});

export const clausesOf = (definition: object): Clauses => shared.clauses.get(definition)!;

export function refuseIfCached(point: ServicePoint): void {
  if (point.kind !== 'namespace' && point.pipeline.lifetime?.isCached) {
    refuse(
      'it has been handed out, so its holders would go unintercepted. Intercept it earlier, or in a fork().',
      point,
    );
  }
}

/**
 * One interceptor of a service of type `T`, as `intercept` returns it. To add methods to it, register a subclass as
 * `interceptorImplFactory`.
 *
 * @example
 * ```ts
 * class WithShortcuts extends InterceptorDefinition {
 *   first() {
 *     return this.withOptions({ priority: -1000 });
 *   }
 * }
 * createRegistry().use(interceptors()).registerValue('interceptorImplFactory', WithShortcuts);
 * ```
 */
export class InterceptorDefinition<T = unknown, C = Container> {
  readonly #point: ServicePoint;

  constructor(point: ServicePoint) {
    this.#point = point;
    shared.clauses.set(this, { settings: DEFAULT_SETTINGS });
  }

  /** The options that `withOptions` has set. */
  get options(): Readonly<InterceptorOptions> {
    return clausesOf(this).settings.options;
  }

  /**
   * Intercepts with a class that has a method `process`. Pass the class, or a function that gets the container and
   * returns it. Each instance of the service gets its own `new Class(point, options)`.
   *
   * @throws `INVALID_CONFIGURATION` if this interceptor already has a `with` or `doing`, or the service has a cached
   *   instance.
   * @example
   * ```ts
   * class Doubling {
   *   process(chain: InterceptorChain, context: InterceptorContext) {
   *     return 2 * Number(chain.processNext(context));
   *   }
   * }
   * const registry = createRegistry()
   *   .use(interceptors())
   *   .register('calc', () => ({ add: (a: number, b: number) => a + b }));
   * registry.intercept('calc').with(Doubling);
   * registry.calc.add(1, 2); // => 6
   * ```
   */
  with(interceptor: ClassFor<T> | ((container: C) => ClassFor<T>)): this {
    if (typeof interceptor !== 'function' || (interceptor.length > 1 && !isClass(interceptor))) {
      refuse('with() takes a class, or a function that returns one. For (chain, context), use doing().', this.#point);
    }
    return this.#use(fromClass(interceptor));
  }

  // The type is spelled out, as the compiler compares two `InterceptorAction`s by `T` and would refuse a general one.
  /**
   * Intercepts with a function. The caller gets whatever that function returns or throws.
   *
   * @throws `INVALID_CONFIGURATION` if this interceptor already has a `with` or `doing`, or the service has a cached
   *   instance.
   * @example
   * ```ts
   * const registry = createRegistry()
   *   .use(interceptors())
   *   .register('calc', () => ({ add: (a: number, b: number) => a + b }));
   * registry.intercept('calc').doing((chain, context) => (context.args[0] < 0 ? 0 : chain.processNext(context)));
   * registry.calc.add(-1, 2); // => 0
   * ```
   */
  doing(action: (chain: InterceptorChain, context: InterceptorContext<T>) => unknown): this {
    if (typeof action !== 'function' || isClass(action)) {
      refuse('doing() takes a function of (chain, context). For a class, use with().', this.#point);
    }
    return this.#use(fromFunction(action as InterceptorAction));
  }

  /**
   * Sets options, and keeps the others that were set before.
   *
   * @throws `INVALID_CONFIGURATION` if an option or a pattern is not valid, or the service has a cached instance.
   * @example
   * ```ts
   * const registry = createRegistry()
   *   .use(interceptors())
   *   .register('calc', () => ({ add: (a: number, b: number) => a + b }));
   * registry.intercept('calc').doing(() => 0).withOptions({ exclude: ['add'] });
   * registry.calc.add(1, 2); // => 3
   * ```
   */
  withOptions(options: InterceptorOptions): this {
    if (typeof options !== 'object' || !options || Array.isArray(options)) {
      refuse('withOptions() takes an object.', this.#point);
    }
    refuseIfCached(this.#point);
    clausesOf(this).settings = readSettings({ ...this.options, ...options }, this.#point);
    return this;
  }

  /**
   * Returns the function that handles calls. It is called once for each instance of the service. Override it to wrap
   * `super.action()`.
   */
  protected action(): InterceptorAction<T> {
    return (shared.plainAction ?? refuse('call super.action() in action() itself, not later.', this.#point)) as never;
  }

  #use(source: ActionSource): this {
    const clauses = clausesOf(this);
    if (clauses.source) refuse('an interceptor takes one with() or one doing(). Call intercept() again.', this.#point);
    refuseIfCached(this.#point);
    clauses.source = source;
    return this;
  }
}

/** Makes a definition's action for one instance. `container` and `point` may be a fork's. */
export function createAction(
  definition: InterceptorDefinition,
  { source, settings }: Clauses,
  container: Container,
  point: ServicePoint,
): InterceptorAction {
  if (!source) refuse('an interceptor is incomplete. Follow intercept() by with() or doing().', point);
  const outer = shared.plainAction;
  shared.plainAction = source(container, point, settings.options);
  try {
    const action = definition['action']();
    if (typeof action !== 'function') refuse('action() must return a function of (chain, context).', point);
    return action;
  } finally {
    shared.plainAction = outer;
  }
}
