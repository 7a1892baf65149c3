import type { TypedContainer } from './container.js';
import type { KeyEntries, ServiceKey } from './keys.js';
import type { AddedEntries, Needed, Stated } from './plugin.js';
import type {
  Carries,
  Declarations,
  EntriesIn,
  EntriesOf,
  Entry,
  ExtensionsIn,
  Namespace,
  Properties,
  ServiceName,
  Shadowed,
  Without,
} from './services.js';

/** The names in a list, if the compiler knows them. For a list of any strings, or none, `Otherwise`. */
type Listed<List, Otherwise> = List extends readonly (infer Key)[]
  ? string extends Key
    ? Otherwise
    : Extract<Key, string>
  : Otherwise;

type Only<E extends Entry, Names> = E extends unknown ? (E[0] extends Names ? E : never) : never;
type Untyped<Names> = Names extends ServiceName ? [Names, unknown] : never;

/** The services that the library's type says that it looks up. */
type Asked<L> = Stated<L> extends { needs: infer Needs } ? EntriesOf<Needs> : EntriesIn<Needed<L>>;

type Required<L> = Listed<L extends { requiredServices: infer List } ? List : undefined, never>;

/** What the library registers. The container that a hook returns has the library's needs too. */
type Own<L> = Stated<L> extends undefined ? Without<AddedEntries<L>, Asked<L>[0]> : AddedEntries<L>;

type PublicNames<L, Exports, Otherwise> = Listed<
  [Exports] extends [never] ? (L extends { publicServices: infer List } ? List : undefined) : Exports,
  Otherwise
>;

type PublicEntries<L, With, Exports> =
  Only<Shadowed<Asked<L>, Own<L>>, PublicNames<L, Exports, Exclude<Own<L>[0], keyof With>>> | KeyEntries<Own<L>>;

/** What the annotated factories in `with` look up, beyond the container that `use` is called on. */
type AskedByFactories<Outer, F> = F extends (container: infer C) => unknown
  ? [Outer] extends [C]
    ? never
    : EntriesIn<C>
  : never;

/** What must come from the container around the module. */
type Unsupplied<L, Outer, With, Exports> = Shadowed<
  Without<Shadowed<Untyped<Required<L>>, Asked<L>>, keyof With | PublicNames<L, Exports, never>>,
  AskedByFactories<Outer, With[keyof With]>
>;

// A method's parameter is compared both ways, so a factory may be annotated with the services that it needs.
type Giving<Outer, T> = { factory(container: Outer): T | PromiseLike<T> }['factory'];

/** The option `with`: a factory for each service, of the type that the library needs. */
export type Factories<Outer, L, Needs = Properties<Asked<L>, unknown>> =
  | ({ readonly [K in keyof Needs]?: Giving<Outer, Needs[K]> } & {
      readonly [name: ServiceName]: Giving<Outer, unknown>;
    })
  | ReadonlyMap<ServiceKey, Giving<Outer, unknown>>;

/** What `exports` may list. If the library's type does not say what it registers, any key. */
export type Exportable<L> = [Own<L>] extends [never]
  ? ServiceKey
  : Own<L>[0] | Asked<L>[0] | Exclude<ServiceKey, string>;

type Module<E extends Entry> = Namespace<Declarations<E>, KeyEntries<E>> & { readonly '~sealed': true };

// The condition spells the result out in public types, which a user's declaration files can refer to.
/** What `mount` returns: a plugin that adds the module `Name`, and needs whatever `with` has not supplied. */
export type Mounted<Name extends ServiceName, L, Outer, With, Exports> = L extends unknown
  ? {
      registerServices(
        container: TypedContainer<
          Unsupplied<L, Outer, With, Exports>,
          Needed<L> extends Carries<Entry, unknown> ? ExtensionsIn<Needed<L>> : unknown
        >,
      ): unknown;
      /** For the compiler only. */
      readonly '~plugin'?: { adds: { [K in Name]: Module<PublicEntries<L, With, Exports>> }; methods: unknown };
    }
  : never;
