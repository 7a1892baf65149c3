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

/** A multiton's arguments as core prints them, after the name in an error or in a result of `health`. */
const ARGUMENT = String.raw`(?:"[^"]*"|-?\d[\d.e+-]*(?<!\.)|…)`;
const KEY = new RegExp(String.raw`^(?:" for (${ARGUMENT}(?:, ${ARGUMENT})*)|\((${ARGUMENT}(?:, ${ARGUMENT})*)\): )`);

/** Takes the key of a multiton's instance out of a message. The page shows keys, which the filter would hide as values. */
function splitKey(text: string, service: string | undefined): [label: string, rest: string] {
  if (service === undefined) return ['', text];
  const start = text.startsWith(`${service}(`) ? 0 : text.indexOf(`"${service}" for `) + 1;
  const end = start + service.length;
  const [match, inError, inHealth] = (text.startsWith(service, start) && KEY.exec(text.slice(end))) || [];
  if (!match) return ['', text];
  const before = inError ? text.slice(0, end + 1) : '';
  return [`${service}(${inError ?? inHealth})`, before + text.slice(end + match.length)];
}

/**
 * Returns a function that describes errors for the page. `others` are instances that the registry may not hold, such
 * as refused ones. The function's `checked` is the service whose health check the error is about.
 */
export function failuresIn(
  registry: Container,
  others: ServiceInstance[] = [],
): (error: unknown, checked?: string) => Failure {
  let held: Found | undefined;
  return (error, checked) => {
    held ??= valuesHeldBy(new Set([...others, ...instancesSeenFrom(registry)]));
    const { name, code, path } = Object(error) as Partial<NeedleError>;
    const isNeedles = name === 'NeedleError';
    // Needle's own account of bad configuration has files, keys and a schema's words, and none of the values.
    const hide = isNeedles && code === 'INVALID_CONFIGURATION' ? hideSecrets : hideValues;
    const names = isNeedles && Array.isArray(path) ? path.map(String) : [];
    const [label, text] = splitKey(explain(error), checked ?? names.at(-1));
    const reason = text.replace(PATH_IN_WORDS, '').slice(0, 20 * LONGEST_MESSAGE);
    const parts = (label ? reason.split(label, 5) : [reason]).map((part) => hide(part, held!));
    // The message is cut once its values are hidden, since one may reach across that place.
    const message = (label && `${label}: `) + parts.join(label);
    return {
      kind: [code, name].find((each) => typeof each === 'string' && /^\w{1,60}$/.test(each)),
      path: names,
      message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}...` : message,
    };
  };
}
