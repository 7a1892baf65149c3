import { Scoped, Singleton } from '../pipeline/lifetimes.js';
import { Pipeline, refuseUnknown } from '../pipeline/pipeline.js';
import { machinery } from './lookup.js';
import { Plan, type Point } from './point.js';

export const CORE_ELEMENTS = new Map<string, unknown>([
  ['singleton', Singleton],
  ['scoped', Scoped],
]);

export const CORE_MODELS = new Map<string, readonly unknown[]>([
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

/** Gives a new point the lifetime that its options ask for. */
export function applyModel(point: Point): void {
  const { owner, options } = point;
  const model = (options.model ?? 'singleton') as string;
  const include = (options.include ?? []) as unknown[];
  point.isParameterized = !!options.parameterized;
  point.pipelineSource = corePipeline;

  let specs = options.pipeline as readonly unknown[] | undefined;
  let isCore = !specs;
  if (point.kind === 'value') specs = [Singleton];
  else if (!specs) {
    const models = machinery<typeof CORE_MODELS>(owner, 'serviceModels');
    specs = models.get(model) ?? refuseUnknown('model', model, models, point);
    isCore =
      specs === CORE_MODELS.get(model) &&
      machinery<typeof CORE_ELEMENTS>(owner, 'pipelineElements').get(model) === CORE_ELEMENTS.get(model);
  }

  if (isCore && !include.length && point.kind !== 'namespace') {
    point.shortLived = model === 'scoped';
    point.plan = point.shortLived ? Plan.Scoped : model === 'prototype' ? Plan.Prototype : Plan.Singleton;
  } else {
    const pipeline = (point.pipelineSource = new Pipeline(point));
    point.plan = Plan.Pipeline;
    for (const spec of [...specs, ...include]) pipeline.add(spec);
  }
}
