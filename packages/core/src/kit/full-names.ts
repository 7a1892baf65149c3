import type { Point } from '../model/point.js';
import { fullNameOf, lineage, pointsIn, type State } from '../model/state.js';
import { LINK, linkOf, type View } from '../model/view.js';
import { lookup } from '../resolution/lookup.js';
import type { Container } from '../types/container.js';
import type { ServiceKey } from '../types/keys.js';
import type { ServicePoint } from '../types/point.js';
import { unrecorded } from './instances.js';

/** Searches a container and the namespaces on the way to `fullName`. Their own names may contain dots. */
function search(state: State, fullName: string): Point | undefined {
  for (const point of pointsIn(state)) {
    if (point.fullName === fullName) return point;
    if (point.kind !== 'namespace' || !point.pipeline.lifetime || !fullName.startsWith(`${point.fullName}.`)) continue;
    const namespace = unrecorded(() => lookup(state.container, point)) as View;
    const found = search(namespace[LINK].state.own, fullName);
    if (found) return found;
  }
  return undefined;
}

/**
 * Finds the registration behind a name, as `container.point` does. If no service has that very name, it also takes a
 * full name such as `'eu.http'`, as errors print it. A full name reaches a module's private services too.
 *
 * @param container - Where the search begins. It goes on through the ancestors.
 * @param name - A name, a token, a class or a full name.
 * @throws `SERVICE_NOT_FOUND` if there is no such service.
 * @example
 * ```ts
 * const registry = createRegistry().namespace('mail', (mail) => mail.registerValue('sender', 'shop'));
 * pointNamed(registry, 'mail.sender').container === registry.mail; // true
 * ```
 */
export function pointNamed(container: Container, name: ServiceKey): ServicePoint {
  if (typeof name === 'string' && name.includes('.') && !container.knows(name)) {
    for (const { own } of lineage(linkOf(container).state).reverse()) {
      const found = search(own, fullNameOf(own, name)) ?? search(own, name);
      if (found) return found;
    }
  }
  return container.point(name as string);
}
