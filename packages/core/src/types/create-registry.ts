import type { Container, Declared, RegistryOptions, TypedContainer } from './container.js';
import type { EntriesIn, EntriesOf, ExtensionsIn } from './services.js';
import type { ModelIn, Strict } from './strict.js';

type Inherited<Parent, Dropped extends string = never> = Omit<
  ExtensionsIn<Parent>,
  'parent' | '~declared' | '~reopened' | Dropped
> & { readonly parent: Parent };

/** The registry that declares the services `S`, or else inherits those of `Parent`, if there is one. */
export type Registry<S, Parent> = [S] extends [never]
  ? [Parent] extends [never]
    ? Container
    : TypedContainer<EntriesIn<Parent>, Inherited<Parent>>
  : TypedContainer<EntriesOf<S>, Declared>;

// `ReturnType<typeof createRegistry>` reads the last overload with `S` unknown and `Parent` any container. Programs keep
// any registry in a variable of that type, and then use its services, which only `any` allows.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyRegistry<S, Parent> = [unknown, Container] extends [S, Parent] ? any : Registry<S, Parent>;

export type OptionsFor<S, Parent> = RegistryOptions<[S] extends [never] ? Parent : Container>;

export type StrictOptions<S, Parent, Model> = OptionsFor<S, Parent> & { strict: true; defaults?: { model?: Model } };

export type StrictRegistry<
  S,
  Parent,
  Stated,
  Model = ModelIn<[Parent] extends [never] ? unknown : ExtensionsIn<Parent>, Stated>,
> = [S] extends [never]
  ? [Parent] extends [never]
    ? TypedContainer<never, Strict<Model> & { readonly '~chained': true }>
    : TypedContainer<EntriesIn<Parent>, Inherited<Parent, '~strict'> & Strict<Model>>
  : TypedContainer<EntriesOf<S>, Declared & Strict<Model>>;
