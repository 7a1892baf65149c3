import { type Container, PipelineElement, type ServiceName, type ServicePoint } from '@needle/core';
import { refuse } from './refuse.js';

type Properties = Record<ServiceName, unknown>;

const isName = (name: unknown): boolean => typeof name === 'string' || typeof name === 'symbol';

/** The names that an object's class and its base classes list, the base's first. */
function namesFor(instance: unknown, point: ServicePoint): Set<ServiceName> {
  const names: ServiceName[] = [];
  let Class: unknown = Object(instance) === instance && (Object.getPrototypeOf(instance) as object | null)?.constructor;
  for (; typeof Class === 'function'; Class = Object.getPrototypeOf(Class)) {
    if (!Object.hasOwn(Class, 'inject')) continue;
    const { inject } = Class as { inject?: unknown };
    if (!Array.isArray(inject) || !inject.every(isName)) {
      refuse(`${Class.name}.inject must be an array of service names.`, { point });
    }
    names.unshift(...(inject as ServiceName[]));
  }
  return new Set(names);
}

/** The service as a factory would read it. A member of the container, such as `name`, is no service. */
function read(container: Container, name: ServiceName): unknown {
  const isFunction = container.knows(name) && container.point(name).isParameterized;
  return isFunction ? (container as unknown as Properties)[name] : container.get(name);
}

function mustWait(container: Container, name: ServiceName): boolean {
  const point = container.knows(name) && container.point(name);
  return point && point.isAsync && !point.isParameterized;
}

/** Sets the properties that an instance's class lists in `static inject`. */
export class Inject extends PipelineElement {
  /** Nearer the factory than `initialize`, which therefore sees the properties. */
  static override defaultPriority = -200;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const built = this.next(container, point, ...args);
    if (point.isAsync) return this.#injectAsync(container, built);
    for (const name of namesFor(built, point)) (built as Properties)[name] = read(container, name);
    return built;
  }

  async #injectAsync(container: Container, built: unknown): Promise<unknown> {
    const instance = (await built) as Properties;
    for (const name of namesFor(instance, this.point)) {
      instance[name] = mustWait(container, name) ? await container.resolve(name) : read(container, name);
    }
    return instance;
  }
}
