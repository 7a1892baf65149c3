import { type Container, PipelineElement, type ServicePoint, unwrap } from '@needle/core';
import { deferBuild, forward, type Forwarding, peekThrough } from '@needle/core/plugin';
import { refuse } from '@needle/internal';

/** Where a deferred proxy finds its object. A build that fails is tried again at the next use. */
class Postponed implements Forwarding {
  readonly point: ServicePoint;
  #build: (() => unknown) | undefined;
  #instance: unknown;

  constructor(point: ServicePoint, build: () => unknown) {
    this.point = point;
    this.#build = build;
  }

  target(): unknown {
    if (this.#build) {
      this.#instance = this.#build();
      this.#build = undefined;
    }
    return this.#instance;
  }

  peek(): unknown {
    return this.#instance;
  }
}

/** Marks the element, since `instanceof` would miss one from another copy of this package. */
export const DEFERS: unique symbol = Symbol.for('needle.defers');

/** Hands out a proxy, and runs the rest of the pipeline when that is first used. */
export class Deferred extends PipelineElement {
  static override defaultPriority = 50;
  readonly [DEFERS] = true;

  override initializeElement(): void {
    if (this.point.isAsync) {
      refuse(
        'an async service cannot be deferred, as a proxy cannot wait. Use eager: false and resolve().',
        this.point,
      );
    }
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const build = deferBuild(container, point, () => {
      const instance = this.next(container, point, ...args);
      // Going through to the real object now turns proxies that only stand for each other into a cycle error.
      if (peekThrough(instance) === undefined) unwrap(instance);
      return instance;
    });
    return forward(new Postponed(point, build));
  }
}
