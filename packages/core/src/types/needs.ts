// The messages with which `use` refuses a library whose needs are not met.
import type { DeclarationOf, Shown } from './registering.js';
import type { Carries, Entry, FakeOf, NamesIn, Namespace } from './services.js';

export type Else<Problems, Otherwise> = [Problems] extends [never] ? Otherwise : Problems;

/** Why the container `C` is not the `Asked` of a hook. It is `never` if `C` only has a fake for a namespace. */
export type Unmet<C, Asked> = Else<
  UnmetMember<C, Asked, keyof Asked>,
  [Faked<C, Asked, NamesIn<Asked>>] extends [never] ? 'this library needs another kind of container' : never
>;

type UnmetMember<C, Asked, K> = K extends '~strict'
  ? C extends Pick<Asked, K & keyof Asked>
    ? never
    : 'this library needs a strict registry'
  : K extends keyof C & keyof Asked
    ? K extends NamesIn<Asked>
      ? UnmetService<C[K], Asked[K], DeclarationOf<Asked, K>, Shown<K>>
      : never
    : IsOptional<Asked, K> extends true
      ? never
      : `this library needs ${Shown<K>}`;

type IsOptional<T, K> = object extends Pick<T, K & keyof T> ? true : false;

// A namespace's type also has the services of its parent, so only the ones that it declares are compared.
type UnmetService<Have, Want, Declaration, Path extends string> = [Have] extends [Want]
  ? never
  : [Declaration] extends [Namespace<infer S, Entry>]
    ? [Have] extends [object]
      ? UnmetInside<Have, [Have] extends [Carries<Entry, unknown>] ? Want : FakeOf<Declaration>, S, keyof S, Path>
      : `this library needs a namespace for ${Path}`
    : Mismatch<Have, Want, Path>;

type UnmetInside<Have, Want, S, K extends keyof S, Path extends string> = K extends keyof Have & keyof Want
  ? UnmetService<Have[K], Want[K], S[K], `${Path}.${Shown<K>}`>
  : `this library needs ${Path}.${Shown<K>}`;

/** Names the key at which an object differs from the wanted type. It stops three keys down, as a type may hold itself. */
type Mismatch<Have, Want, Path extends string, Depth extends unknown[] = []> = [Have] extends [Want]
  ? never
  : Else<
      [IsRecord<Have | Want>, Depth['length']] extends [true, 0 | 1 | 2]
        ? MismatchAt<Have, Want, keyof Want, Path, [...Depth, unknown]>
        : never,
      `this library needs another type for ${Path}`
    >;

type MismatchAt<Have, Want, K extends keyof Want, Path extends string, Depth extends unknown[]> = K extends keyof Have
  ? Mismatch<Have[K], Want[K], `${Path}.${Shown<K>}`, Depth>
  : IsOptional<Want, K> extends true
    ? never
    : `this library needs another type for ${Path}: ${Path}.${Shown<K>} is missing`;

type IsRecord<T> = T extends Iterable<unknown> | Carries<Entry, unknown> ? false : T extends object ? true : false;

/** Those of the names `K` that the hook declares as namespaces, and for which `C` has plain objects. */
type Faked<C, Asked, K> = K extends keyof C
  ? [DeclarationOf<Asked, K>] extends [Namespace<unknown, Entry>]
    ? [C[K]] extends [Carries<Entry, unknown>]
      ? never
      : K
    : never
  : never;
