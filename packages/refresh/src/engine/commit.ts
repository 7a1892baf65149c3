import { inBuildOrder, type ServiceInstance } from '@needle/core/plugin';
import { namesOf } from '../model/instances.js';
import { readsOf } from '../data/reads.js';
import type { RefreshResult } from '../model/types.js';
import type { Context } from './context.js';
import type { Plan } from './plan.js';
import type { Shadows } from './shadows.js';

interface Outcome {
  readonly result: RefreshResult;
  /** The instances that have gone out of use. */
  readonly retired: ServiceInstance[];
}

/** Attaches the instances that stay to the successors of their dependencies, so that the next change reaches them. */
function handOver(plan: Plan, { graph, drain }: Context): void {
  for (const old of plan.superseded.keys()) {
    const successor = plan.successorOf(old);
    if (!successor) continue;
    for (const dependent of graph.of(old)) {
      const stays = !plan.superseded.has(dependent) && !drain.has(dependent);
      if (stays) readsOf(dependent, old.value)?.moveTo(successor.value);
    }
    if (old.point.options.tracked || Object.is(old.value, successor.value)) graph.handOver(old, successor);
  }
}

/** Swaps the new instances in. It runs no factory and no disposer, so it cannot fail halfway. */
export function commit(plan: Plan, shadows: Shadows, successors: ServiceInstance[], context: Context): Outcome {
  handOver(plan, context);
  shadows.swapIn();
  return {
    result: { rebuilt: namesOf(inBuildOrder(successors)), kept: namesOf(plan.kept()) },
    retired: [...plan.superseded.keys()].filter((old) => old.slot),
  };
}
