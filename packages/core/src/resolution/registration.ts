import { Plan, Point } from '../model/point.js';
import { Scoped, Singleton } from './lifetimes.js';
import { Pipeline } from './pipeline.js';

/** A point with its pipeline. For one of core's models that is made only when it is asked for. */
export class Registration extends Point {
  declare madePipeline: Pipeline | undefined;

  get pipeline(): Pipeline {
    if (this.madePipeline === undefined) {
      const { plan } = this;
      const pipeline = (this.madePipeline = new Pipeline(this));
      if (plan === Plan.Scoped) pipeline.add(Scoped, { name: 'scoped' });
      if (plan === Plan.Singleton) pipeline.add(Singleton, { name: 'singleton' });
      // Until something else is added, lookups keep their shorter way.
      this.plan = plan;
    }
    return this.madePipeline;
  }

  /** Gives this point the lifetime and the elements of `original`, as a fork does. */
  copyPipelineOf(original: Point): void {
    const { plan, isParameterized, shortLived } = original;
    Object.assign(this, { plan, isParameterized, shortLived });
    if (plan !== Plan.Pipeline) return;
    for (const element of original.pipeline.elements) {
      const { options, name, priority } = element;
      this.pipeline.add(element.constructor as typeof Singleton, { ...options, name, priority }, element);
    }
  }
}
