import type { ContainerMembers, TypedContainer } from './container.js';
import type { RegisteredAs, ServiceKey, TypedKey } from './keys.js';
import type { ServiceOptions } from './options.js';
import type {
  Carries,
  EntriesIn,
  EntriesInside,
  Marked,
  Entry,
  ExtensionsIn,
  Having,
  IsScoped,
  NamesIn,
  ServicesOf,
} from './services.js';

/** Marks a container that was made with `strict`. `Model` is its default model. */
export type Strict<Model = 'singleton'> = {
  /** For the compiler only. */
  readonly '~strict': Model;
};

// Where these marks are set they are spelled out, so that a user's declaration files need no import for them.
/** Marks a strict container whose type lists all its services, those under tokens and classes too. */
export type Chained = { readonly '~chained': true };
/** Marks a fork or a scope of a strict container, where a name may be registered again. */
export type Reopened = { readonly '~reopened': true };
/** Marks the container that a singleton's factory is given. */
export type Lasting = { readonly '~lasting': true };

/** The type of a scope or a fork of the strict container `C`. */
export type ScopeOf<C> = C extends unknown
  ? TypedContainer<EntriesIn<C>, ExtensionsIn<C> & { readonly '~reopened': true }>
  : never;

type WithDefault<C, Model> =
  C extends Carries<infer E, infer X> ? TypedContainer<E, Omit<X, '~strict'> & Strict<Model>> : C;

/** The members whose types differ in a strict container. */
interface StrictMembers {
  /**
   * Creates a scope: a cheap child container for one request or job, with its own instances of the scoped services.
   * Dispose it when the work ends.
   *
   * @param values Services to supply or override in the scope. Pass a `Map` if a key is a class.
   * @throws `INVALID_CONFIGURATION` if `values` is not an object.
   * @throws `DISPOSED` if this container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().register('user', scopeValue<string>());
   * const scope = registry.createScope({ user: 'Ada' });
   * scope.user; // => 'Ada'
   * await scope.dispose();
   * ```
   */
  createScope<C>(this: C, values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>): ScopeOf<C>;
  /**
   * Returns a copy that has the same registrations and plugins, and no instances. Use it to replace services in a test.
   *
   * @example
   * ```ts
   * const registry = createRegistry()
   *   .registerValue('url', 'postgres://db')
   *   .register('database', (c) => ({ url: c.url }));
   * registry.fork().registerValue('url', 'sqlite:').database.url; // => 'sqlite:'
   * ```
   */
  fork<C>(this: C): ScopeOf<C>;
  /**
   * Calls `block` with a container whose registrations have `options` as their defaults.
   *
   * @returns What `block` returns.
   * @throws `INVALID_CONFIGURATION` if `options` is not an object or `block` is not a function.
   * @example
   * ```ts
   * const registry = createRegistry().withDefaults({ model: 'prototype' }, (c) => c.register('cart', () => new Set()));
   * registry.cart === registry.cart; // => false
   * ```
   */
  withDefaults<C, Result, Model extends string = Unstated>(
    this: C,
    options: ServiceOptions & Stating<Model>,
    block: (container: WithDefault<C, ModelIn<ExtensionsIn<C>, Model>>) => Result,
  ): WithDefault<Result, ModelIn<ExtensionsIn<C>, Unstated>>;
}

/** The members of a container with the extensions `X`. The first overload that fits is taken, so the strict ones lead. */
export type MembersWith<X> = X extends Strict<unknown> ? StrictMembers & ContainerMembers : ContainerMembers;

/** The `c` of a singleton's factory in a strict registry: the container without its scoped and threaded services. */
export type WithoutScoped<E extends Entry, X> = StrictMembers &
  ContainerMembers &
  Carries<E, X> &
  LastingProperties<E, X> &
  X &
  Lasting &
  Opens<E, X>;

/** Tells a plugin's method that opens a scope, such as `runThread`, the type of that scope: it has every service. */
type Opens<E extends Entry, X> = { readonly '~scope': TypedContainer<E, X & { readonly '~reopened': true }> };

type LastingProperties<E extends Entry, X> = {
  readonly [Each in E as IsScoped<Each[1]> extends true ? never : Each[0]]: LastingProperty<Each[1], E, X>;
};
type LastingProperty<T, E extends Entry, X> = [T] extends [Marked]
  ? 0 extends 1 & T
    ? T
    : T extends Marked
      ? WithoutScoped<EntriesInside<T, E>, X>
      : never
  : T;

// The template reads literals alone. A type parameter as `Model` would leave the container's whole type undecided.
/** The options that choose a lifetime, as far as the compiler can read them. */
export interface Stating<Model extends string> {
  model?: `${Model}` | AnyOther;
  pipeline?: readonly (`${Model}` | AnyOther | object)[];
}

/** Any string, written so that the compiler still infers the literal beside it. */
export type AnyOther = string & Record<never, never>;

/** In place of a model, when the options name none. */
export type Unstated = '~unstated';

export type ModelIn<X, Model> = [Model] extends [never]
  ? string
  : Model extends Unstated
    ? X extends Strict<infer Default>
      ? Default
      : 'singleton'
    : Model;

/** How long the instances of a model live. Of a model that a program defines, the compiler knows nothing. */
type Lifetime<Model> = string extends Model
  ? 'unknown'
  : [Model & ('scoped' | `threaded${string}`)] extends [never]
    ? [Model & `${'singleton' | 'multiton'}${string}`] extends [never]
      ? [Model] extends [`prototype${string}` | 'deferred' | 'initialize']
        ? 'prototype'
        : 'unknown'
      : 'lasting'
    : 'scoped';

// The compiler would infer `C` through the branches of a conditional type, and then compare whole containers.
/** The container that a factory is given, for a service of that model. */
export type Given<C, Model> = { lasting: WithoutScoped<EntriesIn<C>, ExtensionsIn<C>>; whole: C }[ViewIn<
  ExtensionsIn<C>,
  Model
>];
type ViewIn<X, Model> =
  X extends Strict<unknown> ? (LifetimeIn<X, Model> extends 'lasting' ? 'lasting' : 'whole') : 'whole';
type LifetimeIn<X, Model> = X extends unknown ? Lifetime<ModelIn<X, Model>> : never;

/** The container that a later factory is given for the registered service `K`. */
export type GivenFor<C, K> = Outlives<Given<C, 'singleton'>, K> extends false ? Given<C, 'singleton'> : C;

/** Whether a singleton would outlive a service of that model. `Source` is its factory, or the names that its class takes. */
export type IsShort<C, Model, Source> = '~scopeValue' extends keyof Source
  ? 0 extends 1 & Source
    ? false
    : true
  : LifetimeIn<ExtensionsIn<C>, Model> extends 'lasting' | 'unknown'
    ? false
    : LifetimeIn<ExtensionsIn<C>, Model> extends 'scoped'
      ? true
      : MayHold<C, Source, ScopedEntries<EntriesIn<C>>>;

/** The compiler cannot see into a factory, so a prototype is taken to hold all that its parameter gives it. */
type MayHold<C, Source, Short> = [Short] extends [never]
  ? false
  : Source extends readonly (infer Name)[]
    ? true extends Outlives<WithoutScoped<EntriesIn<C>, ExtensionsIn<C>>, Name>
      ? true
      : false
    : Source extends (container: infer Taken, ...rest: never) => unknown
      ? [Short] extends [EntriesIn<Taken>]
        ? true
        : WithoutScoped<EntriesIn<C>, ExtensionsIn<C>> extends Taken
          ? false
          : true
      : false;

type ScopedEntries<E extends Entry> = E extends unknown ? (HasScoped<E[1]> extends true ? E : never) : never;
type HasScoped<T> = 0 extends 1 & T ? false : [ScopedEntries<EntriesInside<T>>] extends [never] ? IsScoped<T> : true;

/** Whether the singleton's container `C` hides `K`. */
export type Outlives<C, K> = K extends TypedKey
  ? IsScoped<RegisteredAs<EntriesIn<C>, K>>
  : K extends NamesIn<C>
    ? C extends Having<K>
      ? false
      : true
    : false;

/** `K`, if the chain has registered it. */
export type RegisteredKey<C, K> = [RegisteredAs<EntriesIn<C>, K>] extends [never]
  ? 'this service is not registered'
  : K;

/** The factory that `scopeValue` returns. */
export type ScopeValue<T> = (() => T) & { readonly '~scopeValue'?: true };
