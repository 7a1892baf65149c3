// The search field, and the list of the services that it finds.
import { toneOf } from '../src/draw/tone.js';
import { breakable, byId, html } from './elements.js';
import { lackOf, type Services } from './services.js';
import { counted } from './words.js';

const search = byId<HTMLInputElement>('search');
const list = byId('list');
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The services whose name, model, absence and keys have every word of the search, in order of name. */
export function find(services: Services): Set<string> {
  const words = search.value.toLowerCase().split(/\s+/);
  const matches = [...services.values()].filter(({ fullName, model, status }) => {
    const text = [fullName, model, lackOf(services.get(fullName)!), ...(status?.keys ?? []).map(({ label }) => label)]
      .join(' ')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return new Set(matches.map(({ fullName }) => fullName).sort(byName));
}

let listed = '';

export function showFound(services: Services, chosen: string | undefined, found: Set<string>): void {
  const items = [...found].map(
    (name) => [name, toneOf(services.get(name)!.model), lackOf(services.get(name)!) ?? ''] as const,
  );
  if (listed !== (listed = JSON.stringify(items))) {
    const options = items.map(([name, tone, lack], index) =>
      html(
        'li',
        { id: `option-${index}`, role: 'option', class: tone, 'data-service': name, 'data-lack': lack },
        breakable(name),
      ),
    );
    list.replaceChildren(...options);
  }
  const removed = [...services.values()].filter((each) => lackOf(each) === 'removed').length;
  const total = counted(services.size - removed, 'service') + (removed ? `, ${removed} removed` : '');
  const count = found.size === services.size ? total : `${found.size} of ${total}`;
  if (byId('count').textContent !== count) byId('count').textContent = count;

  const [before, after] = [list.querySelector('[aria-selected]'), list.children[[...found].indexOf(chosen!)]];
  if (before === after) return;
  before?.removeAttribute('aria-selected');
  after?.setAttribute('aria-selected', 'true');
  after?.scrollIntoView({ block: 'nearest' });
  list.setAttribute('aria-activedescendant', after?.id ?? '');
}

/** The option that a key leads to. In the search field, Home and End belong to the text. */
function optionFor({ key, target }: KeyboardEvent): Element | null | undefined {
  const chosen = list.querySelector('[aria-selected]');
  const [first, last] = [list.firstElementChild, list.lastElementChild];
  if (key === 'ArrowDown') return chosen ? chosen.nextElementSibling : first;
  if (key === 'ArrowUp') return chosen ? chosen.previousElementSibling : last;
  if (key === 'Enter') {
    const options = [...list.children] as HTMLElement[];
    return options.find(({ dataset }) => target === search && dataset.service === search.value) ?? chosen ?? first;
  }
  return target === list ? { Home: first, End: last }[key] : undefined;
}

/** Calls `browse` when a key steps to another service of the list. Enter chooses one, as a click does. */
export function onBrowse(browse: (service: string) => void): void {
  byId('finder').addEventListener('keydown', (event) => {
    const option = optionFor(event) as HTMLElement | null | undefined;
    if (option !== undefined) event.preventDefault();
    if (event.key === 'Enter') option?.click();
    else if (option) browse(option.dataset.service!);
  });
}

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
  search.select();
});
