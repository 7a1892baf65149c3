import { readyInstance } from '../graph/instance.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { type ContainerClass, createNamespace } from './namespace.js';
import { namespaceOf, type Options, Point } from './point.js';
import { addPoint } from './register.js';
import { STATE, type State } from './state.js';

function copyPoint(original: Point, owner: State): void {
  const { name, kind, options, isAsync, isParameterized, shortLived, plan, pipelineSource } = original;
  let { factory } = original;
  // The tables of models and elements are definitions too, and a fork's must be its own.
  const table = kind === 'value' && options.builtIn && factory(owner.container, original);
  if (table instanceof Map) {
    const copy = new Map(table);
    factory = () => copy;
  }

  const point = new Point(owner, name, kind, factory, options, isAsync);
  Object.assign(point, { isParameterized, shortLived, pipelineSource });
  if (typeof pipelineSource !== 'function') {
    const pipeline = (point.pipelineSource = new Pipeline(point));
    for (const element of pipelineSource.elements) {
      const given = { ...(element.options as Options), name: element.name, priority: element.priority };
      pipeline.add(element.constructor, given, element);
    }
  }
  point.plan = plan;
  addPoint(point);

  const filled = namespaceOf(original);
  if (filled) {
    const namespace = createNamespace(filled.constructor as ContainerClass, owner, filled[STATE].name);
    copyDefinitions(filled[STATE], namespace[STATE]);
    point.instance = Object.assign(readyInstance(point, namespace), { slot: point });
  }
}

/** Gives `to` the services, namespaces and plugins of `from`, and none of its instances. */
export function copyDefinitions(from: State, to: State): void {
  to.defaults = from.defaults;
  to.methods = new Map(from.methods);
  to.additions = new Map(from.additions);
  from.points?.forEach((point) => copyPoint(point, to));
}
