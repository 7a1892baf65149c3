import type { TypedContainer } from './container.js';
import type { KeyEntries } from './keys.js';

/** The name of a service. */
export type ServiceName = string | symbol;

export type NoServices = object;

/** A service that takes arguments: `c.printer('mono')` is `c.get('printer', 'mono')`. */
export interface Parameterized<Args extends unknown[], T> {
  (...args: Args): T;
  /** For the compiler only. */
  readonly '~parameterized': true;
}

/** Declares a namespace with the services `S`. */
export interface Namespace<S, Keys extends Entry = never> {
  /** For the compiler only. */
  readonly '~namespace': S;
  /** For the compiler only. */
  readonly '~keys'?: Keys;
}

/**
 * Declares a service that is scoped or threaded, or may hold one that is. In a strict registry, a singleton cannot read
 * it.
 */
export interface Scoped<T> {
  /** For the compiler only. */
  readonly '~scoped': T;
}

// A container's services are a union of `[name, type]` entries. A union stays flat however long the chain of
// registrations, where an intersection would have to be walked anew at each step.
// An entry has two forms, and no optional element: the compiler copies a constraint that is one tuple each time it
// infers against it, and then compares every entry with the copy.
export type Entry = [name: ServiceName, type: unknown] | [name: never, type: unknown, key: unknown];

/** The services `S` as a union of `[name, type]` entries, the form that `TypedContainer` takes. */
export type EntriesOf<S> = { [K in keyof S]-?: EntryOf<S, K> }[keyof S];
// A tuple in a conditional type is filled in only when it is read, so a service's type may be `Container<S>` itself.
type EntryOf<S, K extends keyof S> = K extends unknown ? [K & ServiceName, S[K]] : never;

/** The services as they were declared. */
export type Declarations<E extends Entry> = { [Each in E as Each[0]]: Each[1] };

// The condition always holds. The compiler remembers its result, where it would index each entry anew for each container.
/** The services as they are looked up: a namespace is a container that also knows its parent's services. */
export type Properties<E extends Entry, X> = {
  readonly [Each in E as [Each] extends [unknown] ? Each[0] : never]: Property<Each[1], E, X>;
};

type Property<T, E extends Entry, X> = [T] extends [Marked] ? Unmarked<T, E, X> : T;

/** A declared type that says more than what its lookup returns. `any` and `never` fit too, and pass through. */
export type Marked = Namespace<unknown, Entry> | Scoped<unknown>;

type Unmarked<T, E extends Entry, X> = 0 extends 1 & T
  ? T
  : T extends Scoped<infer Service>
    ? Service
    : T extends Marked
      ? TypedContainer<EntriesInside<T, E>, X>
      : never;

/** The entries of the namespace `T`, whose parent has the entries `E`. A module does not pass those on. */
export type EntriesInside<T, E extends Entry = never> =
  T extends Namespace<infer S, infer Keys>
    ? Shadowed<T extends { '~sealed': true } ? never : E, EntriesOf<S>> | KeyEntries<Keys>
    : never;

/** A plain object that a test may register in place of the namespace `T`: it has the services, and no other member. */
export type FakeOf<T> =
  T extends Namespace<infer S, Entry> ? object & { readonly [K in keyof S]: Faking<S[K]> } : never;
type Faking<T> = 0 extends 1 & T
  ? T
  : T extends Namespace<unknown, Entry>
    ? FakeOf<T>
    : T extends Scoped<infer Service>
      ? Faking<Service>
      : T extends Parameterized<infer Args, infer Result>
        ? (...args: Args) => Result
        : T;

/** The entries `E` without those that have one of the names. */
export type Without<E extends Entry, Names> = E extends unknown
  ? [E[0]] extends [never]
    ? E
    : E[0] extends Names
      ? never
      : E
  : never;

/** The entries `Own`, and those of `Inherited` that they do not hide. */
export type Shadowed<Inherited extends Entry, Own extends Entry> = Without<Inherited, Own[0]> | Own;

/** Whether a declared type is `Scoped`. */
export type IsScoped<T> = [T] extends [Scoped<unknown>]
  ? 0 extends 1 & T
    ? false
    : [T] extends [never]
      ? false
      : true
  : false;

/**
 * For the compiler only: it holds a container's entries and extensions. No member uses them, so that a container with
 * more services can be passed where one with fewer is required.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Label<E, X> {
  readonly needle: true;
}

// No part of a container's type is a generic interface. With one, the compiler lists all the properties a second time,
// for a copy in which `this` is filled in.
export type Carries<E extends Entry, X> = {
  /** For the compiler only. */
  readonly '~needle': Label<E, X>;
};

export type EntriesIn<C> = C extends Carries<infer E, unknown> ? E : never;
export type ExtensionsIn<C> = C extends Carries<Entry, infer X> ? X : never;

/** The services of a container type, as an object type. */
export type ServicesOf<C> = Properties<EntriesIn<C>, ExtensionsIn<C>>;

/** The names that a container type knows. */
export type NamesIn<C> = EntriesIn<C>[0];

/** Anything with the property `K`. Testing for it is one lookup, where `keyof` would list all services each time. */
export type Having<K extends ServiceName, T = unknown> = { readonly [Name in K]: T };
