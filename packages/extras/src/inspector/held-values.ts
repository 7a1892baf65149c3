import type { ServiceInstance } from '@needle/core/plugin';
import { findSecrets, type Found, secretKeys } from '@needle/internal';

/** The search blocks the program, so it is bounded. One large service must not use up the share of the others. */
const MOST_VALUES = { inOne: 4000, inAll: 20_000 };

/** How far into objects of classes to look. A client keeps its settings near the top, and sockets further down. */
const CLASS_DEPTH = 2;

/** An error often quotes only a part of a URL, or has it decoded. Its host and port are left readable. */
function partsOfUrl(text: string): string[] {
  if (!text.includes('://') || !URL.canParse(text)) return [];
  const { username, pathname, searchParams } = new URL(text);
  const decoded = (part: string): string =>
    new URLSearchParams(`_=${part.replace(/[+&]/g, encodeURIComponent)}`).get('_')!;
  const parts = [username, pathname.slice(1)];
  return [...parts, ...parts.map(decoded), ...searchParams.values()];
}

/** The strings and numbers in the environment and in some instances. The earlier instances are searched first. */
export function valuesHeldBy(instances: Iterable<ServiceInstance>): Found {
  const isSecret = secretKeys();
  const found: Found[] = [];
  let left = MOST_VALUES.inAll;
  function search(data: unknown): void {
    const mayEnter = (): boolean => left-- > 0;
    const result = findSecrets(data, { isSecret, most: MOST_VALUES.inOne, classDepth: CLASS_DEPTH, mayEnter });
    left -= result.isComplete ? result.secrets.length + result.values.length : MOST_VALUES.inOne;
    found.push(result);
  }

  search({ ...globalThis.process?.env });
  for (const { point, value, args } of instances) {
    if (left <= 0) break;
    if (point.options.builtIn) continue;
    // A service's name counts as a key, so `apiKey` is a secret.
    search([typeof value === 'object' ? value : { [point.fullName]: value }, args]);
  }
  return {
    secrets: found.flatMap(({ secrets }) => secrets),
    values: found.flatMap(({ values }) => [...values, ...values.flatMap(partsOfUrl)]),
    isComplete: left > 0 && found.every(({ isComplete }) => isComplete),
  };
}
