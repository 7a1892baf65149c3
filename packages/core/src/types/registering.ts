import type { ContainerMembers, Declared, TypedContainer } from './container.js';
import type { KeyEntry, TypedKey, TypeOfKey, TypeOfTags } from './keys.js';
import type { ArgumentsOf, Built, KnownName, PropertyOf } from './lookups.js';
import type { ServicePoint } from './point.js';
import type {
  Declarations,
  EntriesIn,
  ExtensionsIn,
  FakeOf,
  Having,
  IsScoped,
  Parameterized,
  Scoped,
  ServiceName,
  Without,
} from './services.js';
import type { Reopened, Stating, Strict } from './strict.js';

type BuiltIn = 'pipelineElements' | 'serviceModels' | 'namespaceImplFactory' | 'definitionContextFactory';
type Reserved =
  Exclude<keyof ContainerMembers, BuiltIn> | keyof typeof Object.prototype | 'then' | 'toJSON' | '__proto__';

/** `K` if the container may register it. */
export type NewName<C, K> = K extends Reserved | keyof ExtensionsIn<C>
  ? 'this name is reserved for a member of the container'
  : ExtensionsIn<C> extends Declared | Strict<unknown>
    ? CheckedName<C, K>
    : K;

type CheckedName<C, K> = K extends BuiltIn
  ? K
  : ExtensionsIn<C> extends Declared
    ? KnownName<C, K>
    : IsTaken<C, K> extends true
      ? `${Shown<K>} is already registered: use override()`
      : K;

/** What the compiler knows of `K` before it is registered. Every registration asks this, so it is worked out once. */
type Status<C, K> = K extends TypedKey
  ? 'typed'
  : string extends K
    ? 'unknown'
    : symbol extends K
      ? 'unknown'
      : C extends Having<K & ServiceName>
        ? 'known'
        : 'new';

/** A name in a message. */
export type Shown<K> = K extends string ? K : 'this symbol';

/** Whether a strict container has registered the name itself. A declared one knows its names before that. */
export type IsTaken<C, K> = [ExtensionsIn<C>, Status<C, K>] extends [Strict<unknown>, 'known']
  ? ExtensionsIn<C> extends Reopened | Declared
    ? false
    : IsInherited<C, K> extends true
      ? false
      : true
  : false;

/** Whether the container has the name from its parent. */
export type IsInherited<C, K> =
  ExtensionsIn<C> extends { parent: infer Parent }
    ? K extends keyof Parent
      ? [DeclarationOf<C, K>] extends [DeclarationOf<Parent, K>]
        ? true
        : false
      : false
    : false;

export type DeclarationOf<C, K> = Declarations<EntriesIn<C>>[K & keyof Declarations<EntriesIn<C>>];

/** What else may be registered as `K`, whose type is `T`: for a namespace, an object with its services. */
type Fake<C, K, T> = [T] extends [{ readonly '~needle': unknown }] ? FakeOf<DeclarationOf<C, K>> : never;

/** What a registration of `K` must give: anything, unless the name or a tag already has a type. */
export type Expected<C, K, Tag = never> = (K extends TypedKey
  ? TypeOfKey<K>
  : K extends ServiceName
    ? C extends Having<K, infer T>
      ? T | Fake<C, K, T>
      : unknown
    : unknown) &
  TypeOfTags<Tag>;
export type ExpectedResult<C, K> = [K] extends [TypedKey]
  ? Built<TypeOfKey<K>>
  : C extends Having<K & ServiceName, infer Known>
    ? Known extends Parameterized<never, infer T>
      ? T
      : never
    : unknown;
export type Fits<C, K, Args extends unknown[]> =
  PropertyOf<C, K> extends Parameterized<never, unknown>
    ? ArgumentsOf<C, K> extends [...Args, ...unknown[]]
      ? unknown
      : never
    : [K] extends [TypedKey]
      ? unknown
      : C extends Having<K & ServiceName>
        ? Args extends []
          ? unknown
          : never
        : unknown;

/** Nothing has this type. Beside the type that a service must have, it puts the service's name into the error. */
interface TypeOfService<K> {
  readonly '~typeOf': K;
}
export type Naming<C, K> = K extends TypedKey
  ? TypeOfService<K>
  : K extends ServiceName
    ? C extends Having<K>
      ? TypeOfService<K>
      : never
    : never;

// The compiler settles a conditional type before it reads the factory. So the factory's result is read as the type
// that is expected of it, and keeps its literals and tuples.
export type Giving<C, K, Tag> = Status<C, K> | Tag extends 'new'
  ? unknown
  : Returning<Expected<C, K, Tag>, Expected<C, K, Tag> | TypeOfService<K>>;
export type Promising<C, K, Tag> = Returning<Expected<C, K, Tag>, PromiseLike<Expected<C, K, Tag> | TypeOfService<K>>>;
// Without a real rest parameter here, TypeScript 5.4 types a factory's `point` as `unknown`.
type Returning<T, Result> = unknown extends T ? unknown : Factory<never, Result, never[]>;

export interface Tagging<Tag> {
  tags?: readonly (Tag | ServiceName)[];
}

/** The options that the compiler reads: those that choose a model, and the tags. */
export type Read<Model extends string, Tag> = Stating<Model> & Tagging<Tag>;

type Marked<T, Short> = Short extends true ? Scoped<T> : T;

/** The container after registering `K`. A name that it has keeps its type, and one known only at run time adds none. */
export type With<C, K, T, Short = false> = K extends unknown
  ? Status<C, K> | Short extends 'new' | false
    ? TypedContainer<EntriesIn<C> | NameEntry<K, T>, ExtensionsIn<C>>
    : WithOther<C, K, T, Short, Status<C, K>>
  : never;

type WithOther<C, K, T, Short, Is> = Is extends 'new'
  ? TypedContainer<EntriesIn<C> | NameEntry<K, Scoped<T>>, ExtensionsIn<C>>
  : Is extends 'typed'
    ? TypedContainer<
        | EntriesIn<C>
        | KeyEntry<
            K,
            Marked<[T] extends [Parameterized<never, unknown>] ? (0 extends 1 & T ? unknown : T) : unknown, Short>
          >,
        ExtensionsIn<C>
      >
    : [Is, ExtensionsIn<C>] extends ['known', Strict<unknown>]
      ? Remarked<C, K, Short>
      : C;

type NameEntry<K, T> = K extends ServiceName ? [K, T] : never;

/** The container after a name that it knows was registered, perhaps with another lifetime. */
type Remarked<C, K, Short> =
  IsScoped<DeclarationOf<C, K>> extends Short
    ? C
    : TypedContainer<Without<EntriesIn<C>, K> | NameEntry<K, Marked<PropertyOf<C, K>, Short>>, ExtensionsIn<C>>;

export type NotPromise<T, K> =
  true extends IsPromise<T>
    ? 0 extends 1 & T
      ? unknown
      : `the factory of ${K extends string ? K : 'this service'} returns a promise: use registerAsync`
    : unknown;
type IsPromise<T> = T extends Promise<unknown> ? true : false;

export type Factory<C, T, Args extends unknown[] = []> = (container: C, point: ServicePoint, ...args: Args) => T;
