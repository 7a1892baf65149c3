import type { Container } from './container.js';
import type { Carries, EntriesIn, EntriesOf, Entry, ExtensionsIn, NamesIn, NoServices } from './services.js';

/** Something to `use`: it adds the services `Adds` and the container methods `Methods`, and needs the services `Needs`. */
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
type Stated<P> = '~plugin' extends keyof P ? NonNullable<P['~plugin' & keyof P]> : undefined;
type Returned<P> = HookOf<P> extends (container: never) => infer Result ? Awaited<Result> : never;

/** What a library adds: what its type states, or else the services of the container that its hook returns. */
export type AddedEntries<P> =
  Stated<P> extends { adds: infer Adds } ? EntriesOf<Adds> : 0 extends 1 & Returned<P> ? never : EntriesIn<Returned<P>>;

export type AddedMethods<P> =
  Stated<P> extends { methods: infer Methods }
    ? Methods
    : 0 extends 1 & Returned<P>
      ? unknown
      : [Returned<P>] extends [Carries<Entry, unknown>]
        ? ExtensionsIn<Returned<P>>
        : unknown;

/** The names that a plugin adds with a type that the container's own contradicts. Data of unknown keys fits any. */
type Clashes<C, S> = S extends { adds: infer Adds }
  ? {
      [K in keyof Adds & NamesIn<C>]: string extends keyof Adds[K]
        ? never
        : [K, Adds[K]] extends EntriesIn<C>
          ? never
          : K;
    }[keyof Adds & NamesIn<C>]
  : never;

/** `unknown` if the container `C` has what the hook asks for, and otherwise a type that says so in the error. */
export type NeedsMet<C, P> =
  HookOf<P> extends (container: infer Needed) => unknown
    ? [C] extends [Needed]
      ? [Clashes<C, Stated<P>>] extends [never]
        ? unknown
        : { 'this plugin gives another type than the container has for': Clashes<C, Stated<P>> }
      : { 'the container lacks what this plugin needs': Needed }
    : never;
