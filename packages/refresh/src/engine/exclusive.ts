import { absenceOf, inBuildOrder, peekThrough, type ServiceInstance } from '@needle/core/plugin';
import { callsEnded } from '../drain/drain.js';
import { watchWait } from '../drain/long-waits.js';
import { isInUse } from '../model/instances.js';
import type { Rebuild } from './rebuild.js';
import { type Steps, unlessCancelled } from './steps.js';

const isOpen = (instance: ServiceInstance): boolean =>
  (instance.status === 'ready' || instance.status === 'building' || !!absenceOf(instance)) &&
  instance.point.kind !== 'namespace';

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
 * the plan's `displaced`. Whenever it waits, the program may build more on what is left, so it goes one instance at a time.
 */
export function* makeRoom(exclusive: ServiceInstance, rebuild: Rebuild): Steps {
  const { plan, transaction, installation, signal } = rebuild;
  const { graph, closer } = rebuild.tree;
  const closed = new Set<ServiceInstance>();
  const remaining = (): ServiceInstance[] => {
    const found = graph.closure([exclusive, ...closed], (each) => closed.has(each) || isOpen(each));
    return inBuildOrder([...found].filter((each) => !closed.has(each)));
  };

  const calls = callsEnded(remaining(), installation);
  if (calls) {
    // A worker must stop taking jobs before anything waits for those that it has.
    const stopping = remaining().filter((each) => each.status === 'ready' && isInUse(each));
    for (const each of transaction.stop(stopping)) plan.stopped.add(each);
    yield unlessCancelled(calls, signal);
  }

  for (let left = remaining(); left.length; left = remaining()) {
    const unfinished = left.find((each) => each.status === 'building');
    if (unfinished) {
      yield rebuild.waitForEndOf(unfinished);
      continue;
    }
    const { version } = graph;
    for (const group of groupByObject(left).reverse()) {
      for (const each of transaction.stop(group.filter(isInUse))) plan.stopped.add(each);
      const stopping = transaction.whenStopped(group);
      if (stopping) yield watchWait(installation, group, stopping).catch(installation.report);
      if (graph.version !== version) break;
      for (const each of group) {
        closed.add(each);
        if (isInUse(each)) plan.displaced.add(each);
      }
      // Not even a cancelled refresh may leave this wait, or the next would find the place taken.
      yield closer.dispose(group, installation);
      if (graph.version !== version) break;
    }
  }
}
