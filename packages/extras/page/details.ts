import { toneOf } from '../src/draw/tone.js';
import type { Running, ServiceState, State } from '../src/page/snapshot.js';
import { breakable, type Child, html, link, note } from './elements.js';
import { failureOf, verdict } from './outcomes.js';
import { rebuiltWith, type Service, type Services } from './services.js';
import { counted, duration, moment } from './words.js';

const REBUILT = 'Besides itself. One whose inputs come out the same is kept.';

const fact = (term: string, value: Child): Child[] => (value ? [html('dt', {}, [term]), html('dd', {}, [value])] : []);

const stateOf = (state: State): HTMLElement => verdict(state === 'in service' || undefined, state);

const hasFactory = ({ model }: Service): boolean => !['value', 'scopeValue', 'missing', 'removed'].includes(model);

/** Needle learns what a service uses by running its factory. */
const isUnknown = (service: Service): boolean =>
  hasFactory(service) && !service.built && !service.status && service.uses.length === 0;

function section(title: string, lines: Child[][], remark?: string | false, count = lines.length): HTMLElement {
  const items = lines.map((line) => html('li', {}, line));
  return html('section', { 'aria-label': title }, [
    html('h3', {}, [title, html('small', {}, [count || !remark ? count.toLocaleString('en') : ''])]),
    remark && note(remark),
    html('ul', {}, items),
  ]);
}

const edgeTo = (name: string, live = false): Child[] => [link(name), live && html('small', {}, ['live'])];

function keysOf({ keys, keyCount = 0 }: ServiceState): Child {
  if (!keys) return undefined;
  const lines = keys.map(({ label, state, reason }) => [
    html('code', {}, [label]),
    stateOf(state),
    reason && note(reason),
  ]);
  return section('Keys', lines, keyCount > keys.length && `These are the newest ${keys.length}.`, keyCount);
}

/** What to show while no service is chosen. */
export function introduction(services: Services): Child[] {
  const all = [...services.values()];
  const edges = all.reduce((sum, { uses }) => sum + uses.length, 0);
  const having = (state: State): Service[] => all.filter(({ status }) => status?.state === state);
  const listed = (title: string, some: Service[], remark?: string): Child =>
    some.length > 0 &&
    section(
      title,
      some.map(({ fullName }) => edgeTo(fullName)),
      remark,
    );
  return [
    html('h2', {}, [
      counted(all.length - having('removed').length, 'service'),
      html('small', {}, [counted(edges, 'edge')]),
    ]),
    note('Choose a service to see what it uses, and what a refresh of it would rebuild.'),
    note('Arrows lead to dependencies, and are dashed for live. A service that has not been built has no fill.'),
    note('Press / to search, the arrow keys to choose, and Escape to choose none.'),
    listed('Absent', having('absent')),
    listed('Removed', having('removed')),
    listed('Not built yet', all.filter(isUnknown), 'What these use is not known yet, so the graph may lack arrows.'),
    listed('In service', having('in service')),
  ];
}

export function detailsOf(services: Services, fullName: string, running: Running | undefined): Child[] {
  const service = services.get(fullName)!;
  const { model, namespace, built, buildTime, uses, usedBy, status } = service;
  const heading = html('h2', { class: toneOf(model) }, breakable(fullName));
  if (status?.removedAt) {
    return [
      heading,
      html('dl', {}, [...fact('State', stateOf('removed')), ...fact('Since', moment(status.removedAt))]),
    ];
  }

  const check = running?.health?.checks.find((each) => each.fullName === fullName);
  const isBuildable = hasFactory(service) && status?.state !== 'absent';
  const rebuilt = rebuiltWith(services, fullName).map((name) => edgeTo(name));
  const unknown = [...services.values()].filter((each) => each !== service && isUnknown(each)).length;
  return [
    heading,
    html('dl', {}, [
      ...fact('State', status && (running?.isLost ? verdict(undefined, 'unknown') : stateOf(status.state))),
      ...fact('Reason', status?.reason),
      ...fact('Model', model),
      ...fact('Namespace', namespace),
      ...fact('Built', isBuildable && (built || status?.keys ? 'yes' : 'not yet')),
      ...fact('Build time', isBuildable && (buildTime === undefined ? built && 'not timed' : duration(buildTime))),
      ...fact('Health', check && verdict(!check.failure, check.failure ? 'failing' : 'passing')),
    ]),
    check?.failure && failureOf(check.failure),
    status && keysOf(status),
    section(
      'Depends on',
      uses.map(({ to, live }) => edgeTo(to, live)),
      isUnknown(service) && 'Not known yet, since it has not been built.',
    ),
    section(
      'Used by',
      usedBy.map(({ from, live }) => edgeTo(from, live)),
      unknown > 0 &&
        `Not known yet for ${counted(unknown, 'service')} that ${unknown > 1 ? 'have' : 'has'} not been built.`,
    ),
    section(
      'A refresh would rebuild',
      rebuilt,
      rebuilt.length > 0 ? REBUILT : `No other service${unknown ? ' that has been built so far' : ''}.`,
    ),
  ];
}
