import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import {
  instancesOf,
  isClosing,
  isPromise,
  keepRegistration,
  pointNamed,
  pointsOf,
  removeRegistration,
} from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { shared } from '../model/shared.js';
import { refresh } from './plugin.js';
import { redefine } from './shape.js';

interface Shared {
  readonly registry: Container;
  /** The registrations that it had before its block first ran. No edit touches them. */
  readonly fixed: ReadonlySet<ServicePoint>;
}

type Block = (container: Container) => unknown;

const registries = /* @__PURE__ */ shared('sharedRegistries', () => new Map<string, Shared>());

const servicesOf = (registry: Container): ServicePoint[] =>
  pointsOf(registry, { fill: true }).filter(({ options }) => !options.builtIn);

const namesIn = (registry: Container): Set<string> => new Set(servicesOf(registry).map(({ fullName }) => fullName));

/** Runs the block on a new registry, and refuses what a second run could not repeat. */
function fill(registry: Container, block: Block): Shared {
  const lengths = new Map(servicesOf(registry).map((point) => [point, point.pipeline.elements.length]));
  const result = block(registry);
  if (isPromise(result)) {
    result.catch(() => {});
    refuse('The block of sharedRegistry() cannot be async. Await what it needs first, or use registerAsync() in it.');
  }
  const points = new Set(servicesOf(registry));
  for (const [point, length] of lengths) {
    if (points.delete(point) && point.pipeline.elements.length === length) continue;
    refuse('it belongs to the first argument of sharedRegistry(). Change it there, and not in the block.', point);
  }
  for (const point of points) {
    if (typeof point.name === 'string' || Symbol.keyFor(point.name) !== undefined) continue;
    refuse('each copy of a module has its own classes and tokens. Use a string or Symbol.for() as the key.', point);
  }
  return { registry, fixed: new Set(lengths.keys()) };
}

/** The registrations of the built services among `names`, and of all that those depend on. */
function builtWithDependencies(registry: Container, names: string[]): Set<ServicePoint> {
  const instances = new Set(instancesOf(registry).filter(({ point }) => names.includes(point.fullName)));
  for (const { dependencies } of instances) for (const each of dependencies) instances.add(each);
  return new Set([...instances].map(({ point }) => point).filter(({ kind }) => kind !== 'namespace'));
}

/** In a draft, replaces what the block registered last time. `wanted` is what it registers in a new registry. */
function fillAgain({ registry, fixed }: Shared, block: Block, wanted: Set<string>, keep: string[]): void {
  const earlier = servicesOf(registry).filter((point) => !fixed.has(point));
  const kept = builtWithDependencies(registry, keep);
  earlier.forEach(removeRegistration);
  block(registry);
  const registered = namesIn(registry);
  for (const point of earlier) {
    // `use` skips a named plugin that is installed, so its services are not registered again.
    const wasSkipped = wanted.has(point.fullName) && !registered.has(point.fullName);
    if (wasSkipped || kept.has(point)) keepRegistration(point);
  }
}

/**
 * Returns one registry for the process, however often a bundler such as that of Next.js runs the calling module.
 *
 * The first call fills `registry`, installs `refresh()` on it and keeps it. Later calls with a registry of the same name
 * return the first. Unless `NODE_ENV` is `'production'`, they also apply their block to it as one `redefine`.
 *
 * @param registry - A new registry that has a `name`, with its plugins.
 * @param block - Registers the services, and returns the container. It is synchronous, and may run twice for one call.
 * @param options - `keep` names the services that stay once they are built, along with all that they depend on.
 * @throws `INVALID_CONFIGURATION` if the registry has no name, or if the block uses a class or a token as a key, or changes
 * a service that `registry` came with. `SERVICE_NOT_FOUND` for an unknown name in `keep`. What `redefine` throws.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { sharedRegistry } from '@needle/refresh';
 *
 * export const registry = await sharedRegistry(
 *   createRegistry({ name: 'shop' }),
 *   (container) => container.register('cache', () => new Map<string, number>()),
 *   { keep: ['cache'] },
 * );
 * ```
 */
export function sharedRegistry<C extends Container, Filled extends Container>(
  registry: C,
  block: (container: C) => Filled,
  options?: { keep?: readonly ServiceKey[] },
): Promise<Filled>;
export async function sharedRegistry(
  registry: Container,
  block: Block,
  options?: { keep?: readonly ServiceKey[] },
): Promise<Container> {
  const { keep = [], ...unknown } = options ?? {};
  if (typeof registry?.createScope !== 'function' || !registry.name || typeof block !== 'function') {
    refuse("sharedRegistry() takes a new registry with a name, as in createRegistry({ name: 'app' }), and a function.");
  }
  for (const key in unknown) refuse(`sharedRegistry() has no option "${key}". Known: keep.`);
  if (!Array.isArray(keep)) refuse('The option "keep" of sharedRegistry() must be an array of names.');

  const filled = fill(registry, block);
  const kept = keep.map((name: ServiceKey) => pointNamed(registry, name).fullName);
  const first = registries.get(registry.name);
  if (!first || isClosing(first.registry)) {
    registries.set(registry.name, filled);
    return registry.use(refresh());
  }
  if (globalThis.process?.env.NODE_ENV !== 'production') {
    await redefine(first.registry, () => fillAgain(first, block, namesIn(registry), kept));
  }
  return first.registry;
}
