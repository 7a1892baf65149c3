import type { Container } from './container.js';
import type { InstanceSlot } from './kit.js';
import type { ServiceOptions } from './options.js';
import type { Pipeline, ServicePoint } from './point.js';

/**
 * One step between a lookup and the factory. Override `call`, and pass the lookup on with `next`.
 *
 * @example
 * ```ts
 * class Freezing extends PipelineElement {
 *   override call(container: Container, point: ServicePoint, ...args: unknown[]) {
 *     return Object.freeze(this.next(container, point, ...args));
 *   }
 * }
 * const registry = createRegistry().register('limits', () => ({ users: 10 }), { include: [Freezing] });
 * Object.isFrozen(registry.limits); // => true
 * ```
 */
export class PipelineElement {
  /** Elements with a higher priority run first, nearer the caller. Those with a lower one run nearer the factory. */
  static defaultPriority = 0;
  /** The registration options that this element reads. */
  static optionNames: readonly string[] = [];

  /** The service whose pipeline this is. */
  declare readonly point: ServicePoint;
  /** The name that `pipeline.get` finds it by. */
  declare readonly name: string;
  declare readonly priority: number;
  /** The options of the registration, and those given to `pipeline.add`. */
  declare readonly options: Readonly<ServiceOptions>;
  /** Runs the rest of the pipeline. For an async service that is being built, it returns a promise. */
  declare readonly next: (container: Container, point: ServicePoint, ...args: unknown[]) => unknown;

  constructor(point: ServicePoint, name: string, priority: number, options: Readonly<ServiceOptions>) {
    this.point = point;
    this.name = name;
    this.priority = priority;
    this.options = options;
  }

  /** Called after construction, when class fields are set. In a fork, `original` is the element that this one copies. */
  initializeElement?(original?: this): void;

  /** Forgets whatever the element has cached. */
  reset?(): void;

  /** Handles one lookup, and returns the service. */
  call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    return this.next(container, point, ...args);
  }
}

/** What a pipeline does for its lifetime, beside its public members. */
interface Caching {
  provide(asker: Container, slot: InstanceSlot, owner: Container, args: unknown[], next: unknown): unknown;
}

/**
 * An element that decides how many instances a service has. The instances that it caches through `provide` are part of
 * the dependency graph, and are disposed with their container.
 *
 * @example
 * ```ts
 * class PerDay extends LifetimeElement {
 *   readonly #slots = new Map<string, InstanceSlot>();
 *
 *   override call(container: Container, point: ServicePoint) {
 *     const day = new Date().toDateString();
 *     if (!this.#slots.has(day)) this.#slots.set(day, { instance: undefined });
 *     return this.provide(container, this.#slots.get(day)!, point.container);
 *   }
 * }
 * const registry = createRegistry().register('visits', () => new Set<string>(), { pipeline: [PerDay] });
 * registry.visits.add('Ada');
 * ```
 */
export class LifetimeElement extends PipelineElement {
  static override defaultPriority = 100;
  /**
   * How many instances there are: one for the `container`, one for each list of `arguments`, or one for each `scope`. A
   * longer-lived service cannot hold a `scope` one.
   */
  static instancePer: 'container' | 'arguments' | 'scope' = 'container';

  /** Where it keeps its instance, if it only ever has one. */
  get slot(): InstanceSlot | undefined {
    return undefined;
  }

  /** Whether it holds an instance that later lookups would get, as far as it can tell. */
  get isCached(): boolean {
    return !!this.slot?.instance;
  }

  /**
   * Returns the instance in `slot`, and records it as a dependency of `asker`. If the slot is empty, the rest of the
   * pipeline builds an instance with `owner` as the factory's `c`, and `owner` disposes it later.
   */
  protected provide(asker: Container, slot: InstanceSlot, owner: Container, args: unknown[] = []): unknown {
    return (this.point.pipeline as Pipeline & Caching).provide(asker, slot, owner, args, this.next);
  }
}
