import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { currentInstance, type Overlay, peekThrough, type ServiceInstance } from '@needle/core/plugin';
import type { Change } from '../model/change.js';
import { refuse } from '../model/errors.js';
import { instancePer } from '../model/lifetime.js';

const NAME = 'replacement';

/** Returns the value from `replace` in place of the factory's: first to that refresh alone, and once it succeeds to all. */
class Replacement extends PipelineElement {
  static override defaultPriority = -Infinity;
  accepted: { value: unknown } | undefined;
  proposed: { value: unknown; overlay: Overlay } | undefined;

  override initializeElement(original?: this): void {
    // What stands in for a factory's instance is an instance, which a fork does not get.
    if (this.point.kind === 'value') this.accepted = original?.accepted;
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const { proposed } = this;
    const given = proposed && currentInstance(container)?.overlay === proposed.overlay ? proposed : this.accepted;
    if (!given) return this.next(container, point, ...args);
    return point.isAsync ? Promise.resolve(given.value) : given.value;
  }
}

const elementOf = (point: ServicePoint): Replacement | undefined => point.pipeline.get(NAME) as Replacement | undefined;

export const isReplaced = (point: ServicePoint): boolean => !!elementOf(point)?.accepted;

/** Whether a rebuild would give the very object that the instance holds, since `replace` put it there. */
export function keepsValue({ point, value }: ServiceInstance): boolean {
  const element = elementOf(point);
  const given = element?.proposed ?? element?.accepted;
  return !!given && peekThrough(given.value) === peekThrough(value);
}

/** Lets the factory speak again. */
export function withdrawalOf(point: ServicePoint): Change {
  let accepted: Replacement['accepted'];
  return {
    begin() {
      const element = elementOf(point);
      if (element) [accepted, element.accepted] = [element.accepted, undefined];
    },
    end(succeeded) {
      if (!succeeded && accepted) elementOf(point)!.accepted = accepted;
    },
  };
}

export function replacementFor(point: ServicePoint, value: unknown): Change {
  if (point.kind === 'namespace') refuse('a namespace cannot be replaced. Replace the services in it.', point);
  if (point.isParameterized) refuse('one value cannot replace a service that takes arguments. Use refresh().', point);
  if (instancePer(point) === 'scope') {
    refuse('each scope would dispose the one value. Override it with createScope() instead.', point);
  }
  const element = elementOf(point) ?? (point.pipeline.add(Replacement, { name: NAME }).get(NAME) as Replacement);
  return {
    begin(overlay) {
      element.proposed = { value, overlay };
    },
    end(succeeded) {
      element.proposed = undefined;
      if (succeeded) element.accepted = { value };
    },
  };
}
