// What the reader has chosen is kept in the address, so that it can be linked to and survives Back and a reload.

export type Choices = Partial<Record<'view' | 'service' | 'search' | 'nearby' | 'theme', string | undefined>>;

const read = (): Choices => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export let choices = read();

/** Browsers limit how often a page may write its address, so while a key is held down, that waits. */
let isKeyHeld = false;
let wasBrowsing = false;

function hashOf(all: Choices): string {
  const entries = Object.entries(all).filter((entry): entry is [string, string] => !!entry[1]);
  return `#${String(new URLSearchParams(entries))}`;
}

/** Changes the present entry of the history. */
export function amend(changes: Choices = {}): void {
  choices = { ...choices, ...changes };
  if (!isKeyHeld && hashOf(choices) !== hashOf(read())) history.replaceState(null, '', hashOf(choices));
}

/** Adds an entry to the history. Steps through the list, which are `isBrowsing`, share one entry. */
export function visit(changes: Choices, isBrowsing = false): void {
  const hash = hashOf({ ...choices, ...changes });
  if (hash === hashOf(choices)) return;
  if (!(isBrowsing && wasBrowsing)) history.pushState(null, '', hash);
  wasBrowsing = isBrowsing;
  amend(changes);
}

/** Calls `listener` after Back, Forward or an edit of the address. Those leave the theme as it is. */
export function onNavigation(listener: () => void): void {
  addEventListener('popstate', () => {
    const { theme } = choices;
    [choices, wasBrowsing] = [read(), false];
    amend({ theme: theme ?? choices.theme });
    listener();
  });
}

addEventListener('keydown', ({ repeat }) => (isKeyHeld = repeat), { capture: true });
for (const type of ['keyup', 'blur']) {
  addEventListener(type, () => {
    isKeyHeld = false;
    amend();
  });
}
