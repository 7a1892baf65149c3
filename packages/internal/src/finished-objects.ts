import { type Container, type ServicePoint, unwrap } from '@needle/core';
import { currentInstance, isClosing, isServiceProxy } from '@needle/core/plugin';

/**
 * Remembers which service has finished each object, for an element that initializes or injects. An alias such as
 * `(c) => c.store` passes through that element too, and must leave the object alone.
 */
export class FinishedObjects {
  readonly #finishers = new WeakMap<object, ServicePoint>();

  /** Whether `point` should finish `value`. If so, it is noted as the service that does. */
  claim(container: Container, point: ServicePoint, value: unknown): boolean {
    const object = isServiceProxy(value) ? unwrap(value) : value;
    if (Object(object) !== object) return true;
    const finisher = this.#finishers.get(object as object);
    if (finisher && isOtherService(finisher, point)) return false;
    // An alias that states its own model asks for what the other service's model lacks.
    const hasDefaultModel = !!point.options.model && point.options.model === point.container.defaults.model;
    if (hasDefaultModel && currentInstance(container)?.dependencies.some((each) => each.value === value)) return false;
    this.#finishers.set(object as object, point);
    return true;
  }
}

/** A later build of the same service finishes the object again, as does one in a fork or after a disposal. */
const isOtherService = (finisher: ServicePoint, point: ServicePoint): boolean =>
  finisher !== point &&
  finisher.fullName !== point.fullName &&
  finisher.container.root === point.container.root &&
  !isClosing(finisher.container);
