import type { Refresh, Running, Source } from '../src/page/snapshot.js';
import { type Child, html, link, note } from './elements.js';
import { failureOf, isCancelled, outcomeOf, verdict } from './outcomes.js';
import { moment } from './words.js';

const STAGES = {
  read: 'The source cannot be read.',
  watch: 'The source cannot be watched, so a change may have been missed.',
  apply: 'The latest value of the source was refused.',
};

/** A failure that came from a source counts only while the program is behind it: restoring a file needs no refresh. */
export function needsAttention({ sources, refreshes }: Running): boolean {
  const latest = refreshes.find(({ failure }) => !isCancelled(failure));
  return sources.some(({ behind }) => behind) || (!!latest?.failure && latest.source === undefined);
}

function sourceOf({ fullName, behind }: Source, isLost: boolean | undefined): HTMLElement {
  const state = isLost ? verdict(undefined, 'unknown') : verdict(!behind, behind ? 'behind its source' : 'up to date');
  const next = behind?.isRetrying ? 'It will be tried again.' : 'The program keeps the last good value.';
  return html('li', {}, [
    html('h3', {}, [link(fullName), state]),
    behind && note(`Since ${moment(behind.since)}. ${STAGES[behind.stage]} ${next}`),
    behind?.failure && failureOf(behind.failure),
  ]);
}

const names = (title: string, list: string[] = []): Child =>
  list.length > 0 && html('p', { class: 'names' }, [html('small', {}, [title]), ...list.map(link)]);

const refreshOf = (refresh: Refresh): HTMLElement =>
  html('li', {}, [
    html('h3', {}, [moment(refresh.at), ...outcomeOf(refresh, 'applied')]),
    refresh.failure && !isCancelled(refresh.failure) && failureOf(refresh.failure),
    names('Rebuilt', refresh.rebuilt),
    names('Removed', refresh.removed),
    names('Kept', refresh.kept),
  ]);

export const refreshesOf = ({ sources, refreshes, isLost }: Running): Child[] => [
  sources.length > 0 &&
    html('section', { 'aria-label': 'Sources' }, [
      html('h2', {}, ['Live configuration']),
      html(
        'ul',
        {},
        sources.map((source) => sourceOf(source, isLost)),
      ),
    ]),
  html('h2', {}, ['Latest refreshes']),
  refreshes.length > 0 ? html('ol', {}, refreshes.map(refreshOf)) : note('There has been none.'),
];
