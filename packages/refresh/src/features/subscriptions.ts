import type { Container, ServiceName, ServicePoint } from '@needle/core';
import { on, type ServiceInstance, unrecorded } from '@needle/core/plugin';
import type { Refresher } from '../engine/refresher.js';
import { shared } from '../model/shared.js';

interface Subscription {
  readonly container: Container;
  readonly name: ServiceName;
  /** What the name stood for at the last change. */
  point: ServicePoint | undefined;
  notify(): void;
}

const subscriptionsOfRoots = shared('subscriptions', () => new WeakMap<Container, Set<Subscription>>());

/** Whether a registration is one of a service's, or is in a namespace. */
function belongsTo({ container, name, fullName }: ServicePoint, point: ServicePoint): boolean {
  if (point.kind !== 'namespace') return name === point.name && container === point.container;
  return container.descendsFrom(point.container) && fullName.startsWith(`${point.fullName}.`);
}

function notifyAll(subscriptions: Set<Subscription>, hasChanged: (subscription: Subscription) => boolean): void {
  // A listener may end any subscription.
  for (const each of [...subscriptions].filter(hasChanged)) if (subscriptions.has(each)) each.notify();
}

function wasSwapped(subscription: Subscription, retired: readonly ServiceInstance[]): boolean {
  const { container, name, point } = subscription;
  subscription.point = container.knows(name) ? container.point(name) : undefined;
  return subscription.point !== point || retired.some((each) => point && belongsTo(each.point, point));
}

/** Calls `listener` after each change to what `name` stands for in `container`. Returns a function that stops that. */
export function addSubscription(
  refresher: Refresher,
  container: Container,
  name: ServiceName,
  listener: () => unknown,
): () => void {
  const { root } = refresher.container;
  const subscriptions = subscriptionsOfRoots.get(root) ?? new Set<Subscription>();
  if (!subscriptionsOfRoots.has(root)) {
    subscriptionsOfRoots.set(root, subscriptions);
    on(root, 'swapped', (retired) => notifyAll(subscriptions, (each) => wasSwapped(each, retired)));
  }
  const notify = (): void => void (async () => listener())().catch(refresher.report);
  const subscription = { container, name, point: container.point(name), notify };
  subscriptions.add(subscription);
  return () => void subscriptions.delete(subscription);
}

/** Tells the subscribers of tracked data that it was assigned to. */
export function noteAssignment(point: ServicePoint): void {
  const subscriptions = subscriptionsOfRoots.get(point.container.root);
  // The writer may be a factory, which must not come to depend on what a listener looks up.
  if (subscriptions) unrecorded(() => notifyAll(subscriptions, (each) => !!each.point && belongsTo(point, each.point)));
}
