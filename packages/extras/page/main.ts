// The script of the page that toHtml() and inspector() return. It shows the latest snapshot as the reader has chosen.
import type { Snapshot } from '../src/page/snapshot.js';
import { amend, choices, onNavigation, visit } from './address.js';
import { detailsOf, introduction } from './details.js';
import { byId, update } from './elements.js';
import { find, onBrowse, showFound } from './finder.js';
import { follow } from './follow.js';
import { showGraph } from './graph-view.js';
import { healthOf } from './health.js';
import { needsAttention, refreshesOf } from './refreshes.js';
import { servicesOf } from './services.js';
import { startUpOf } from './start-up.js';

/** A graph with more services than this cannot be read as a whole. */
const MANY = 60;
const REPORTS = { 'start-up': startUpOf, health: healthOf, refreshes: refreshesOf };
type View = 'graph' | keyof typeof REPORTS;

const search = byId<HTMLInputElement>('search');
const nearby = byId<HTMLInputElement>('nearby');
let snapshot = JSON.parse(byId('snapshot').textContent) as Snapshot;
let services = servicesOf(snapshot.graph, snapshot.running?.states);
const isLarge = services.size > MANY;
let detailed: string | undefined;

function showTabs(view: View, { running }: Snapshot): void {
  const failures = {
    'start-up': running?.start?.failure,
    health: running?.health?.ok === false,
    refreshes: running && needsAttention(running),
    graph: false,
  };
  for (const tab of byId('tabs').querySelectorAll('button')) {
    const name = tab.dataset.view as View;
    tab.ariaPressed = String(name === view);
    tab.classList.toggle('bad', !!failures[name]);
    byId(name).hidden = name !== view;
  }
  byId('tabs').hidden = !running;
  byId('behind').hidden = !running?.sources.some(({ behind }) => behind);
}

function show(): void {
  const { graph, running } = snapshot;
  const view = (running && Object.hasOwn(REPORTS, choices.view ?? '') ? choices.view : 'graph') as View;
  const chosen = services.has(choices.service!) ? choices.service : undefined;
  document.documentElement.style.colorScheme = ['light', 'dark'].find((theme) => theme === choices.theme) ?? '';
  if (search.value !== (choices.search ?? '')) search.value = choices.search ?? '';
  nearby.checked = choices.nearby ? choices.nearby === 'yes' : isLarge;

  const found = find(services);
  showTabs(view, snapshot);
  showFound(services, chosen, found);
  update(byId('details'), chosen === undefined ? introduction(services) : detailsOf(services, chosen, running));
  if (detailed !== (detailed = chosen)) byId('details').scrollTop = 0;
  if (view === 'graph') showGraph(services, chosen, found);
  else update(byId(view), REPORTS[view](running!, graph));
}

function on<Type extends keyof HTMLElementEventMap>(
  target: HTMLElement,
  type: Type,
  change: (event: HTMLElementEventMap[Type]) => unknown,
): void {
  target.addEventListener(type, (event) => change(event) !== false && show());
}

const isDark = (): boolean =>
  choices.theme ? choices.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;

on(document.documentElement, 'click', ({ target }) => {
  const { service, view } = (target as Element).closest<HTMLElement>('[data-service], [data-view]')?.dataset ?? {};
  if (service !== undefined) return visit({ service });
  return view !== undefined && visit({ view: view === 'graph' ? undefined : view });
});
on(document.documentElement, 'keydown', ({ key }) => key === 'Escape' && visit({ service: undefined }));
on(search, 'input', () => amend({ search: search.value }));
on(nearby, 'change', () => amend({ nearby: nearby.checked ? 'yes' : 'no' }));
on(byId('theme'), 'click', () => amend({ theme: isDark() ? 'light' : 'dark' }));
onBrowse((service) => {
  visit({ service }, true);
  show();
});
onNavigation(show);

show();
if (snapshot.running) {
  void follow((latest) => {
    // Of a program that does not answer, the past is still known, and its health is not.
    snapshot = latest ?? { ...snapshot, running: { ...snapshot.running!, health: undefined, isLost: true } };
    services = servicesOf(snapshot.graph, snapshot.running?.states);
    show();
  });
}
