import { type Container, PipelineElement, type ServiceKey, type ServicePoint } from '@needle/core';
import { nameOf } from '@needle/core/plugin';
import { refuse } from '../model/errors.js';
import { copyData } from '../data/data.js';

const isKey = (key: ServiceKey): boolean => ['string', 'symbol'].includes(typeof nameOf(key));

/** Looks up the services in the `observe` option before the factory runs, which records an edge to each. */
export class Observe extends PipelineElement {
  static override defaultPriority = -1000;

  override initializeElement(): void {
    const { observe } = this.options;
    if (!Array.isArray(observe) || !observe.every(isKey)) {
      refuse('option "observe" must be an array of service names.', this.point);
    }
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const names = this.options.observe!;
    const build = (): unknown => {
      for (const name of names) observe(container, name);
      return this.next(container, point, ...args);
    };
    const pending = point.isAsync ? names.filter((name) => container.point(name).isAsync) : [];
    return pending.length ? Promise.all(pending.map((name) => container.resolve(name))).then(build) : build();
  }
}

function observe(container: Container, name: ServiceKey): void {
  const value = container.get(name);
  // Copying reads every key, so that any change counts.
  if (container.point(name).options.tracked) copyData(value);
}
