import { type Factory, Plan, Point } from '../model/point.js';
import type { State } from '../model/state.js';
import { Scoped, Singleton } from './lifetimes.js';
import { Pipeline } from './pipeline.js';

/** Gives a point the pipeline that its plan stands for. */
export function createPipeline(point: Point): Pipeline {
  const { plan } = point;
  const pipeline = (point.madePipeline = new Pipeline(point));
  if (plan === Plan.Scoped) pipeline.add(Scoped, { name: 'scoped' });
  if (plan === Plan.Singleton) pipeline.add(Singleton, { name: 'singleton' });
  // Until something else is added, lookups keep their shorter way.
  point.plan = plan;
  return pipeline;
}

/** A point with the options, the lifetime and the elements of `original`. */
export function copyOf(original: Point, owner: State, factory: Factory, kind = original.kind): Point {
  const { name, settings, isAsync, plan, isParameterized, shortLived } = original;
  const point = new Point(owner, name, kind, factory, settings, isAsync);
  Object.assign(point, { plan, isParameterized, shortLived });
  for (const element of plan === Plan.Pipeline ? original.pipeline.elements : []) {
    const { options, name, priority } = element;
    point.pipeline.add(element.constructor as typeof Singleton, { ...options, name, priority }, element);
  }
  return point;
}
