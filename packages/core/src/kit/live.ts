import { overlayIn, readyInstance } from '../model/instance.js';
import { nameOf, textOf } from '../model/names.js';
import { Plan, type Point } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { findHook, outside, type State } from '../model/state.js';
import { createView, linkOf, type Mode, type View } from '../model/view.js';
import { forward } from '../proxy/forward.js';
import { within } from '../resolution/frames.js';
import { findFor, lookup, requirePoint } from '../resolution/lookup.js';
import { seenFrom } from '../resolution/namespace-views.js';
import type { Container } from '../types/container.js';
import type { NeedleHooks } from '../types/kit.js';
import type { ServiceKey, TypedKey } from '../types/keys.js';
import type { ArgumentsOf, Lookup } from '../types/lookups.js';
import type { NamesIn } from '../types/services.js';
import { unrecorded } from './instances.js';
import { addLiveEdge } from './live-edges.js';

/** The container as seen from the current thread, if there is one. */
function inCurrentThread(state: State): State {
  const scope = findHook(state, 'currentScope')?.(state.container);
  return scope ? seenFrom(state, outside(linkOf(scope).state, state)) : state;
}

/**
 * Returns a proxy that looks the service up at each use, in the current thread if there is one. A long-lived service can
 * hold it to reach a scoped, threaded or refreshed service. The holder is not rebuilt when that service is.
 *
 * @param container - The container to look the service up in, usually the factory's `c`.
 * @param key - The service's name, token or class.
 * @param args - The arguments of a parameterized service.
 * @throws Nothing itself. Each use of the proxy throws what the lookup throws, such as `NO_SCOPE` outside a thread.
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .register('cache', () => new Map<string, string>())
 *   .register('pages', (c) => ({ cache: live(c, 'cache') }));
 * registry.pages.cache.get('/');
 * ```
 */
export function live<C extends Container, K extends NamesIn<C> | TypedKey>(
  container: C,
  key: K,
  ...args: ArgumentsOf<C, K>
): Lookup<C, K> {
  const name = nameOf(key as ServiceKey);
  const { state, node = runtime.running } = linkOf(container);
  const holder = node?.holder;
  let point = findFor(container as Container as View, name);

  function follow(followed: Point | undefined): void {
    if (holder) addLiveEdge(holder.point, followed);
  }

  function find(mode?: Mode): unknown {
    const asker = createView(inCurrentThread(state), undefined, mode);
    // A staged holder sees the other staged services, and still records no edge.
    const overlay = (holder?.state.tree === state.tree ? holder.overlay : undefined) ?? overlayIn(state);
    const found = overlay ? unrecorded(() => requirePoint(asker, name), overlay) : requirePoint(asker, name);
    if (found !== point && !found.owner.scope) follow((point = found));
    const onlooker = overlay && readyInstance(found, { holder: undefined, overlay });
    return within(onlooker, [undefined], () => lookup(asker, found, args.length ? args : undefined));
  }

  follow(point);
  const hook = <H extends keyof NeedleHooks>(question: H): NeedleHooks[H] | undefined => findHook(state, question);
  const unregistered = { name, fullName: textOf(name), options: {}, container, hook };
  return forward({
    point: point ?? unregistered,
    moving: true,
    holder,
    target() {
      // A built singleton that nothing overrides is the same in every thread, so there is nothing to look up.
      const instance = point?.cached;
      if (instance === undefined || instance.status !== 'ready' || instance.point.plan !== Plan.Singleton)
        return find();
      const isPlain = runtime.running === undefined && holder?.overlay === undefined && state.life.closed === false;
      return isPlain && instance.point.isDirect === true ? instance.value : find();
    },
    peek() {
      try {
        return find('peek');
      } catch {
        return undefined;
      }
    },
  }) as Lookup<C, K>;
}
