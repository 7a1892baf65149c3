import type { Container, Graph } from '@needle/core';
import { absenceOf, isInService, labelOf, phaseOf, type ServiceInstance } from '@needle/core/plugin';
import { toneOf } from '../draw/tone.js';
import type { InstanceState, ServiceState, State } from '../page/snapshot.js';
import { failuresIn } from './failures.js';

const MOST_KEYS = 50;

/** A multiton has the first of these states that one of its instances has. */
const BEST_FIRST: State[] = ['in service', 'building', 'not in service', 'absent'];

/** Hiding the values in a reason searches the services, which is too much for each request. */
const reasons = new WeakMap<ServiceInstance, string>();

function stateOf(instance: ServiceInstance): State {
  if (absenceOf(instance)) return 'absent';
  if (instance.status === 'building') return 'building';
  return isInService(instance) ? 'in service' : 'not in service';
}

/** The current instances of each full name. If a child hides a service of its parent, the child's count. */
function byService(instances: ServiceInstance[]): Map<string, ServiceInstance[]> {
  // A multiton does not keep an absent key. Only the instances that went without it do.
  const absent = instances.flatMap(({ dependencies }) => dependencies.filter(absenceOf));
  const groups = new Map<string, ServiceInstance[]>();
  for (const instance of new Set([...instances, ...absent])) {
    const { point } = instance;
    if (point.kind !== 'factory' || phaseOf(instance) !== 'current') continue;
    const group = groups.get(point.fullName);
    if (!group) groups.set(point.fullName, [instance]);
    else if (group[0]!.point === point) group.push(instance);
  }
  return groups;
}

/** The state of each service of `graph` that has an instance, and of each in `removals` that has not come back. */
export function statesOf(
  registry: Container,
  graph: Graph,
  instances: ServiceInstance[],
  removals: ReadonlyMap<string, number>,
): ServiceState[] {
  const failureOf = failuresIn(registry);
  function describe(instance: ServiceInstance): InstanceState {
    const reason = absenceOf(instance)?.reason;
    if (reason && !reasons.has(instance)) reasons.set(instance, failureOf(reason).message);
    return { state: stateOf(instance), reason: reasons.get(instance) };
  }

  const groups = byService(instances);
  const states = graph.nodes.flatMap(({ fullName, model }): ServiceState[] => {
    const group = groups.get(fullName);
    if (!group || toneOf(model) !== 'shared') return [];
    if (labelOf(group[0]!) === fullName && group.length === 1) return [{ fullName, ...describe(group[0]!) }];
    const present = new Set(group.map(stateOf));
    const keys = group.slice(-MOST_KEYS).map((each) => ({ label: labelOf(each), ...describe(each) }));
    return [{ fullName, state: BEST_FIRST.find((state) => present.has(state))!, keys, keyCount: group.length }];
  });

  const registered = new Set(graph.nodes.map(({ fullName }) => fullName));
  for (const [fullName, removedAt] of removals) {
    if (!registered.has(fullName)) states.push({ fullName, state: 'removed', removedAt });
  }
  return states;
}
