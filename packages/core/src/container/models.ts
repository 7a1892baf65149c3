import { Scoped, Singleton } from '../pipeline/lifetimes.js';
import { Pipeline, refuseUnknown } from '../pipeline/pipeline.js';
import { machinery } from './lookup.js';
import { type Factory, Plan, Point } from './point.js';
import type { State } from './state.js';

const BUILT_IN = Object.freeze({ builtIn: true });

const CORE_ELEMENTS = new Map<string, unknown>([
  ['singleton', Singleton],
  ['scoped', Scoped],
]);

const SINGLETON = Object.freeze(['singleton']);

const CORE_MODELS = new Map<string, readonly unknown[]>([
  ['singleton', SINGLETON],
  ['prototype', Object.freeze([])],
  ['scoped', Object.freeze(['scoped'])],
]);

/** The pipeline that a core model stands for. Until something is added to it, lookups keep their shorter way. */
function corePipeline(point: Point): Pipeline {
  const { plan, instance } = point;
  const pipeline = new Pipeline(point);
  if (plan === Plan.Scoped) pipeline.add(Scoped, { name: 'scoped' });
  else if (plan !== Plan.Prototype) pipeline.add(Singleton, { name: 'singleton' });
  Object.assign(point, { plan, instance });
  return pipeline;
}

/** Gives a root the services that hold its tables of elements and models. Each table is copied when first wanted. */
export function addTables(root: State): void {
  const add = (name: string, original: Map<string, unknown>): Point => {
    let table: typeof original | undefined;
    return addBuiltIn(root, name, () => (table ??= new Map(original)));
  };
  root.tables = { elements: add('pipelineElements', CORE_ELEMENTS), models: add('serviceModels', CORE_MODELS) };
}

export function addBuiltIn(root: State, name: string, factory: Factory): Point {
  const point = new Point(root, name, 'value', factory, BUILT_IN, false);
  point.pipelineSource = corePipeline;
  (root.points ??= new Map()).set(name, point);
  return point;
}

/** One of the two tables as `state` sees it. While nobody has looked it up or registered another, it is core's own. */
function tableOf<T extends Map<string, unknown>>(state: State, first: Point, original: T): T {
  if (first.isDirect !== true) return machinery(state, first.name as string);
  return first.built ? (first.factory(state.container, first) as T) : original;
}

/** The elements of a model, or nothing if it is one of core's and still means what core takes it to. */
function elementsOf(model: string, point: Point): readonly unknown[] | undefined {
  const { owner } = point;
  const tables = owner.root.tables!;
  const models = tableOf(owner, tables.models, CORE_MODELS);
  const elements = tableOf(owner, tables.elements, CORE_ELEMENTS);
  // The default model is most of all registrations, and this spares it the searches of core's own tables.
  if (model === 'singleton') {
    if (models === CORE_MODELS && elements === CORE_ELEMENTS) return undefined;
    if (models.get(model) === SINGLETON && elements.get(model) === Singleton) return undefined;
  }
  const specs = models.get(model) ?? refuseUnknown('model', model, models, point);
  return specs === CORE_MODELS.get(model) && elements.get(model) === CORE_ELEMENTS.get(model) ? undefined : specs;
}

/** Gives a new point the lifetime that its options ask for. */
export function applyModel(point: Point): void {
  const { kind, options } = point;
  const { model = 'singleton', include, pipeline } = options as { model?: string; include?: []; pipeline?: unknown[] };
  const specs = kind === 'value' ? undefined : (pipeline ?? elementsOf(model, point));
  point.isParameterized = options.parameterized === true;

  if (specs === undefined && !include?.length && kind !== 'namespace') {
    point.pipelineSource = corePipeline;
    point.shortLived = model === 'scoped';
    point.plan = point.shortLived ? Plan.Scoped : model === 'prototype' ? Plan.Prototype : Plan.Singleton;
  } else {
    point.pipelineSource = new Pipeline(point);
    point.plan = Plan.Pipeline;
    const elements = specs ?? (kind === 'value' ? [Singleton] : CORE_MODELS.get(model)!);
    for (const spec of [...elements, ...(include ?? [])]) point.pipeline.add(spec);
  }
}
