import type { BuilderMembers, Plugin, ServiceKey } from '@needle/core';
import { addMethods, type KnownName, type Lookup } from '@needle/core/plugin';
import { InterceptorDefinition } from './definition.js';
import { intercept } from './intercept.js';

type ContainerOf<C> = C extends BuilderMembers<infer Defined> ? Defined : C;

/** What `interceptors()` adds to containers and builders. */
export interface InterceptMethods {
  /**
   * Attaches an interceptor to a service of this container. Call it before the service is first looked up, and follow
   * it with `with` or `doing`.
   *
   * @param options With `lenient`, a service that is a primitive, plain data or a namespace is skipped, not refused.
   * @throws `SERVICE_NOT_FOUND` if the name is unknown.
   * @throws `INVALID_CONFIGURATION` if the service is inherited, is a namespace or a scope value, or has a cached
   *   instance.
   * @example
   * ```ts
   * const registry = createRegistry()
   *   .use(interceptors())
   *   .register('calc', () => ({ add: (a: number, b: number) => a + b }));
   * registry.intercept('calc').doing((chain, context) => `${context.method}: ${chain.processNext(context)}`);
   * String(registry.calc.add(1, 2)); // => 'add: 3'
   * ```
   */
  intercept<C, K extends ServiceKey>(
    this: C,
    name: KnownName<C, K>,
    options?: { lenient?: boolean },
  ): InterceptorDefinition<Lookup<ContainerOf<C>, K>, ContainerOf<C>>;
}

type InterceptorsPlugin = Plugin<
  { interceptorImplFactory: new (point: never) => InterceptorDefinition },
  Record<never, never>,
  InterceptMethods
>;

const METHODS = { intercept };
const BUILT_IN = { builtIn: true };

const plugin: InterceptorsPlugin = {
  pluginName: 'interceptors',
  registerServices(container) {
    addMethods(container, METHODS);
    if (!container.knows('interceptorImplFactory')) {
      container.registerValue('interceptorImplFactory', InterceptorDefinition, BUILT_IN);
    }
  },
};

/**
 * Returns the plugin that adds the method `intercept` to containers and builders, and the service
 * `interceptorImplFactory`.
 *
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .use(interceptors())
 *   .register('calc', () => ({ add: (a: number, b: number) => a + b }));
 * registry.intercept('calc').doing(() => 0);
 * registry.calc.add(1, 2); // => 0
 * ```
 */
export const interceptors = (): InterceptorsPlugin => plugin;
