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

/** One interceptor of a service of type `T`. Register a subclass as `interceptorImplFactory` to add clauses. */
export class InterceptorDefinition<T = unknown, C = Container> {
  readonly #point: ServicePoint;

  constructor(point: ServicePoint) {
    this.#point = point;
    shared.clauses.set(this, { settings: DEFAULT_SETTINGS });
  }

  /** What `withOptions` has been given. */
  get options(): Readonly<InterceptorOptions> {
    return clausesOf(this).settings.options;
  }

  /** Intercepts with a class, or with the one that a function finds. Each instance of the service gets its own. */
  with(interceptor: ClassFor<T> | ((container: C) => ClassFor<T>)): this {
    if (typeof interceptor !== 'function' || (interceptor.length > 1 && !isClass(interceptor))) {
      refuse('with() takes a class, or a function that returns one. For (chain, context), use doing().', this.#point);
    }
    return this.#use(fromClass(interceptor));
  }

  // The type is spelled out, as the compiler compares two `InterceptorAction`s by `T` and would refuse a general one.
  /** Intercepts with a function. */
  doing(action: (chain: InterceptorChain, context: InterceptorContext<T>) => unknown): this {
    if (typeof action !== 'function' || isClass(action)) {
      refuse('doing() takes a function of (chain, context). For a class, use with().', this.#point);
    }
    return this.#use(fromFunction(action as InterceptorAction));
  }

  /** Adds options to those given before. */
  withOptions(options: InterceptorOptions): this {
    if (typeof options !== 'object' || !options || Array.isArray(options)) {
      refuse('withOptions() takes an object.', this.#point);
    }
    refuseIfCached(this.#point);
    clausesOf(this).settings = readSettings({ ...this.options, ...options }, this.#point);
    return this;
  }

  /** Asked once per instance of the service, for what handles its calls. Override it to wrap `super.action()`. */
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
