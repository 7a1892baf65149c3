import { type Container, PipelineElement, type ServiceName, type ServicePoint } from '@needle/core';
import { type Injection, injectionsOf } from './injections.js';

type Properties = Record<ServiceName, unknown>;

const pointOf = (container: Container, name: ServiceName): ServicePoint | undefined =>
  container.knows(name) ? container.point(name) : undefined;

/** The service as a factory would read it. A member of the container, such as `name`, is no service. */
function read(container: Container, name: ServiceName): unknown {
  const point = pointOf(container, name);
  return point?.isParameterized ? (container as unknown as Properties)[point.name] : container.get(name);
}

function mustWait(container: Container, name: ServiceName): boolean {
  const point = pointOf(container, name);
  return !!point?.isAsync && !point.isParameterized;
}

/** The names that `container.tagged(tag)` reads. */
function namesTagged(container: Container, tag: ServiceName): ServiceName[] {
  const inherited = container.parent ? namesTagged(container.parent, tag) : [];
  return [...inherited, ...container.keys().filter((name) => container.point(name).options.tags?.includes(tag))];
}

/** What to set on an instance. An optional service that is absent leaves its property as the class made it. */
const injectionsFor = (instance: unknown, container: Container, point: ServicePoint): [ServiceName, Injection][] =>
  [...injectionsOf(instance, point)].filter(
    ([, each]) => 'tag' in each || !each.optional || container.knows(each.name as ServiceName),
  );

/** Sets the properties that an instance's class lists in `static inject`. */
export class Inject extends PipelineElement {
  /** Nearer the factory than `initialize`, which therefore sees the properties. */
  static override defaultPriority = -200;

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const built = this.next(container, point, ...args);
    if (point.isAsync) return this.#injectAsync(container, built);
    for (const [property, each] of injectionsFor(built, container, point)) {
      (built as Properties)[property] =
        'tag' in each ? container.tagged(each.tag) : read(container, each.name as ServiceName);
    }
    return built;
  }

  async #injectAsync(container: Container, built: unknown): Promise<unknown> {
    const instance = (await built) as Properties;
    for (const [property, each] of injectionsFor(instance, container, this.point)) {
      const names = new Set('tag' in each ? namesTagged(container, each.tag) : [each.name as ServiceName]);
      const values: unknown[] = [];
      for (const name of names) {
        values.push(mustWait(container, name) ? await container.resolve(name) : read(container, name));
      }
      instance[property] = 'tag' in each ? values : values[0];
    }
    return instance;
  }
}
