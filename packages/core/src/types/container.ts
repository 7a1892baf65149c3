import type { DefinitionContext } from './builder.js';
import type {
  DisposeOptions,
  NamespaceOptions,
  ParameterizedOptions,
  PlainOptions,
  ServiceOptions,
  StartOptions,
  ValueOptions,
} from './options.js';
import type {
  ByForm,
  ClassOptions,
  Constructing,
  Dependencies,
  IsPlain,
  OtherOverload,
  Made,
  ParametersOf,
  TakesArguments,
  Wanted,
} from './classes.js';
import type { KeyEntries, Carrying, ServiceKey, TypedKey, TypeOfKey, TypeOfTags } from './keys.js';
import type { ArgumentsOf, Lookup, KnownName, PropertyOf, Reachable, ReachableNames } from './lookups.js';
import type { Library, Usable, WithPlugin } from './plugin.js';
import type { ElementSpec, Pipeline, ServicePoint } from './point.js';
import type {
  DeclarationOf,
  Expected,
  ExpectedResult,
  Factory,
  Fits,
  Giving,
  Promising,
  Tagging,
  IsTaken,
  Naming,
  NewName,
  NotPromise,
  Read,
  With,
} from './registering.js';
import type {
  Carries,
  Declarations,
  EntriesIn,
  EntriesOf,
  Entry,
  ExtensionsIn,
  Having,
  NamesIn,
  Namespace,
  NoServices,
  Parameterized,
  Properties,
  ServiceName,
  ServicesOf,
  Shadowed,
} from './services.js';
import type { Given, IsShort, MembersWith, Stating, Unstated } from './strict.js';
import { Shell } from './shell.js';

/** A container with the services `E`, a union of `[name, type]` entries, and the extensions `X` that plugins added. */
export type TypedContainer<E extends Entry, X = unknown> = MembersWith<X> & Carries<E, X> & Properties<E, X> & X;

/** A container that offers at least the services `S`. `Container<S, Strict>` asks for a strict one, and is checked as one. */
export type Container<S = NoServices, X = unknown> = TypedContainer<EntriesOf<S>, X>;
/** The class to extend for `namespaceImplFactory`. */
export const Container = Shell as unknown as new (options?: RegistryOptions) => Container;

/** Marks a container whose services were declared up front: it accepts no other names. */
export interface Declared {
  /** For the compiler only. */
  readonly '~declared': true;
}

/** The options of `createRegistry`. */
export interface RegistryOptions<Parent = Container> {
  name?: string;
  /** The container to ask for the names that this one lacks. */
  parent?: Parent;
  /** Default options for its registrations. */
  defaults?: ServiceOptions;
  /** Refuses a name that is registered twice, and has the compiler refuse captive dependencies. */
  strict?: boolean;
}

type NamespaceName<C, K extends ServiceName> =
  C extends Having<K, infer Known>
    ? Known extends ContainerMembers
      ? IsTaken<C, K> extends true
        ? NewName<C, K>
        : K
      : 'this service is no namespace'
    : NewName<C, K>;

type Members<C, K> =
  K extends NamesIn<C> ? (DeclarationOf<C, K> extends Namespace<infer S, Entry> ? S : NoServices) : NoServices;

/** The namespace `K` while it is being filled. */
type Inside<C, K> = TypedContainer<
  Shadowed<EntriesIn<C>, EntriesOf<Members<C, K>>>,
  Omit<ExtensionsIn<C>, 'parent'> & { readonly parent: C }
>;

// The condition drops this alias from the result. It would hold both containers, which TypeScript 5 walks at each lookup.
type Filled<C, Result, Added extends Entry = Exclude<EntriesIn<Result>, EntriesIn<C>>> = C extends unknown
  ? Namespace<Declarations<Added>, KeyEntries<Added>>
  : never;

type Define<C, K> =
  PropertyOf<C, K> extends Parameterized<infer Args, infer T>
    ? <Model extends string = Unstated>(
        factory: Factory<Given<C, Model>, T, Args>,
        options: ParameterizedOptions<T> & Stating<Model>,
      ) => Builder<C>
    : <Model extends string = Unstated>(
        factory: Factory<Given<C, Model>, PropertyOf<C, K>>,
        options?: PlainOptions<PropertyOf<C, K>> & Stating<Model>,
      ) => Builder<C>;

/** What `define` hands to its block: a method for each service of the container `C`, which registers it. */
export type Builder<C> = BuilderMembers<C> &
  Carries<EntriesIn<C>, ExtensionsIn<C>> &
  Omit<ExtensionsIn<C>, 'parent'> & { readonly [K in NamesIn<C>]: Define<C, K> };

/** The builder's own members. Augment it with the methods of your `definitionContextFactory`. */
export interface BuilderMembers<C> {
  /** The container that is being defined. */
  readonly container: C;
  /** Registers a namespace that is filled at its first use. */
  namespace<K extends NamesIn<C>>(
    name: K,
    fill?: (namespace: Inside<C, K>) => unknown,
    options?: NamespaceOptions,
  ): void;
  /** Registers a namespace and fills it at once. */
  namespaceDefine<K extends NamesIn<C>>(
    name: K,
    define: (builder: Builder<Inside<C, K>>) => unknown,
    options?: NamespaceOptions,
  ): void;
  /** Installs a plugin or a service library. */
  use<P extends Library>(plugin: Usable<C, P>): void;
}

/** What every container has. No service can take one of these names, except to replace a built-in service. */
export interface ContainerMembers extends AsyncDisposable {
  readonly name: string | undefined;
  /** The names of the namespaces down to this one, with dots between. The root's is empty. */
  readonly fullName: string;
  readonly parent: Container | undefined;
  readonly root: Container;
  /** The options that registrations start from. */
  readonly defaults: Readonly<ServiceOptions>;

  /** Built-in service: the pipeline elements, by name. */
  readonly pipelineElements: Map<string, Exclude<ElementSpec, string>>;
  /** Built-in service: the models, by name. */
  readonly serviceModels: Map<string, readonly ElementSpec[]>;
  /** Built-in service: the class of namespaces. */
  readonly namespaceImplFactory: new (options?: RegistryOptions) => Container;
  /** Built-in service: the class behind builders. */
  readonly definitionContextFactory: typeof DefinitionContext;

  /** Registers a service that takes arguments. */
  register<
    C,
    K extends ServiceKey,
    T extends ExpectedResult<C, K>,
    Args extends unknown[] = ArgumentsOf<C, K>,
    Model extends string = Unstated,
    Tag extends symbol = never,
    F = unknown,
  >(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, T, Args> & F & NotPromise<T, K> & Fits<C, K, Args>,
    options: ParameterizedOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, Parameterized<Args, T>, IsShort<C, Model, F>>;
  /** Registers a service. The factory runs when the service is first needed. Returns the same container. */
  register<C, K extends ServiceKey, T, Model extends string = Unstated, Tag extends symbol = never, F = unknown>(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, T> & Giving<C, K, Tag> & F & NotPromise<T, K>,
    options?: PlainOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, T, IsShort<C, Model, F>>;

  /** Registers an async service that takes arguments. */
  registerAsync<
    C,
    K extends ServiceKey,
    T extends ExpectedResult<C, K>,
    Args extends unknown[] = ArgumentsOf<C, K>,
    Model extends string = Unstated,
    Tag extends symbol = never,
    F = unknown,
  >(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, PromiseLike<T>, Args> & F & Fits<C, K, Args>,
    options: ParameterizedOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, Parameterized<Args, T>, IsShort<C, Model, F>>;
  /** Registers a service that is built by `start()` or `resolve()`, and then handed out as its settled value. */
  registerAsync<C, K extends ServiceKey, T, Model extends string = Unstated, Tag extends symbol = never, F = unknown>(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, PromiseLike<T>> & Promising<C, K, Tag> & F,
    options?: PlainOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, T, IsShort<C, Model, F>>;

  /** Registers a value that is handed out as it is: never awaited, never disposed. */
  registerValue<C, K extends ServiceKey, T extends Expected<C, K, Tag>, Tag extends symbol = never>(
    this: C,
    name: NewName<C, K>,
    value: T | Naming<C, K>,
    options?: ValueOptions & Tagging<Tag>,
  ): With<C, K, T>;

  /** Registers a class under a name or a token. Its constructor takes the services `names`. */
  registerClass<
    C,
    K extends ServiceKey,
    T extends Expected<C, K, Tag> | Naming<C, K>,
    const Names extends readonly Dependency<C>[] = [],
    Model extends string = Unstated,
    Tag extends symbol = never,
    Multiton extends string = never,
    Flag extends boolean = false,
  >(
    this: C,
    name: NewName<C, K>,
    Class: new (...args: Dependencies<C, Names>) => T,
    names?: ReachableNames<Given<C, Model>, Names>,
    options?: ClassOptions<T, Model, Tag, Multiton, Flag>,
    ...none: IsPlain<K, Multiton, Flag> extends true ? [] : OtherOverload
  ): With<C, K, T, IsShort<C, Model, Names>>;
  /**
   * Registers a class whose constructor takes the services `names`, and then any arguments of the lookup.
   *
   * - `registerClass(Class, names?, options?)` registers it under itself.
   * - `registerClass(key, Class, names?, options?)` registers it under another key.
   */
  registerClass<
    C,
    K extends ServiceKey,
    T extends Wanted<C, K, Tag, TakesArguments<Multiton, Flag>>,
    Params extends unknown[] = never,
    const OwnNames extends readonly Dependency<C>[] = [],
    const Names extends readonly Dependency<C>[] = [],
    Model extends string = Unstated,
    Tag extends symbol = never,
    Multiton extends string = never,
    Flag extends boolean = false,
  >(
    this: C,
    key: NewName<C, K> &
      NoInfer<ByForm<K, Params, Constructing<C, OwnNames, TypeOfTags<Tag>, TakesArguments<Multiton, Flag>>, unknown>>,
    ...rest: IsPlain<K, Multiton, Flag> extends true
      ? OtherOverload
      : ByForm<
          K,
          Params,
          [
            names?: ReachableNames<Given<C, Model>, OwnNames>,
            options?: ClassOptions<TypeOfKey<K>, Model, Tag, Multiton, Flag>,
          ],
          [
            Class: (new (...args: Params) => T) &
              NoInfer<Constructing<C, Names, unknown, TakesArguments<Multiton, Flag>>>,
            names?: ReachableNames<Given<C, Model>, Names>,
            options?: ClassOptions<T, Model, Tag, Multiton, Flag>,
          ]
        >
  ): ByForm<
    K,
    Params,
    With<
      C,
      K,
      Made<TypeOfKey<K>, ParametersOf<K>, OwnNames, TakesArguments<Multiton, Flag>>,
      IsShort<C, Model, OwnNames>
    >,
    With<C, K, Made<T, Params, Names, TakesArguments<Multiton, Flag>>, IsShort<C, Model, Names>>
  >;

  /** Registers a child container, filled at its first use. Return it from `fill` to have its services inferred. */
  namespace<C, K extends ServiceName, Result>(
    this: C,
    name: NamespaceName<C, K>,
    fill?: (namespace: Inside<C, K>) => Result,
    options?: NamespaceOptions,
  ): With<C, K, Filled<C, Result>>;

  /** Registers a child container and fills it at once, through a builder. */
  namespaceDefine<C, K extends ServiceName>(
    this: C,
    name: NamespaceName<C, K>,
    define: (builder: Builder<Inside<C, K>>) => unknown,
    options?: NamespaceOptions,
  ): With<C, K, Namespace<NoServices>>;

  /** Registers services through a builder: `b.view(() => new View())`. Their names must be declared. */
  define<C>(this: C, define: (builder: Builder<C>) => unknown): C;

  /** Calls `block` with other default options, and returns what it returns. */
  withDefaults<C, Result>(this: C, options: ServiceOptions, block: (container: C) => Result): Result;

  /** Installs a plugin or a service library. */
  use<C, P extends Library>(this: C, plugin: Usable<C, P>): WithPlugin<C, P>;

  /** Looks a service up here, then in each ancestor. */
  get<C, K extends ServiceKey>(this: C, name: Reachable<C, K>, ...args: ArgumentsOf<C, K>): Lookup<C, K>;

  /** Like `get`, but `undefined` if that very name is unknown. */
  optional<C, K extends ServiceKey>(
    this: C,
    name: string extends K ? K : Reachable<C, K, K>,
    ...args: ArgumentsOf<C, K>
  ): Lookup<C, K> | undefined;

  /** Looks a service up, and first builds it if it is async. Overlapping calls share one build. */
  resolve<C, K extends ServiceKey>(
    this: C,
    name: Reachable<C, K>,
    ...args: ArgumentsOf<C, K>
  ): Promise<Awaited<Lookup<C, K>>>;

  /** The services with this tag: ancestors' first, in registration order. */
  tagged<T = unknown>(tag: string | (symbol & Partial<Carrying<T>>)): T[];

  /** Whether this container itself has the name. */
  has(name: ServiceKey): boolean;
  /** Whether this container or an ancestor has the name. */
  knows(name: ServiceKey): boolean;
  /** This container's own names, without the built-in services. */
  keys(): ServiceName[];
  /** Whether this is `other`, or lies below it. */
  descendsFrom(other: Container): boolean;

  /** The registration behind a name. */
  point<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): ServicePoint;
  /** The pipeline of a service. */
  pipeline<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): Pipeline;

  /** Opens a cheap child for one request or job. `values` supply or override services in it; a Map can hold classes. */
  createScope<C>(this: C, values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>): C;

  /** A copy with the same definitions and plugins, and no instances. */
  fork<C>(this: C): C;

  /** Builds the eager services. If one fails, runs out of time or `signal` fires, what it built is disposed. */
  start<C>(this: C, options?: StartOptions): Promise<C>;

  /** Disposes what this container built and cached, dependents first. */
  dispose(): Promise<void>;
  /** Disposes what this container built and cached, dependents first. */
  dispose(options?: DisposeOptions): Promise<void>;
}

/** What a constructor can be given. */
type Dependency<C> = NamesIn<C> | TypedKey;
