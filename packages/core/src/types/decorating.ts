import type { ArgumentsOf, KnownName, Lookup } from './lookups.js';
import type { ServicePoint } from './point.js';
import type { Factory, Naming } from './registering.js';
import type { Carries, Entry, Having, NamesIn } from './services.js';
import type { GivenFor } from './strict.js';

/** `K`, if it is a full name that begins with a namespace or a module of `C`. Its last part may be private. */
type FullName<C, K> = K extends `${infer First}.${string}`
  ? C extends Having<First, Carries<Entry, unknown>>
    ? K
    : never
  : never;

/** A name that the container knows, or a full name such as `'eu.http'`. */
export type KnownOrFullName<C, K> = KnownName<C, K> | FullName<C, K>;

/** The container that has the service `K`, and its name there. Of a private service, nothing is known. */
type Place<C, K> = K extends `${infer First}.${infer Rest}`
  ? K extends NamesIn<C>
    ? [C, K]
    : C extends Having<First, infer Inner>
      ? Rest extends NamesIn<Inner> | `${string}.${string}`
        ? Place<Inner, Rest>
        : [Inner, string]
      : [C, string]
  : [C, K];

/** What a lookup of `K` returns, where `K` may be a full name. */
export type LookupByFullName<C, K> = Lookup<Place<C, K>[0], Place<C, K>[1]>;
type Arguments<C, K> = ArgumentsOf<Place<C, K>[0], Place<C, K>[1]>;

// The compiler does not know which services are async, so a promise for one that is not is refused at run time.
type Result<C, K> = K extends unknown
  ? LookupByFullName<C, K> | PromiseLike<LookupByFullName<C, K>> | Naming<C, K>
  : never;

/** What `decorate` takes for the service `K`. */
export type Decorating<C, K> = (
  inner: LookupByFullName<C, K>,
  container: GivenFor<C, K>,
  point: ServicePoint,
  ...args: Arguments<C, K>
) => Result<C, K>;

/** What `override` takes for the service `K`. */
export type Overriding<C, K> = Factory<GivenFor<C, K>, Result<C, K>, Arguments<C, K>>;
