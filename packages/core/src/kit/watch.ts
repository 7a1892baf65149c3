import { leavePeriod } from '../disposal/containers.js';
import type { Instance } from '../model/instance.js';
import type { Scope } from '../model/parts.js';
import { type Point, pointOf } from '../model/point.js';
import { findPoint } from '../model/state.js';
import type { Tree } from '../model/tree.js';
import { linkOf } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { ServiceInstance } from '../types/kit.js';
import type { ServicePoint } from '../types/point.js';
import { onDispose } from './clean-ups.js';
import { on } from './extend.js';

// A refresh rebuilds neither scoped services nor prototypes, and cannot reach what a user interface holds. These
// functions tell such a holder when to look its services up again.

type Retired = readonly ServiceInstance[];

/** The swaps of one tree. All watchers share one listener, since `on` copies its list at each change. */
interface Swaps {
  count: number;
  readonly watchers: Set<(retired: Retired) => void>;
}

const swapsOfTrees = /* @__PURE__ */ new WeakMap<Tree, Swaps>();

function swapsOf(tree: Tree): Swaps {
  if (!swapsOfTrees.has(tree)) {
    const swaps: Swaps = { count: 0, watchers: new Set() };
    swapsOfTrees.set(tree, swaps);
    on(tree.root.container, 'swapped', (retired) => {
      swaps.count++;
      for (const watcher of [...swaps.watchers]) watcher(retired);
    });
  }
  return swapsOfTrees.get(tree)!;
}

const isRedefined = (point: Point): boolean => findPoint(point.owner, point.name) !== point;

const isSwapped = (point: Point, retired: Retired): boolean =>
  isRedefined(point) || retired.some((old) => old.point === point);

function isValueOutdated(point: Point, value: unknown, retired: Retired): boolean {
  // The other instances of a multiton do not count.
  const others = (old: ServiceInstance): boolean => old.point !== point || Object.is(old.value, value);
  const relevant = point.isParameterized ? retired.filter(others) : retired;
  const reached = new Set([point]);
  for (const each of reached) {
    if (isSwapped(each, relevant)) return true;
    if (!each.pipeline.lifetime) for (const used of each.uses ?? []) reached.add(used);
  }
  return false;
}

/**
 * Watches the result of one lookup. Call it before the lookup, and pass the result and a listener to the function that
 * it returns. That function returns another, which stops the listener.
 *
 * The listener is called when the instance is swapped or its service is redefined. For a prototype, the same holds for
 * the services that its factory uses. It is called at once if any swap happened while nobody was listening.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { watchLookup } from '@needle/core/plugin';
 *
 * const registry = createRegistry().register('mailer', () => ({ send() {} }));
 * const subscribe = watchLookup(registry.point('mailer'));
 * const stop = subscribe(registry.mailer, () => console.log('look the mailer up again'));
 * ```
 */
export function watchLookup(point: ServicePoint): (value: unknown, listener: () => void) => () => void {
  const swaps = swapsOf(pointOf(point).owner.tree);
  let seen = swaps.count;
  return (value, listener) => {
    const watcher = (retired: Retired): void => {
      if (isValueOutdated(pointOf(point), value, retired)) listener();
      else seen++;
    };
    if (seen < swaps.count) listener();
    swaps.watchers.add(watcher);
    return () => void swaps.watchers.delete(watcher);
  };
}

/** `dependencies` will not do here: it follows the route to the slots, which the retired instances have left. */
const holdsSwapped = ({ point, route = [], followed, held = [] }: Instance, retired: Retired): boolean =>
  isRedefined(point) ||
  held.some((each) => retired.includes(each) || isRedefined(each.point)) ||
  route.slice(0, followed).some((used) => isSwapped(used, retired));

/** Has `cleanUp` run when a scope is disposed. As that of a prototype, it runs before the scope's other disposers. */
function beforeDisposal({ state: { container } }: Scope, cleanUp: () => unknown): void {
  const key = Symbol();
  (container as Container).register(key, (c) => onDispose(c, cleanUp), { model: 'prototype' }).get(key);
}

/** The lasting scopes that are open directly below a scope. */
const innerScopes = /* @__PURE__ */ new WeakMap<Scope, Set<Container>>();
const outdatedScopes = /* @__PURE__ */ new WeakSet<Scope>();

/** Has `outer` dispose `inner` before its own services. Returns a function that undoes this. */
function closeWith(outer: Scope, inner: Container): () => void {
  const scopes = innerScopes.get(outer) ?? new Set();
  if (!innerScopes.has(outer)) beforeDisposal(outer, () => Promise.all([...scopes].map((each) => each.dispose())));
  innerScopes.set(outer, scopes.add(inner));
  return () => void scopes.delete(inner);
}

/**
 * Opens a scope that may stay open for long, such as that of a screen or a connection. Unlike one from `createScope`,
 * it does not hold up drains, and it is disposed with the scope around `parent`, if there is one.
 *
 * `onEnd` is called once, when the scope should no longer be used: its disposal has begun, or it is out of date because
 * a service that it or an outer lasting scope holds was swapped. Dispose it then, and open another. The drain of that
 * swap waits for the disposal, so the scope's disposers can still use the old service.
 *
 * @throws `DISPOSED` if `parent` is closed.
 * @example
 * ```ts
 * import { type Container, createRegistry } from '@needle/core';
 * import { openLastingScope } from '@needle/core/plugin';
 *
 * const scope: Container = openLastingScope(createRegistry(), { user: 'ada' }, () => void scope.dispose());
 * ```
 */
export function openLastingScope(parent: Container, values: object | undefined, onEnd: () => void): Container {
  const container = parent.createScope(values);
  const { tree, scope: outer } = linkOf(parent).state;
  const scope = linkOf(container).state.scope!;
  const { watchers } = swapsOf(tree);
  const leaveOuter = outer && closeWith(outer, container);
  const watcher = (retired: Retired): void => {
    const isOutdated =
      (outer && outdatedScopes.has(outer)) ||
      scope.slots?.some(({ instance }) => instance && holdsSwapped(instance, retired));
    if (!isOutdated || !watchers.delete(watcher)) return;
    outdatedScopes.add(scope);
    (scope.period = tree.period ??= { open: 0 }).open++;
    onEnd();
  };
  leavePeriod(scope);
  watchers.add(watcher);
  beforeDisposal(scope, () => {
    leaveOuter?.();
    if (watchers.delete(watcher)) onEnd();
  });
  return container;
}
