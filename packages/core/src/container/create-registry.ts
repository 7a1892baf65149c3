import type { Declared, RegistryOptions, TypedContainer } from '../types/container.js';
import type { EntriesIn, EntriesOf, ExtensionsIn, NoServices } from '../types/services.js';
import { Container as Implementation } from './container.js';

/** A container that offers at least the services `S`. As a value, the class to extend for `namespaceImplFactory`. */
export type Container<S = NoServices> = TypedContainer<EntriesOf<S>>;
export const Container = Implementation as unknown as new (options?: RegistryOptions) => Container;

/**
 * Creates a root container, or a child of `parent`. Without a type argument, each registration adds to its type.
 * With one, the services are declared up front and can be registered in any order.
 */
export function createRegistry<S = never, Parent extends Container = never>(
  options?: RegistryOptions<[S] extends [never] ? Parent : Container>,
): [S] extends [never]
  ? [Parent] extends [never]
    ? Container
    : TypedContainer<
        EntriesIn<Parent>,
        Omit<ExtensionsIn<Parent>, 'parent' | '~declared'> & { readonly parent: Parent }
      >
  : TypedContainer<EntriesOf<S>, Declared> {
  return new Container(options) as never;
}
