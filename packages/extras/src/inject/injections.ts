import type { ServiceKey, ServiceName, ServicePoint } from '@needle/core';
import { refuse } from '@needle/internal';

/** Where a property's value comes from: a service, one that may be absent, or all with a tag. */
type Source = ServiceKey | { readonly name: ServiceKey; readonly optional?: boolean } | { readonly tag: ServiceName };

type Sources = { readonly [property: ServiceName]: Source };

/** What a class's `static inject` holds. A bare name sets the property of that name. */
export type Injections = Sources | readonly (ServiceName | Sources)[];

/** A source, spelled out. */
export type Injection = Exclude<Source, ServiceKey>;

const isName = (value: unknown): value is ServiceName => typeof value === 'string' || typeof value === 'symbol';
const isKey = (value: unknown): value is ServiceKey => isName(value) || typeof value === 'function';
const isMapping = (value: unknown): value is Record<ServiceName, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function injectionOf(source: unknown): Injection | undefined {
  if (isKey(source)) return { name: source };
  if (!isMapping(source)) return undefined;
  const { name, optional = false, tag } = source;
  const hasOnly = (...keys: string[]): boolean => Object.keys(source).every((key) => keys.includes(key));
  if (isName(tag) && hasOnly('tag')) return { tag };
  return isKey(name) && typeof optional === 'boolean' && hasOnly('name', 'optional') ? { name, optional } : undefined;
}

function listedBy(Class: { name: string; inject?: unknown }, point: ServicePoint): [ServiceName, Injection][] {
  const items: unknown[] = isMapping(Class.inject) ? [Class.inject] : (Class.inject as unknown[]);
  if (!Array.isArray(items) || !items.every((item) => isName(item) || isMapping(item))) {
    const other = 'To name the property, as a class key needs, write { property: key }.';
    refuse(`${Class.name}.inject must be an array of service names. ${other}`, point);
  }
  return items
    .map((item) => (isName(item) ? { [item]: item } : item))
    .flatMap((sources) =>
      Reflect.ownKeys(sources).map((property): [ServiceName, Injection] => [
        property,
        injectionOf(sources[property]) ??
          refuse(
            `${Class.name}.inject gives "${String(property)}" neither a key, { name, optional } nor { tag }.`,
            point,
          ),
      ]),
    );
}

/** What a class and its base classes list, by property. The base's come first, and a subclass overrides. */
export function injectionsOf(Class: unknown, point: ServicePoint): Map<ServiceName, Injection> {
  const listed: [ServiceName, Injection][] = [];
  for (; typeof Class === 'function'; Class = Object.getPrototypeOf(Class)) {
    if (Object.hasOwn(Class, 'inject')) listed.unshift(...listedBy(Class, point));
  }
  return new Map(listed);
}
