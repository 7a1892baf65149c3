import { type Factory, Plan, Point } from '../model/point.js';
import type { State } from '../model/state.js';
import { Scoped, Singleton } from '../resolution/lifetimes.js';
import { machinery } from '../resolution/lookup.js';
import { elementsIn, refuseUnknown } from '../resolution/pipeline.js';
import { createPipeline } from '../resolution/registration.js';
import type { ElementSpec } from '../types/point.js';

type Specs = readonly ElementSpec[];

const BUILT_IN = { builtIn: true };

const CORE_ELEMENTS = new Map<string, unknown>([
  ['singleton', Singleton],
  ['scoped', Scoped],
]);

const CORE_MODELS = new Map<string, Specs>([
  ['singleton', Object.freeze(['singleton'])],
  ['prototype', Object.freeze([])],
  ['scoped', Object.freeze(['scoped'])],
]);

/** Gives a root the services that hold its tables of elements and models. Each table is copied when first wanted. */
export function addTables(root: State): void {
  const add = (name: string, original: Map<string, unknown>): Point => {
    let table: typeof original | undefined;
    return addBuiltIn(root, name, () => (table ??= new Map(original)));
  };
  root.tree.createPipeline = createPipeline;
  root.tree.tables = { elements: add('pipelineElements', CORE_ELEMENTS), models: add('serviceModels', CORE_MODELS) };
}

export function addBuiltIn(root: State, name: string, factory: Factory): Point {
  const point = new Point(root, name, 'value', factory, BUILT_IN, false);
  (root.definitions.points ??= new Map()).set(name, point);
  return point;
}

/** The plan for one of core's models. */
export const planOf = (model: unknown): Plan =>
  model === 'singleton'
    ? Plan.Singleton
    : model === 'prototype'
      ? Plan.Prototype
      : model === 'scoped'
        ? Plan.Scoped
        : Plan.Pipeline;

/** Gives a new point the lifetime that its options ask for. */
export function applyModel(point: Point): void {
  const { kind, settings, owner } = point;
  const { model = 'singleton', include = [], pipeline } = settings;
  const models = kind === 'value' ? CORE_MODELS : machinery<Map<string, Specs>>(owner, 'serviceModels');
  const specs = pipeline ?? models.get(model) ?? refuseUnknown('model', model, models.keys(), point);
  // A program may have given the name of one of core's models another meaning.
  const isCore =
    kind === 'value' || (specs === CORE_MODELS.get(model) && elementsIn(owner).get(model) === CORE_ELEMENTS.get(model));
  point.plan = isCore && !include.length && kind !== 'namespace' ? planOf(model) : Plan.Pipeline;
  point.shortLived = point.plan === Plan.Scoped;
  if (point.plan !== Plan.Pipeline) return;
  for (const spec of [...(kind === 'value' ? [Singleton] : specs), ...include]) point.pipeline.add(spec);
}
