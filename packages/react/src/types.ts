import type { ServiceKey, ServicesOf } from '@needle/core';
import type { ArgumentsOf, KnownName, Lookup } from '@needle/core/plugin';
import type { ReactElement, ReactNode } from 'react';

/** The props of `Provider`. */
export interface ProviderProps<C> {
  /** A registry, or a scope such as that of a request. The provider never disposes it. */
  container: C;
  children?: ReactNode;
}

/** The props of `Scope`. */
export interface ScopeProps<C> {
  /**
   * What `createScope` takes. When they change, a new scope replaces the old one. Plain objects and arrays are compared
   * by content, and functions and instances of classes by identity.
   */
  values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>;
  children?: ReactNode;
}

/** What `createBindings` returns for a registry of type `C`. */
export interface Bindings<C> {
  /**
   * Makes `container` the one that the components below look services up in.
   *
   * @example
   * ```tsx
   * <Provider container={registry}><App /></Provider>
   * ```
   */
  readonly Provider: (props: ProviderProps<C>) => ReactElement;

  /**
   * Opens a scope for its children, and disposes it when it unmounts. When a service that one of the scope's instances
   * holds is swapped, it opens a new scope and disposes the old one.
   *
   * @throws `NO_SCOPE` if there is no `Provider` above it.
   * @example
   * ```tsx
   * <Scope values={{ roomId }}><Room /></Scope>
   * ```
   */
  readonly Scope: (props: ScopeProps<C>) => ReactElement;

  /** The hook that returns a service. */
  readonly useService: UseService<C>;
}

/** The type of `useService`. */
export interface UseService<C> {
  /**
   * Returns a service from the nearest `Scope` or `Provider`, and renders the component again when it is swapped. If
   * the service is async, or depends on one that is, the component suspends until it is built.
   *
   * @param name - The service's name, token or class.
   * @param args - The arguments of a parameterized service. Plain objects and arrays are compared by content.
   * @throws `NO_SCOPE` if there is no `Provider` above it, and otherwise what the lookup throws. A failure is thrown
   * again for one second, so that React's retries do not run the factory again.
   * @example
   * ```tsx
   * const room = useService('room');
   * ```
   */
  <K extends ServiceKey>(name: KnownName<C, K>, ...args: ArgumentsOf<C, K>): Lookup<C, K>;
}
