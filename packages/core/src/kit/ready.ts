import { cycleError, refuse, tooDeepError, unlessAbsent } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { LINK, type View } from '../model/view.js';
import { unwrap } from '../proxy/unwrap.js';
import { DEEPEST } from '../resolution/frames.js';
import { requirePoint } from '../resolution/lookup.js';
import { resolve } from '../resolution/resolve.js';
import type { Container } from '../types/container.js';
import type { ServiceKey } from '../types/keys.js';
import type { ArgumentsOf, Lookup, Reachable } from '../types/lookups.js';
import { type Request, unreadyBehind } from './unready.js';

const isSame = ([, point, args = []]: Request, [, other, others = []]: Request): boolean =>
  point === other && args.length === others.length && args.every((arg, index) => Object.is(arg, others[index]));

/**
 * How often one factory may wait for the same service. Once is enough, unless it is dirtied meanwhile or takes
 * arguments. A factory that passes new arguments or opens a new container at each run would otherwise never end.
 */
const mostWaitsFor = (point: Point): number => (point.isParameterized ? DEEPEST : 2);

/** Makes the lookup until it succeeds. `waiting` are the lookups that will be repeated after this one. */
async function build(request: Request, waiting: Request[]): Promise<unknown> {
  const [view, point, args] = request;
  const chain = [...waiting, request];
  if (waiting.some((each) => isSame(each, request))) throw cycleError(chain.map((each) => each[1]));
  if (chain.length > DEEPEST) throw tooDeepError(chain.map((each) => each[1]));
  const { life } = view[LINK].state.tree.root;

  for (const waits = new Map<string, number>(); ;) {
    const closingBefore = new Set(life.closing);
    try {
      const value = await resolve(view, point, args);
      // The factory of a deferred service runs only at its first use.
      if (point.pipeline.get('deferred')) unwrap(value);
      return value;
    } catch (error) {
      const unready = unreadyBehind(error, view);
      if (!unready) throw error;
      const [, needed] = unready;
      const count = (waits.get(needed.fullName) ?? 0) + 1;
      if (count > mostWaitsFor(needed)) throw error;
      waits.set(needed.fullName, count);
      // The clean-ups of the factories that failed release what their next run will open again.
      await Promise.all([...(life.closing ?? [])].filter((each) => !closingBefore.has(each)));
      await build(unready, chain).catch(unlessAbsent);
    }
  }
}

/**
 * Builds one service and the async services that it depends on, and no others. Use it in place of `start()` in a
 * program that needs only a part of its registry, such as a command-line tool.
 *
 * When a factory looks up an async service that is not built, the factory's clean-ups run, that service is built, and
 * the factory runs again. So a factory should do its lookups first, or undo its work with `onDispose`.
 *
 * @param container - The registry, namespace or scope to look the service up in.
 * @param name - The service's name, token or class.
 * @param args - The arguments of a parameterized service.
 * @throws What `resolve` rejects with. The code is `NOT_READY` only if waiting cannot help: a factory looks up an async
 * prototype without `resolve`, or asks for a different instance each time that it runs.
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .registerAsync('database', async () => new Map([['ada', 'Ada']]))
 *   .register('users', (c) => [...c.database.values()]);
 * const users = await ready(registry, 'users');
 * ```
 */
export function ready<C extends Container, K extends ServiceKey>(
  container: C,
  name: Reachable<C, K>,
  ...args: ArgumentsOf<C, K>
): Promise<Awaited<Lookup<C, K>>>;
export async function ready(container: Container, name: ServiceKey, ...args: unknown[]): Promise<unknown> {
  const view = container as View;
  if (!view?.[LINK]) refuse('ready() takes a container and a name.');
  return build([view, requirePoint(view, name), args.length ? args : undefined], []);
}
