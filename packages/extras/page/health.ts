import type { Running } from '../src/page/snapshot.js';
import { type Child, html, link, note, row } from './elements.js';
import { failureOf, verdict } from './outcomes.js';
import { duration, moment } from './words.js';

export function healthOf({ health, isLost, at: heardAt }: Running): Child[] {
  if (!health) {
    return [
      html('h2', {}, ['Health', verdict(undefined, 'unknown')]),
      note(isLost ? `The program has not answered since ${moment(heardAt)}.` : 'The checks are running.'),
    ];
  }
  const { ok, at, checks } = health;
  const failing = checks.filter(({ failure }) => failure);
  const rows = [...failing, ...checks.filter(({ failure }) => !failure)].map(({ fullName, ms, failure }) =>
    row([link(fullName)], [duration(ms)], [failure ? failureOf(failure) : verdict(true, 'passing')]),
  );
  return [
    html('h2', {}, ['Health', verdict(ok, ok ? 'healthy' : failing.length > 0 ? 'failing' : 'starting or stopping')]),
    note(checks.length > 0 ? `Checked at ${moment(at)}.` : 'No built service has a healthCheck.'),
    html('table', { class: 'checks' }, rows),
  ];
}
