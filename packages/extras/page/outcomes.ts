// How the page shows that something went well or badly.
import type { Failure, Operation } from '../src/page/snapshot.js';
import { type Child, html, link } from './elements.js';
import { duration } from './words.js';

/** Green or red, or grey if `isGood` is not known. */
export const verdict = (isGood: boolean | undefined, text: string): HTMLElement =>
  html('span', { class: isGood === undefined ? 'verdict' : isGood ? 'verdict good' : 'verdict bad' }, [text]);

export const failureOf = ({ kind, path, message }: Failure): HTMLElement =>
  html('div', { class: 'failure' }, [
    kind && html('strong', {}, [kind]),
    ...path.flatMap((name, index) => [index ? ' → ' : ' ', link(name)]),
    html('p', {}, [message]),
  ]);

/** A newer value from a source, or the shutdown, has overtaken it. */
export const isCancelled = (failure: Failure | undefined): boolean => failure?.kind === 'AbortError';

export function outcomeOf({ ms, failure }: Operation, success: string): Child[] {
  if (ms === undefined) return [verdict(undefined, 'running')];
  if (isCancelled(failure)) return [verdict(undefined, 'cancelled')];
  return [verdict(!failure, failure ? 'failed' : success), html('small', {}, [duration(ms)])];
}
