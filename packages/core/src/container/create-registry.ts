import type { Container } from '../types/container.js';
import type { AnyRegistry, OptionsFor, Registry, StrictOptions, StrictRegistry } from '../types/create-registry.js';
import type { Unstated } from '../types/strict.js';
import { openRegistry } from './container.js';

/**
 * Creates a root container, or a child of `parent`. Without a type argument, each registration adds to its type. With
 * one, the services are declared up front and can be registered in any order.
 *
 * @param options - Its `name`, a `parent`, `defaults` for its registrations, and whether it is `strict`.
 * @throws `INVALID_CONFIGURATION` for an unknown option, or a `parent` that is no container.
 * @example
 * ```ts
 * const registry = createRegistry()
 *   .registerValue('domain', 'shop.example')
 *   .register('sender', (c) => `orders@${c.domain}`);
 * registry.sender; // 'orders@shop.example'
 * ```
 */
export function createRegistry<S = never, Parent extends Container = never>(
  options?: OptionsFor<S, Parent> & { strict?: false },
): Registry<S, Parent>;
/** Creates a registry that refuses a name that is registered twice, and in which a captive dependency does not compile. */
export function createRegistry<S = never, Parent extends Container = never, Model extends string = Unstated>(
  options: StrictOptions<S, Parent, Model>,
): StrictRegistry<S, Parent, Model>;
/** Creates a strict registry with declared services and another default model. A singleton must state its model to be checked. */
export function createRegistry<S>(options: StrictOptions<S, never, string>): StrictRegistry<S, never, string>;
/** Creates a registry that is strict or not as the running program decides. The compiler takes it not to be. */
export function createRegistry<S = never, Parent extends Container = never>(
  options?: OptionsFor<S, Parent>,
): AnyRegistry<S, Parent>;
export function createRegistry(options?: unknown): unknown {
  return openRegistry(options);
}
