import type { Definitions } from '../model/parts.js';
import { textOf } from '../model/names.js';
import { type Factory, type Point, pointOf } from '../model/point.js';
import { LINK, type View } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { ServicePoint } from '../types/point.js';

/** Names a library by its `pluginName` and by what it puts in the namespace, since most have no name. */
function describe(library: Definitions['library'], factory: Factory, point: Point, scratch: View): string {
  const subject = library?.pluginName ? `the library "${library.pluginName}"` : 'a library';
  try {
    const owner = scratch.createScope()[LINK].state;
    const names = (factory(owner.container, Object.create(point, { owner: { value: owner } })) as View).keys();
    return `${subject} with ${names.map((name) => `"${textOf(name)}"`).join(', ') || 'no services'}`;
  } catch {
    // Its block may need the container that it was registered in.
    return subject;
  }
}

/**
 * Says so if one library has registered a namespace in place of another library's, whose services are then lost. To
 * list the services of each, it runs both blocks again, in a scope of `scratch`.
 *
 * @param point - Any registration.
 * @param scratch - A container that may be changed, such as a fork.
 * @returns A sentence that names both libraries, or `undefined`.
 * @throws Nothing.
 * @example
 * ```ts
 * const registry = createRegistry();
 * const clashes = pointsOf(registry).flatMap((point) => namespaceClashAt(point, registry.fork()) ?? []);
 * ```
 */
export function namespaceClashAt(point: ServicePoint, scratch: Container): string | undefined {
  const own = pointOf(point);
  const [library, replaced] = own.origin ?? [];
  if (!library || !replaced || !replaced[0] || replaced[0] === library) return undefined;
  const first = describe(...replaced, own, scratch as View);
  const second = describe(library, own.factory, own, scratch as View);
  return `The namespace "${point.fullName}" was registered by ${first}, and then replaced by ${second}.`;
}
