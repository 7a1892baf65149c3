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

/**
 * A container that has at least the services `S`. `X` lists what else it must have, such as a plugin's methods.
 * `Container<S, Strict>` requires a strict registry, and checks registrations as one does.
 *
 * @example
 * ```ts
 * function addGreeting(c: Container<{ user: string }>) {
 *   return c.register('greeting', ({ user }) => `Hello, ${user}`);
 * }
 * ```
 */
export type Container<S = NoServices, X = unknown> = TypedContainer<EntriesOf<S>, X>;
/**
 * The class of containers. Extend it and register the subclass as `namespaceImplFactory` to change how namespaces
 * behave. To create a registry, call `createRegistry`.
 *
 * @throws `INVALID_CONFIGURATION` if the constructor gets an unknown option.
 * @example
 * ```ts
 * class Dated extends Container {
 *   readonly createdAt = new Date();
 * }
 * const registry = createRegistry().registerValue('namespaceImplFactory', Dated).namespace('jobs');
 * registry.jobs instanceof Dated; // => true
 * ```
 */
export const Container = Shell as unknown as new (options?: RegistryOptions) => Container;

/** Marks a container whose services were declared up front: it accepts no other names. */
export interface Declared {
  /** For the compiler only. */
  readonly '~declared': true;
}

/** The options of `createRegistry`. */
export interface RegistryOptions<Parent = Container> {
  name?: string;
  /** The container in which names are looked up when this one lacks them. */
  parent?: Parent;
  /** Default options for its registrations. */
  defaults?: ServiceOptions;
  /** Refuses a name that is registered twice, and has the compiler refuse captive dependencies. */
  strict?: boolean;
  /** Returns true for an error that should leave a factory as it is, and not as the cause of a `BUILD_FAILED` error. */
  passThrough?: (error: unknown) => boolean;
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

/** The argument of a `define` block. For each service of the container `C`, it has a method that registers that service. */
export type Builder<C> = BuilderMembers<C> &
  Carries<EntriesIn<C>, ExtensionsIn<C>> &
  Omit<ExtensionsIn<C>, 'parent'> & { readonly [K in NamesIn<C>]: Define<C, K> };

/** The builder's own members. Augment it with the methods of your `definitionContextFactory`. */
export interface BuilderMembers<C> {
  /** The container that is being defined. */
  readonly container: C;
  /** Registers a namespace. `fill` runs when the namespace is first used. */
  namespace<K extends NamesIn<C>>(
    name: K,
    fill?: (namespace: Inside<C, K>) => unknown,
    options?: NamespaceOptions,
  ): void;
  /** Registers a namespace, and calls `define` with its builder at once. */
  namespaceDefine<K extends NamesIn<C>>(
    name: K,
    define: (builder: Builder<Inside<C, K>>) => unknown,
    options?: NamespaceOptions,
  ): void;
  /** Installs a plugin or a service library. */
  use<P extends Library>(plugin: Usable<C, P>): void;
}

/** The members of every container. Their names are reserved, except that registering a built-in service replaces it. */
export interface ContainerMembers extends AsyncDisposable {
  readonly name: string | undefined;
  /** The path of namespaces that leads to this container, such as `shop.mail`. It is empty for the root. */
  readonly fullName: string;
  readonly parent: Container | undefined;
  readonly root: Container;
  /** The default options of its registrations. */
  readonly defaults: Readonly<ServiceOptions>;

  /** Built-in service: the pipeline elements, by name. */
  readonly pipelineElements: Map<string, Exclude<ElementSpec, string>>;
  /** Built-in service: the models, by name. */
  readonly serviceModels: Map<string, readonly ElementSpec[]>;
  /** Built-in service: the class of namespaces. */
  readonly namespaceImplFactory: new (options?: RegistryOptions) => Container;
  /** Built-in service: the class behind builders. */
  readonly definitionContextFactory: typeof DefinitionContext;

  /**
   * Registers a service that takes arguments. The factory gets them after `c` and `point`. The model must be
   * `prototype` or a multiton.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().register('link', (c, point, path: string) => `https://shop.example${path}`, {
   *   model: 'prototype',
   *   parameterized: true,
   * });
   * registry.link('/cart'); // => 'https://shop.example/cart'
   * ```
   */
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
  /**
   * Registers a service. The factory runs when the service is first looked up, and reads its dependencies from its
   * first argument. By default the result is a singleton. For a factory that returns a promise, use `registerAsync`.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry()
   *   .registerValue('host', 'shop.example')
   *   .register('home', (c) => new URL(`https://${c.host}`));
   * registry.home.href; // => 'https://shop.example/'
   * ```
   */
  register<C, K extends ServiceKey, T, Model extends string = Unstated, Tag extends symbol = never, F = unknown>(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, T> & Giving<C, K, Tag> & F & NotPromise<T, K>,
    options?: PlainOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, T, IsShort<C, Model, F>>;

  /**
   * Registers an async service that takes arguments. Look it up with `resolve`.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().registerAsync('user', async (c, point, id: number) => ({ id }), {
   *   model: 'prototype',
   *   parameterized: true,
   * });
   * await registry.resolve('user', 7); // => { id: 7 }
   * ```
   */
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
  /**
   * Registers a service whose factory is async. `start()` or `resolve()` builds it. After that, a lookup returns the
   * resolved value, not a promise.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().registerAsync('settings', async () => ({ port: 80 }));
   * await registry.start();
   * registry.settings.port; // => 80
   * ```
   */
  registerAsync<C, K extends ServiceKey, T, Model extends string = Unstated, Tag extends symbol = never, F = unknown>(
    this: C,
    name: NewName<C, K>,
    factory: Factory<Given<C, Model>, PromiseLike<T>> & Promising<C, K, Tag> & F,
    options?: PlainOptions<NoInfer<T>> & Read<Model, Tag>,
  ): With<C, K, T, IsShort<C, Model, F>>;

  /**
   * Registers an existing value. Needle never calls, awaits or disposes it.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * createRegistry().registerValue('port', 80).port; // => 80
   * ```
   */
  registerValue<C, K extends ServiceKey, T extends Expected<C, K, Tag>, Tag extends symbol = never>(
    this: C,
    name: NewName<C, K>,
    value: T | Naming<C, K>,
    options?: ValueOptions & Tagging<Tag>,
  ): With<C, K, T>;

  /**
   * Registers a class under a name or a token. The services listed in `names` are passed to its constructor, in order.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the class or one of its `names` is `undefined`, as after a circular import, and
   *   in the same cases as `register`.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().registerValue('address', 'https://shop.example').registerClass('home', URL, ['address']);
   * registry.home.host; // => 'shop.example'
   * ```
   */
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
   * Registers a class. Its constructor gets the services listed in `names`, followed by any arguments of the lookup.
   *
   * - `registerClass(Class, names?, options?)` uses the class itself as the key.
   * - `registerClass(key, Class, names?, options?)` uses another key.
   *
   * @returns The same container, with the service added to its type.
   * @throws `INVALID_CONFIGURATION` if the class or one of its `names` is `undefined`, as after a circular import, and
   *   in the same cases as `register`.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * class Orders {
   *   constructor(readonly table: string) {}
   * }
   * const registry = createRegistry().registerValue('table', 'orders').registerClass(Orders, ['table']);
   * registry.get(Orders).table; // => 'orders'
   * ```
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

  /**
   * Registers a namespace: a child container that is also a service of this one. `fill` runs when the namespace is
   * first used. Return the chain from `fill`, so that the compiler infers the namespace's services.
   *
   * @returns The same container, with the namespace added to its type.
   * @throws `INVALID_CONFIGURATION` if the name is reserved, an option is wrong, or a strict registry already has the
   *   name.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const registry = createRegistry().namespace('mail', (mail) => mail.registerValue('port', 25));
   * registry.mail.port; // => 25
   * ```
   */
  namespace<C, K extends ServiceName, Result>(
    this: C,
    name: NamespaceName<C, K>,
    fill?: (namespace: Inside<C, K>) => Result,
    options?: NamespaceOptions,
  ): With<C, K, Filled<C, Result>>;

  /**
   * Registers a namespace, and calls `define` with its builder at once. The namespace's services must be declared.
   *
   * @returns The same container.
   * @throws `INVALID_CONFIGURATION` if `define` is async, and in the same cases as `register`.
   * @throws `BUILD_FAILED` if `define` throws. The namespace is then not registered.
   * @example
   * ```ts
   * const registry = createRegistry<{ mail: Namespace<{ port: number }> }>();
   * registry.namespaceDefine('mail', (b) => b.port(() => 25));
   * registry.mail.port; // => 25
   * ```
   */
  namespaceDefine<C, K extends ServiceName>(
    this: C,
    name: NamespaceName<C, K>,
    define: (builder: Builder<Inside<C, K>>) => unknown,
    options?: NamespaceOptions,
  ): With<C, K, Namespace<NoServices>>;

  /**
   * Calls `define` with a builder, on which each method registers the service of that name. The names must be declared.
   *
   * @returns The same container.
   * @throws `INVALID_CONFIGURATION` if `define` is async or a registration is wrong.
   * @example
   * ```ts
   * const registry = createRegistry<{ title: string }>().define((b) => b.title(() => 'Shop'));
   * registry.title; // => 'Shop'
   * ```
   */
  define<C>(this: C, define: (builder: Builder<C>) => unknown): C;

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
  withDefaults<C, Result>(this: C, options: ServiceOptions, block: (container: C) => Result): Result;

  /**
   * Installs a plugin or a service library: any object or module with a `registerServices` function.
   *
   * @returns The same container, with the plugin's services and methods added to its type.
   * @throws `INVALID_CONFIGURATION` if that function is missing or async, or if a named plugin is installed a second
   *   time with options.
   * @throws Whatever that function throws.
   * @example
   * ```ts
   * const taxes = { registerServices: (c: Container) => c.registerValue('taxRate', 0.25) };
   * createRegistry().use(taxes).taxRate; // => 0.25
   * ```
   */
  use<C, P extends Library>(this: C, plugin: Usable<C, P>): WithPlugin<C, P>;

  /**
   * Returns a service, and builds it if necessary. The name is looked up in this container, then in each ancestor.
   * `c.get('db')` is the same as `c.db`, and also takes a class or a token.
   *
   * @throws `SERVICE_NOT_FOUND` if no container has the name.
   * @throws `NOT_READY` if the service is async and has not been built.
   * @throws `NO_SCOPE` if it is scoped and this container is not in a scope.
   * @throws `BUILD_FAILED` if a factory throws.
   * @throws `CIRCULAR_DEPENDENCY` or `CAPTIVE_DEPENDENCY` if the services are wired wrongly.
   * @throws `DISPOSED` if the container has been disposed.
   * @example
   * ```ts
   * const Port = token<number>('Port');
   * createRegistry().registerValue(Port, 80).get(Port); // => 80
   * ```
   */
  get<C, K extends ServiceKey>(this: C, name: Reachable<C, K>, ...args: ArgumentsOf<C, K>): Lookup<C, K>;

  /**
   * Like `get`, but returns `undefined` if the service does not exist.
   *
   * @throws What `get` throws, including `SERVICE_NOT_FOUND` for a missing dependency of the service.
   * @example
   * ```ts
   * createRegistry<{ retries: number }>().optional('retries') ?? 3; // => 3
   * ```
   */
  optional<C, K extends ServiceKey>(
    this: C,
    name: string extends K ? K : Reachable<C, K, K>,
    ...args: ArgumentsOf<C, K>
  ): Lookup<C, K> | undefined;

  /**
   * Like `get`, but first builds the service if it is async. Concurrent calls share one build.
   *
   * @throws Rejects with what `get` throws. `NOT_READY` then means that a factory read another async service without
   *   `resolve`.
   * @example
   * ```ts
   * const registry = createRegistry().registerAsync('rate', async () => 0.25, { eager: false });
   * await registry.resolve('rate'); // => 0.25
   * ```
   */
  resolve<C, K extends ServiceKey>(
    this: C,
    name: Reachable<C, K>,
    ...args: ArgumentsOf<C, K>
  ): Promise<Awaited<Lookup<C, K>>>;

  /**
   * Returns the services that have this tag, in registration order. The ancestors' services come first.
   *
   * @throws What `get` throws for any of them.
   * @example
   * ```ts
   * const registry = createRegistry().register('home', () => '/', { tags: ['route'] });
   * registry.tagged<string>('route'); // => ['/']
   * ```
   */
  tagged<T = unknown>(tag: string | (symbol & Partial<Carrying<T>>)): T[];

  /**
   * Returns whether the name is registered in this container. Ancestors are not searched.
   *
   * @example
   * ```ts
   * const parent = createRegistry().registerValue('port', 80);
   * [parent.has('port'), createRegistry({ parent }).has('port')]; // => [true, false]
   * ```
   */
  has(name: ServiceKey): boolean;
  /**
   * Returns whether the name is registered in this container or an ancestor.
   *
   * @example
   * ```ts
   * const parent = createRegistry().registerValue('port', 80);
   * createRegistry({ parent }).knows('port'); // => true
   * ```
   */
  knows(name: ServiceKey): boolean;
  /**
   * Returns the names that are registered in this container, without the built-in services.
   *
   * @example
   * ```ts
   * createRegistry().registerValue('port', 80).keys(); // => ['port']
   * ```
   */
  keys(): ServiceName[];
  /**
   * Returns whether this container is `other` or one of its descendants.
   *
   * @example
   * ```ts
   * const registry = createRegistry();
   * registry.createScope().descendsFrom(registry); // => true
   * ```
   */
  descendsFrom(other: Container): boolean;

  /**
   * Returns the registration of a service, without building the service.
   *
   * @throws `SERVICE_NOT_FOUND` if no container has the name.
   * @example
   * ```ts
   * const registry = createRegistry().register('cart', () => [], { model: 'scoped' });
   * registry.point('cart').options.model; // => 'scoped'
   * ```
   */
  point<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): ServicePoint;
  /**
   * Returns the pipeline of a service: the elements that a lookup passes on its way to the factory.
   *
   * @throws `SERVICE_NOT_FOUND` if no container has the name.
   * @example
   * ```ts
   * const registry = createRegistry().register('cache', () => new Map());
   * const first = registry.cache;
   * registry.pipeline('cache').reset();
   * registry.cache === first; // => false
   * ```
   */
  pipeline<C, K extends ServiceKey>(this: C, name: KnownName<C, K>): Pipeline;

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
  createScope<C>(this: C, values?: Partial<ServicesOf<C>> | Map<ServiceKey, unknown>): C;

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
  fork<C>(this: C): C;

  /**
   * Builds the eager services and runs their health checks, and then their `onStart` hooks. Async singletons are eager
   * by default. If the start fails, everything that it built is disposed, and it can be called again.
   *
   * @returns This container.
   * @throws `BUILD_FAILED` if a factory or a health check throws, or `signal` fires.
   * @throws `TIMEOUT` if a build or a check takes longer than `timeout`.
   * @throws Any other error of `get`, such as `SERVICE_NOT_FOUND`.
   * @example
   * ```ts
   * const registry = createRegistry().registerAsync('settings', async () => ({ port: 80 }));
   * await registry.start({ timeout: 10_000 });
   * registry.settings.port; // => 80
   * ```
   */
  start<C>(this: C, options?: StartOptions): Promise<C>;

  /**
   * Disposes the instances that this container built and cached. A service is disposed before the services that it
   * depends on. Later lookups throw `DISPOSED`.
   *
   * @throws An `AggregateError` of the disposers' errors, after all disposers have run.
   * @example
   * ```ts
   * const timer = () => setInterval(() => {}, 1000);
   * const registry = await createRegistry().register('timer', timer, { eager: true, dispose: clearInterval }).start();
   * await registry.dispose();
   * ```
   */
  dispose(): Promise<void>;
  /**
   * Disposes the instances that this container built and cached. A service is disposed before the services that it
   * depends on. Later lookups throw `DISPOSED`.
   *
   * @throws An `AggregateError` of the disposers' errors, after all disposers have run. A disposer that takes longer
   *   than `timeout` counts as a `TIMEOUT` error.
   * @example
   * ```ts
   * const timer = () => setInterval(() => {}, 1000);
   * const registry = await createRegistry().register('timer', timer, { eager: true, dispose: clearInterval }).start();
   * await registry.dispose({ timeout: 5000 });
   * ```
   */
  dispose(options?: DisposeOptions): Promise<void>;
}

/** The keys that `registerClass` accepts for a constructor's arguments. */
type Dependency<C> = NamesIn<C> | TypedKey;
