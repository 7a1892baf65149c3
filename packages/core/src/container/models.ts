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

const CORE_MODELS = new Map<string, readonly unknown[]>([
  ['singleton', Object.freeze(['singleton'])],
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
  root.tables = [add('pipelineElements', CORE_ELEMENTS), add('serviceModels', CORE_MODELS)];
}

export function addBuiltIn(root: State, name: string, factory: Factory): Point {
  const point = new Point(root, name, 'value', factory, BUILT_IN, false);
  point.pipelineSource = corePipeline;
  (root.points ??= new Map()).set(name, point);
  return point;
}

/** Whether nobody has looked a table up or registered another, so that it cannot have changed. */
const isUntouched = (table: Point): boolean => table.isDirect && !table.built;

/** The elements of a model, or nothing if it is one of core's and still means what core takes it to. */
function elementsOf(model: string, point: Point): readonly unknown[] | undefined {
  const { owner } = point;
  if ((model === 'singleton' || CORE_MODELS.has(model)) && owner.root.tables!.every(isUntouched)) return undefined;
  const models = machinery<typeof CORE_MODELS>(owner, 'serviceModels');
  const specs = models.get(model) ?? refuseUnknown('model', model, models, point);
  const isCore =
    specs === CORE_MODELS.get(model) &&
    machinery<typeof CORE_ELEMENTS>(owner, 'pipelineElements').get(model) === CORE_ELEMENTS.get(model);
  return isCore ? undefined : specs;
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
