import { type Container, NeedleError, type ServicePoint } from '@needle/core';
import type { LifetimeElement } from '@needle/core/plugin';
import * as React from 'react';
import { lookUp } from './attempts.js';
import { closeIfUnused, hasLostDraft, type Owner, providerOwner, scopeOwner } from './places.js';
import type { Bindings, ProviderProps, ScopeProps } from './types.js';
import { type Kept, useKept } from './use-kept.js';

/** Whether what a lookup returns belongs to the scope that it was made in. */
const isPerScope = ({ kind, pipeline: { lifetime } }: ServicePoint): boolean =>
  kind === 'namespace' || !lifetime || (lifetime.constructor as typeof LifetimeElement).instancePer === 'scope';

/** Looks a service up, with an effect that calls `renew` once it is out of date and keeps its scope open until then. */
const hold = (owner: Owner, name: string, args: [], renew: () => void): Kept<unknown> => {
  const place = owner();
  const point = place.container.point(name);
  const perScope = isPerScope(point);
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
      provide(container && providerOwner(container), children),

    Scope({ values, children }: ScopeProps<Container>) {
      const parent = useOwner();
      const key = values instanceof Map ? [...values] : values;
      // A hidden <Activity> cleans up all effects but insertion effects, and its scope must stay open. The versions of
      // React that lack it never clean up an insertion effect in a tree that Suspense has hidden.
      const useEffect = 'Activity' in React ? React.useInsertionEffect : (React as typeof import('react')).useEffect;
      const owner = useKept(useEffect, [parent, key], () => scopeOwner(parent, values));
      const position = React.useId();
      owner.key = [key];
      // If a snapshot has changed by the end of a render, React repeats the render without a pause before it commits.
      // Hydration has no such check. It calls the last function instead, and there `position` tells siblings apart.
      React.useSyncExternalStore(
        () => () => {},
        () => hasLostDraft(owner),
        () => ((owner.key = [key, position]), false),
      );
      return provide(owner, children);
    },

    useService(name: string, ...args: []) {
      const owner = useOwner();
      return useKept(React.useEffect, [owner, name, args], (renew) => hold(owner, name, args, renew));
    },
  } as Bindings<C>;
}
