import type { RegisteredAs, TypedKey, TypeOfKey } from './keys.js';
import type { EntriesIn, Having, NamesIn, Parameterized, Scoped, ServiceName } from './services.js';
import type { Chained, Lasting, Outlives, RegisteredKey, ScopeOf } from './strict.js';

/** What `c[K]` is, or what a constructor is given for `K`. */
export type PropertyOf<C, K> = K extends TypedKey
  ? KeyProperty<K, RegisteredAs<EntriesIn<C>, K>>
  : K extends ServiceName
    ? C extends Having<K, infer T>
      ? T
      : C extends Lasting
        ? PropertyOf<ScopeOf<C>, K>
        : unknown
    : unknown;

type KeyProperty<K, Registered, T = Registered extends Scoped<infer Service> ? Service : Registered> = [T] extends [
  never,
]
  ? TypeOfKey<K>
  : unknown extends T
    ? TypeOfKey<K>
    : T;

/** What `c.get(K)` returns. */
export type Lookup<C, K> = Built<K extends TypedKey ? TypeOfKey<K> : PropertyOf<C, K>>;
export type Built<T> = 0 extends 1 & T ? T : T extends Parameterized<never, infer Result> ? Result : T;

/** What `c.get(K)` takes after the name. */
export type ArgumentsOf<C, K> = string extends K ? unknown[] : ArgumentsFor<PropertyOf<C, K>>;
type ArgumentsFor<T> = 0 extends 1 & T
  ? []
  : [T] extends [never]
    ? []
    : [T] extends [Parameterized<infer Args, unknown>]
      ? Args
      : [];

/** A name that the container knows, one that is only known at run time, a token or a class. */
export type KnownName<C, K> =
  K extends NamesIn<C>
    ? K
    : string extends K
      ? K
      : symbol extends K
        ? K
        : K extends TypedKey
          ? C extends Chained
            ? RegisteredKey<C, K>
            : K
          : NamesIn<C>;

/** `Name`, unless the container is a singleton's, which may not look `K` up. */
export type Reachable<C, K, Name = KnownName<C, K>> = C extends Lasting
  ? Outlives<C, K> extends false
    ? Name
    : Captive<K>
  : Name;

type Captive<K> =
  `a singleton would outlive ${K extends string ? K : 'this service'}: use live(), or give both one model`;

// Where a name is unknown, `Names` is a list of any keys, and the compiler reports that name by itself.
/** The list `Names`, or else a list of what each wrong one should be. */
export type ReachableNames<C, Names extends readonly unknown[]> = [Refused<C, Names[number]>] extends [never]
  ? Names
  : TypedKey extends Names[number]
    ? Names
    : { [I in keyof Names]: NoInfer<Reachable<C, Names[I]>> };
type Refused<C, K> = K extends unknown ? (K extends Reachable<C, K> ? never : K) : never;
