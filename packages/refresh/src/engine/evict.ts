import { inBuildOrder, peekThrough, type ServiceInstance } from '@needle/core/plugin';
import type { Context } from './context.js';
import type { Steps } from './steps.js';
import type { Waits } from './waits.js';

const isOpen = ({ status, point }: ServiceInstance): boolean =>
  (status === 'ready' || status === 'building') && point.kind !== 'namespace';

/** Instances that are one object go together, so that it is closed once. */
function groupByObject(instances: ServiceInstance[]): ServiceInstance[][] {
  const groups = new Map<unknown, ServiceInstance[]>();
  for (const instance of instances) {
    const object = peekThrough(instance.value);
    const key = Object(object) === object ? object : instance;
    if (!groups.get(key)?.push(instance)) groups.set(key, [instance]);
  }
  return [...groups.values()];
}

/**
 * Disposes an exclusive instance and all that stands on it, dependents first, and adds those that are to be rebuilt to
 * `evicted`. Whenever it waits, the program may build more on what is left, so it goes one instance at a time.
 */
export function* evict(
  exclusive: ServiceInstance,
  evicted: Set<ServiceInstance>,
  waits: Waits,
  { graph, drain }: Context,
): Steps {
  const closed = new Set<ServiceInstance>();
  const remaining = (): ServiceInstance[] => {
    const found = graph.closure([exclusive, ...closed], (each) => closed.has(each) || isOpen(each));
    return inBuildOrder([...found].filter((each) => !closed.has(each)));
  };

  const calls = drain.callsEnded(remaining());
  if (calls) yield waits.unlessCancelled(calls);

  for (let left = remaining(); left.length; left = remaining()) {
    const unfinished = left.find((each) => each.status === 'building');
    if (unfinished) {
      yield waits.forEndOf(unfinished);
      continue;
    }
    const { version } = graph;
    for (const group of groupByObject(left).reverse()) {
      for (const each of group) {
        closed.add(each);
        if (!drain.has(each)) evicted.add(each);
      }
      // Not even a cancelled refresh may leave this wait, or the next would find the place taken.
      yield drain.dispose(group);
      if (graph.version !== version) break;
    }
  }
}
