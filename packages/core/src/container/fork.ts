import { readyInstance } from '../model/instance.js';
import { namespaceOf, type Point } from '../model/point.js';
import type { State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { copyOf } from '../resolution/registration.js';
import { type ContainerClass, createNamespace } from './namespace.js';
import { addPoint } from './register.js';
import { makeScope } from './scopes.js';

const classOf = (state: State): ContainerClass => state.container.constructor as ContainerClass;

function copyPoint(original: Point, owner: State): void {
  let { factory } = original;
  // The tables of models and elements are definitions too, and a fork's must be its own.
  const table = original.kind === 'value' && original.settings.builtIn && factory(owner.container, original);
  if (table instanceof Map) {
    const copy = new Map(table);
    factory = () => copy;
  }

  const point = copyOf(original, owner, factory);
  addPoint(point);

  const filled = namespaceOf(original);
  if (filled) {
    const namespace = createNamespace(classOf(filled), owner, filled.name);
    copyDefinitions(filled, namespace);
    point.instance = readyInstance(point, { value: namespace.container, slot: point });
  }
}

function copyDefinitions({ definitions: from, walls }: State, to: State): void {
  const { definitions } = to;
  to.walls = walls;
  definitions.defaults = from.defaults;
  definitions.methods = new Map(from.methods);
  definitions.additions = new Map(from.additions);
  from.points?.forEach((point) => copyPoint(point, to));
}

/** A container with the services, namespaces and plugins of `state`, and none of its instances. It is never strict. */
export function fork(state: State): View {
  const container = new (classOf(state))({ name: state.name, parent: state.parent?.container });
  const copy = container[LINK].state;
  if (state.scope?.state === state) makeScope(copy);
  Object.assign(copy.tree.hasListeners, state.tree.hasListeners);
  copy.tree.plugins = state.tree.plugins;
  copyDefinitions(state, copy);
  return container;
}
