import type { Container, NeedleError } from '@needle/core';
import { instancesOf, type ServiceInstance } from '@needle/core/plugin';
import type { Found } from '@needle/internal';
import { explain } from '../explain.js';
import type { Failure } from '../page/snapshot.js';
import { valuesHeldBy } from './held-values.js';
import { hideSecrets, hideValues } from './redact.js';

/** The instances of a container and of its ancestors. */
export const instancesSeenFrom = (container: Container | undefined): ServiceInstance[] =>
  container ? [...instancesOf(container), ...instancesSeenFrom(container.parent)] : [];

const LONGEST_MESSAGE = 1000;

/** The page shows the path by itself. */
const PATH_IN_WORDS = /^Could not build ".*?"(?: \(.*?\))?\. /;

/**
 * Returns a function that describes errors for the page. `others` are instances that the registry may not hold, such
 * as refused ones.
 */
export function failuresIn(registry: Container, others: ServiceInstance[] = []): (error: unknown) => Failure {
  let held: Found | undefined;
  return (error) => {
    held ??= valuesHeldBy(new Set([...others, ...instancesSeenFrom(registry)]));
    const { name, code, path } = Object(error) as Partial<NeedleError>;
    const isNeedles = name === 'NeedleError';
    // Needle's own account of bad configuration has files, keys and a schema's words, and none of the values.
    const hide = isNeedles && code === 'INVALID_CONFIGURATION' ? hideSecrets : hideValues;
    // The message is cut once its values are hidden, since one may reach across that place.
    const message = hide(
      explain(error)
        .replace(PATH_IN_WORDS, '')
        .slice(0, 20 * LONGEST_MESSAGE),
      held,
    );
    return {
      kind: [code, name].find((each) => typeof each === 'string' && /^\w{1,60}$/.test(each)),
      path: isNeedles && Array.isArray(path) ? path.map(String) : [],
      message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}...` : message,
    };
  };
}
