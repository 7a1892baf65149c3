import {
  type Container,
  type Plugin,
  type ServiceKey,
  type ServiceName,
  signalOf,
  type Token,
  type TypedContainer,
} from '@needle/core';
import { currentInstance, type KeyEntry, type Lookup, nameOf, unrecorded } from '@needle/core/plugin';
import { refuse } from '@needle/internal';
import { refresh } from '../api/plugin.js';
import { setCompanion } from '../model/companions.js';
import type { RefreshMethods } from '../model/types.js';
import { Follower } from './follower.js';
import type { ConfigSchema } from './schema.js';
import { type ConfigSource, isSource } from './source.js';

/** A plugin lists its services by name, so one that has a token or a class for its key is described as a library. */
type KeyedConfig<K> = {
  registerServices(container: Container): TypedContainer<KeyEntry<K, unknown>, RefreshMethods>;
};

/**
 * Returns a plugin that registers tracked configuration under a token or a class. The schema's output must have the key's
 * type. In all else it is like the form with a name.
 */
export function liveConfig<K extends Token<object> | Exclude<ServiceKey, ServiceName>>(
  name: K,
  source: ConfigSource,
  options?: { schema?: ConfigSchema<NoInfer<Lookup<Container, K>>> },
): KeyedConfig<K>;
/**
 * Returns a plugin that registers tracked configuration as the service `name`. It is loaded at `start()`. Until
 * `dispose()`, each change of the source is one refresh, which rebuilds the services that read the changed keys.
 *
 * @param options - The `schema` checks each version of the data, and determines the service's type.
 * @throws `INVALID_CONFIGURATION` for a wrong argument. `start()` rejects if the source cannot be read or the schema
 * refuses the data. Later failures go to the `onError` of `refresh()`.
 * @example
 * ```ts
 * const registry = await createRegistry().use(liveConfig('config', fileSource('app.yml'))).start();
 * console.log(registry.config.port);
 * ```
 */
export function liveConfig<K extends ServiceName, T extends object = Record<string, unknown>>(
  name: K & { readonly '~token'?: never },
  source: ConfigSource,
  options?: { schema?: ConfigSchema<T> },
): Plugin<Record<K, T>, object, RefreshMethods>;
export function liveConfig(
  name: ServiceKey,
  source: ConfigSource,
  options: { schema?: ConfigSchema<unknown> } = {},
): Plugin {
  const { schema, ...unknown } = options;
  if (!isSource(source)) {
    refuse('liveConfig() takes a source with load() and watch(notify), such as fileSource(path).');
  }
  if (schema !== undefined && !schema?.['~standard']) refuse('The schema of liveConfig() must follow Standard Schema.');
  for (const key in unknown) refuse(`liveConfig() has no option "${key}". Pass a schema as { schema }.`);

  return {
    requires: [refresh()],
    registerServices(container: Container): void {
      const service = nameOf(name);
      const follower: ServiceName = Symbol(`follower of ${String(service)}`);
      container.registerAsync(
        service,
        async (c, point) => {
          // The watching starts before the first load, so that no change falls between the two.
          // With the overlay, a draft finds its own follower, and stops it if the change is refused.
          const { overlay } = currentInstance(c) ?? {};
          const following = (await unrecorded(() => point.container.resolve(follower), overlay)) as Follower;
          return following.build(() => signalOf(c));
        },
        { model: 'singleton', eager: true, tracked: true },
      );
      setCompanion(container.point(service), follower);
      container.registerAsync(follower, (c) => new Follower(c.point(service), source, schema).start(signalOf(c)), {
        builtIn: true,
        eager: false,
        dispose: (following) => following.stop(),
      });
    },
  };
}
