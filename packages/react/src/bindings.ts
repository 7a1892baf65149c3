import { type Container, NeedleError } from '@needle/core';
import type { LifetimeElement } from '@needle/core/plugin';
import * as React from 'react';
import { lookUp } from './attempts.js';
import { closeIfUnused, type Owner, providerOwner, scopeOwner } from './places.js';
import { Locator } from './position.js';
import type { Bindings, ProviderProps, ScopeProps } from './types.js';
import { type Kept, useKept } from './use-kept.js';

/** Looks a service up, with an effect that calls `renew` once it is out of date and keeps its scope open until then. */
const hold = (owner: Owner, name: string, args: [], renew: () => void): Kept<unknown> => {
  const place = owner();
  const point = place.container.point(name);
  // Whether what the lookup returns belongs to the scope that it is made in.
  const perScope =
    point.kind === 'namespace' ||
    !point.pipeline.lifetime ||
    (point.pipeline.lifetime.constructor as typeof LifetimeElement).instancePer === 'scope';
  const line = perScope ? place.line : [];
  const [value, subscribe] = lookUp(place, point, args, perScope ? place : point);
  const effect = (): (() => void) => {
    const unsubscribe = subscribe(renew);
    for (const each of line) each.users.add(renew);
    if (perScope && place !== owner()) renew();
    return () => {
      unsubscribe();
      for (const each of line) {
        each.users.delete(renew);
        closeIfUnused(each);
      }
    };
  };
  return [value, effect];
};

/**
 * Returns `Provider`, `Scope` and `useService`, typed by a registry. Call it once, outside any component. Each call
 * makes a context of its own, so a hook finds only the `Provider` that was returned with it.
 *
 * @typeParam C - The type of the registry.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { createBindings } from '@needle/react';
 *
 * export const registry = createRegistry().register('clock', () => ({ now: Date.now }));
 * export const { Provider, Scope, useService } = createBindings<typeof registry>();
 * ```
 */
export function createBindings<C = Container>(): Bindings<C> {
  const Context = React.createContext<Owner | undefined>(undefined);
  const provide = (value: Owner, children: React.ReactNode): React.ReactElement =>
    React.createElement(Context.Provider, { value }, children);

  const useOwner = (): Owner => {
    const owner = React.useContext(Context);
    if (owner) return owner;
    throw new NeedleError('NO_SCOPE', 'Add <Provider container={registry}> above this component.');
  };

  return {
    Provider: ({ container, children }: ProviderProps<Container>) =>
      provide(
        React.useMemo(() => container && providerOwner(container), [container]),
        children,
      ),

    Scope({ values, children }: ScopeProps<Container>) {
      const parent = useOwner();
      const key = values instanceof Map ? [...values] : values;
      // A hidden <Activity> cleans up all effects but insertion effects, and its scope must stay open. The versions of
      // React that lack it never clean up an insertion effect in a tree that Suspense has hidden.
      const useEffect = 'Activity' in React ? React.useInsertionEffect : (React as typeof import('react')).useEffect;
      const owner = useKept(useEffect, [parent, key], () => scopeOwner(parent, values, key));
      return React.createElement(Locator, { owner }, provide(owner, children));
    },

    useService(name: string, ...args: []) {
      const owner = useOwner();
      return useKept(React.useEffect, [owner, name, args], (renew) => hold(owner, name, args, renew));
    },
  } as Bindings<C>;
}
