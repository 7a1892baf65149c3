import type { Container } from './container.js';
import type { LifetimeElement, PipelineElement } from './element.js';
import type { ServiceOptions } from './options.js';
import type { ServiceName } from './services.js';

/** How a service was registered. */
export type ServiceKind = 'factory' | 'value' | 'scopeValue' | 'namespace';

/** One registration: a service's name, options and pipeline. */
export interface ServicePoint {
  readonly name: ServiceName;
  /** Its name, prefixed by those of its namespaces: `crypto.prng`. */
  readonly fullName: string;
  /** The container that it was registered in. */
  readonly container: Container;
  /** Its options, defaults included. */
  readonly options: Readonly<ServiceOptions>;
  readonly pipeline: Pipeline;
  readonly kind: ServiceKind;
  /** Whether it was registered with `registerAsync`. */
  readonly isAsync: boolean;
  /** Whether it takes arguments. */
  readonly isParameterized: boolean;
}

/** A pipeline element written as a function. */
export type ElementFunction = (
  next: (container: Container, point: ServicePoint, ...args: unknown[]) => unknown,
  container: Container,
  point: ServicePoint,
  ...args: unknown[]
) => unknown;

/** An element: its name in `pipelineElements`, its class, or a function. */
export type ElementSpec = string | typeof PipelineElement | ElementFunction;

/** The elements around one service's factory. */
export interface Pipeline {
  /** The elements, nearest the caller first. */
  readonly elements: readonly PipelineElement[];
  /** The element that caches instances. A prototype has none. */
  readonly lifetime: LifetimeElement | undefined;
  /**
   * Adds an element. The element's `options` are those of the registration, merged with these.
   *
   * @returns This pipeline.
   * @throws `INVALID_CONFIGURATION` if the element is unknown, or would be a second lifetime.
   * @example
   * ```ts
   * const registry = createRegistry().register('limits', () => ({ users: 10 }));
   * registry.pipeline('limits').add((next, container, point) => Object.freeze(next(container, point)));
   * Object.isFrozen(registry.limits); // => true
   * ```
   */
  add(element: ElementSpec, options?: { name?: string; priority?: number } & ServiceOptions): this;
  /** Returns the element with that name, if there is one. */
  get(name: string): PipelineElement | undefined;
  /** Clears the cache of every element, so that the next lookup builds a new instance. */
  reset(): void;
  /**
   * Clears the cache of the element `name`, or of every element, so that the next lookup builds a new instance. The old
   * instances are still disposed with their container.
   */
  reset(name?: string): void;
}
