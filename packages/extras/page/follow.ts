import type { Snapshot } from '../src/page/snapshot.js';
import { byId } from './elements.js';

const INTERVAL = 2000;
const TIMEOUT = 10_000;

function showStatus(isConnected: boolean): void {
  const status = byId('status');
  const text = isConnected ? 'Live' : 'No answer. This is the last known state.';
  if (status.textContent !== text) status.textContent = text;
  status.className = isConnected ? 'good' : 'bad';
}

async function ask(): Promise<Snapshot | undefined> {
  // The page's own address may have a password in it, which fetch() refuses.
  const response = await fetch(location.origin + location.pathname + location.search, {
    headers: { accept: 'application/json' },
    signal: AbortSignal.timeout(TIMEOUT),
  });
  const answer = (await response.json()) as Snapshot;
  return response.ok && answer.running ? answer : undefined;
}

/** Polls the inspector, one request at a time, while the page can be seen. Without an answer, `receive` gets nothing. */
export async function follow(receive: (snapshot: Snapshot | undefined) => void): Promise<never> {
  showStatus(true);
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    if (document.hidden) continue;
    const snapshot = await ask().catch(() => undefined);
    showStatus(!!snapshot);
    receive(snapshot);
  }
}
