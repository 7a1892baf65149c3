import type { Container } from '../types/container.js';
import type { ServiceOptions } from '../types/options.js';
import type { ServicePoint } from '../types/point.js';

/** One step between a lookup and the factory. Override `call`, and pass the lookup on with `next`. */
export class PipelineElement {
  /** Higher sits nearer the caller, lower nearer the factory. */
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

  /** Gives the service for one lookup. */
  call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    return this.next(container, point, ...args);
  }
}
