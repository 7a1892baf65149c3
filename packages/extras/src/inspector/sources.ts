import type { Container } from '@needle/core';
import type { ServiceInstance } from '@needle/core/plugin';
import { sourceStatusesOf } from '@needle/internal';
import type { Failure, Refresh, Source } from '../page/snapshot.js';
import { failuresIn } from './failures.js';

/** Describing an error searches the services, which is too much for each request. */
const described = new WeakMap<Error, Failure>();

/** Whether each live configuration among `instances` has the latest value of its source. */
export function sourcesOf(registry: Container, instances: ServiceInstance[], refreshes: Refresh[]): Source[] {
  return sourceStatusesOf(instances).map(({ service: fullName, behind }) => {
    if (!behind) return { fullName };
    const { error, ...facts } = behind;
    // The error may quote the refused value, which could be recognised only while that refresh ran.
    if (facts.stage === 'apply') {
      const refusal = refreshes.find(({ source, failure }) => source === fullName && failure?.kind !== 'AbortError');
      return { fullName, behind: { ...facts, failure: refusal?.failure } };
    }
    if (!described.has(error)) described.set(error, failuresIn(registry)(error));
    return { fullName, behind: { ...facts, failure: described.get(error) } };
  });
}
