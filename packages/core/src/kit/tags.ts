import { recordQuestion } from '../graph/edges.js';
import { refuse, unlessAbsent } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { lineage, outside, type State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { read } from '../resolution/lookup.js';
import { seenFrom } from '../resolution/namespace-views.js';
import { resolve } from '../resolution/resolve.js';
import { lookupTagged } from '../resolution/tags.js';
import { pointsBelow } from '../transaction/eager.js';
import type { Container } from '../types/container.js';
import type { Carrying } from '../types/keys.js';
import type { ServiceName } from '../types/services.js';

/** A tag. A token also states the type of the members. */
type Tag<T> = string | (symbol & Partial<Carrying<T>>);

/** The question that a factory asks, beside its tag, when it searches the whole registry. */
export const ANYWHERE = /* @__PURE__ */ Symbol.for('needle.anywhere');

function checked(caller: string, container: Container, tag: ServiceName): View {
  const isTag = typeof tag === 'string' || typeof tag === 'symbol';
  if (!(container as View)?.[LINK] || !isTag) refuse(`${caller}() takes a container and a tag.`);
  return container as View;
}

/** A member is looked up where it is registered, in the asker's scope. The asker's namespace has no say. */
const whereRegistered = (asker: State, owner: State): State => seenFrom(owner, outside(asker.home.state, owner));

function lookupAnywhere<T>(view: View, tag: ServiceName, take: (view: View, point: Point) => T): T[] {
  const homes = new Set(lineage(view[LINK].state).map(({ home }) => home.state));
  function points(): Point[] {
    recordQuestion(ANYWHERE);
    return [...homes].flatMap(pointsBelow);
  }
  return lookupTagged(view, tag, take, points, whereRegistered);
}

/**
 * Returns the services with a tag from the whole registry: from every namespace and module, private ones included.
 * `container.tagged` searches only the container and its ancestors. The order is that of registration, and a
 * namespace's members come at the namespace's place.
 *
 * @param container - Any container of the registry. Scoped members are built in its scope.
 * @param tag - A string, a symbol or a token.
 * @throws What the lookup of a member throws, such as `NOT_READY` for an async one that is not built.
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .namespace('shop', (shop) => shop.registerValue('cart', '/cart', { tags: ['route'] }))
 *   .register('routes', (c) => taggedAnywhere<string>(c, 'route'));
 * registry.routes; // ['/cart']
 * ```
 */
export function taggedAnywhere<T = unknown>(container: Container, tag: Tag<T>): T[] {
  return lookupAnywhere(checked('taggedAnywhere', container, tag), tag, read) as T[];
}

/**
 * Resolves to the services with a tag, and first builds those that are async. They are built at the same time, and
 * come in the order of `tagged`.
 *
 * @param container - The container to search, with its ancestors.
 * @param tag - A string, a symbol or a token.
 * @param options - With `anywhere`, searches the whole registry, as `taggedAnywhere` does.
 * @throws What `resolve` rejects with for the first member that fails, or `INVALID_CONFIGURATION` for an unknown option.
 * @example
 * ```ts
 * const registry = createRegistry().registerAsync('cart', async () => '/cart', { tags: ['route'] });
 * await resolveTagged<string>(registry, 'route'); // ['/cart']
 * ```
 */
export async function resolveTagged<T = unknown>(
  container: Container,
  tag: Tag<T>,
  options: { anywhere?: boolean } = {},
): Promise<T[]> {
  const view = checked('resolveTagged', container, tag);
  const { anywhere = false, ...unknown } = options ?? {};
  if (typeof options !== 'object' || typeof anywhere !== 'boolean' || Object.keys(unknown).length) {
    refuse('resolveTagged() has one option, "anywhere", which is true or false.');
  }
  const take = (asker: View, point: Point): Promise<unknown[]> =>
    point.isParameterized
      ? Promise.resolve([read(asker, point)])
      : resolve(asker, point).then(
          (value) => [value],
          (error: unknown) => unlessAbsent(error) ?? [],
        );
  return (await Promise.all((anywhere ? lookupAnywhere : lookupTagged)(view, tag, take))).flat() as T[];
}
