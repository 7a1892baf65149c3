import type { Container, Declared, TypedContainer } from './container.js';
import type { Else, Unmet } from './needs.js';
import type { IsInherited, IsTaken, Shown } from './registering.js';
import type {
  Carries,
  EntriesIn,
  EntriesOf,
  Entry,
  ExtensionsIn,
  NamesIn,
  NoServices,
  Properties,
  ServiceName,
  Shadowed,
  Without,
} from './services.js';

/**
 * An argument for `use`. It adds the services `Adds` and the container methods `Methods`, and requires the services
 * `Needs`.
 */
export interface Plugin<Adds = NoServices, Needs = NoServices, Methods = unknown> {
  /** A plugin with a name is installed once per registry. */
  readonly pluginName?: string;
  /** The options that it was given, if any. Installing a named plugin again with options is an error. */
  readonly pluginOptions?: unknown;
  /** Plugins to install first. */
  readonly requires?: readonly Library[];
  registerServices(container: Container<Needs>): unknown;
  /** For the compiler only. */
  readonly '~plugin'?: { adds: Adds; needs: Needs; methods: Methods };
}

/** Any object or module with a hook, under either spelling. */
export type Library =
  { registerServices(container: never): unknown } | { register_services(container: never): unknown };

type HookOf<P> = P extends { registerServices: infer Hook }
  ? Hook
  : P extends { register_services: infer Hook }
    ? Hook
    : never;
export type Stated<P> = '~plugin' extends keyof P ? NonNullable<P['~plugin' & keyof P]> : undefined;
type Returned<P> = HookOf<P> extends (container: never) => infer Result ? Awaited<Result> : never;

/** What a library adds: what its type states, or else the services of the container that its hook returns. */
export type AddedEntries<P> =
  Stated<P> extends { adds: infer Adds } ? EntriesOf<Adds> : 0 extends 1 & Returned<P> ? never : EntriesIn<Returned<P>>;

type AddedMethods<P> =
  Stated<P> extends { methods: infer Methods }
    ? Methods
    : 0 extends 1 & Returned<P>
      ? unknown
      : [Returned<P>] extends [Carries<Entry, unknown>]
        ? ExtensionsIn<Returned<P>>
        : unknown;

export type Needed<P> = HookOf<P> extends (container: infer C) => unknown ? C : never;

/** The names that both the container and the plugin give. A hook's container lists its needs too, which it only reads. */
type Shared<C, P> = Exclude<
  Extract<AddedEntries<P>[0], NamesIn<C>>,
  Stated<P> extends undefined ? NamesIn<Needed<P>> : never
>;

/** Those of the names `K` for which a plugin that adds the services `Adds` gives what `C` does not promise. */
type Contradicted<C, Adds, K> = K extends keyof C & keyof Adds
  ? CanReplace<Adds[K], C[K], C> extends true
    ? never
    : K
  : never;
type Changed<C, P> = Contradicted<C, Properties<AddedEntries<P>, unknown>, Shared<C, P>>;

/**
 * A library is checked apart from the container that it is used in, so its type may say less than is true. It may be
 * unknown, or data of unknown keys, or have `string` for a literal, or be a namespace that its block did not return.
 */
type CanReplace<New, Old, C> = [New] extends [Old]
  ? true
  : string extends keyof New
    ? true
    : unknown extends New
      ? true
      : [New, Old] extends [Container, Container]
        ? [C] extends [Declared]
          ? true
          : false
        : [Old, New] extends [New, Widened<Old>]
          ? true
          : false;

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends (...args: infer Args) => infer Result
        ? (...args: Args) => Widened<Result>
        : T extends readonly (infer Item)[]
          ? readonly Widened<Item>[]
          : { [K in keyof T]: Widened<T[K]> };

// The condition makes the result a `TypedContainer` by name, which a user's declaration files can refer to.
/** The type of the container `C` after `use` of the plugin `P`. */
export type WithPlugin<C, P> = C extends unknown
  ? TypedContainer<
      | Without<AddedEntries<P>, NamesIn<C>>
      | ([Changed<C, P>] extends [never]
          ? EntriesIn<C>
          : Shadowed<EntriesIn<C>, Extract<AddedEntries<P>, [Changed<C, P>, unknown]>>),
      ExtensionsIn<C> & AddedMethods<P>
    >
  : never;

/** A name may take another type where it only hides a parent's. */
type Clashes<C, K> = K extends ServiceName
  ? IsInherited<C, K> extends true
    ? never
    : `this library gives another type for ${Shown<K>}`
  : never;
type Repeats<C, K> = K extends unknown
  ? IsTaken<C, K> extends true
    ? `this library registers ${Shown<K>} again`
    : never
  : never;

type Conflicts<C, P> = Else<Clashes<C, Changed<C, P>>, Stated<P> extends undefined ? Repeats<C, Shared<C, P>> : never>;
type Problems<C, P> = [C] extends [Needed<P>] ? Conflicts<C, P> : Else<Unmet<C, Needed<P>>, Conflicts<C, P>>;

/** While `P` is still being inferred, this tells `mount` which container `use` is called on. */
export type UsedBy<C> = {
  /** For the compiler only. */
  readonly '~user'?: C;
};

// The condition around `C` keeps the compiler from inferring `C` from the plugin.
/** `P` if the container `C` can use it, and otherwise the reasons why not, for the compiler to show. */
export type Usable<C, P> = Library extends P
  ? P
  : [P] extends [never]
    ? UsedBy<C extends infer Same ? Same : never>
    : [Problems<C, P>] extends [never]
      ? P
      : NoInfer<Problems<C, P>>;
