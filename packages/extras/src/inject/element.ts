import { type Container, PipelineElement, resolveTagged, type ServiceName, type ServicePoint } from '@needle/core';
import { classOf, discard, retryWhenReady } from '@needle/core/plugin';
import { FinishedObjects } from '@needle/internal';
import { type Injection, injectionsOf } from './injections.js';

type Properties = Record<ServiceName, unknown>;

const injected = /* @__PURE__ */ new FinishedObjects();

const classOfObject = (object: unknown): unknown =>
  Object(object) === object && (Object.getPrototypeOf(object) as object | null)?.constructor;

/** The service as a factory would read it. A member of the container, such as `name`, is no service. */
function read(container: Container, injection: Injection): unknown {
  if ('tag' in injection) return container.tagged(injection.tag);
  const name = injection.name as ServiceName;
  const point = container.knows(name) ? container.point(name) : undefined;
  if (point?.isParameterized) return (container as unknown as Properties)[point.name];
  return injection.optional ? container.optional(name) : container.get(name);
}

/** An optional service that does not exist leaves its property as the class made it. */
function set(instance: Properties, property: ServiceName, injection: Injection, value: unknown): void {
  if (value !== undefined || 'tag' in injection || !injection.optional) instance[property] = value;
}

/** Whether a name is that of an async service that takes no arguments. */
function mustWait(container: Container, name: ServiceName): boolean {
  const point = container.knows(name) ? container.point(name) : undefined;
  return !!point?.isAsync && !point.isParameterized;
}

/** Sets the properties that an instance's class lists in `static inject`. */
export class Inject extends PipelineElement {
  /** Nearer the factory than `initialize`, which therefore sees the properties. */
  static override defaultPriority = -200;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    if (point.isAsync) return this.#injectAsync(container, this.next(container, point, ...args));
    // Where the class is known, `resolve` can wait for its async services before the constructor has run.
    for (const [, injection] of injectionsOf(classOf(point), point)) {
      if ('name' in injection && mustWait(container, injection.name as ServiceName)) {
        retryWhenReady(() => read(container, injection));
      }
    }
    const built = this.next(container, point, ...args) as Properties;
    try {
      for (const [property, injection] of this.#injectionsFor(container, built)) {
        set(
          built,
          property,
          injection,
          retryWhenReady(() => read(container, injection)),
        );
      }
    } catch (error) {
      discard(container, point, built);
      throw error;
    }
    return built;
  }

  async #injectAsync(container: Container, built: unknown): Promise<unknown> {
    const instance = (await built) as Properties;
    for (const [property, injection] of this.#injectionsFor(container, instance)) {
      if ('tag' in injection) instance[property] = await resolveTagged(container, injection.tag);
      else if (!mustWait(container, injection.name as ServiceName))
        set(instance, property, injection, read(container, injection));
      else instance[property] = await container.resolve(injection.name as ServiceName);
    }
    return instance;
  }

  #injectionsFor(container: Container, instance: unknown): [ServiceName, Injection][] {
    const listed = [...injectionsOf(classOfObject(instance), this.point)];
    return listed.length && injected.claim(container, this.point, instance) ? listed : [];
  }
}
