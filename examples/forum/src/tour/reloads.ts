import assert from 'node:assert/strict';
import type { Editor } from '../editor.js';
import type { Visitor } from '../visitor.js';
import { heading, row } from './print.js';

/** Edits forum.yml three times, the last one badly, while a visitor stays signed in. */
export async function showReloads(editor: Editor, visitor: Visitor): Promise<void> {
  heading('Edits to forum.yml, while it serves');

  async function apply(key: string, value: string | number): Promise<void> {
    const outcome = await editor.set({ [key]: value });
    if (outcome instanceof Error) throw outcome;
    row(`${key}: ${value}`, `rebuilt ${outcome.rebuilt.join(', ')}`);
    row('', `kept    ${outcome.kept.join(', ')}`);
  }
  await apply('title', 'Haystack');
  await apply('cacheKiB', 4096);

  const refusal = await editor.set({ title: 'Never shown', cacheKiB: 'lots' });
  assert.ok(refusal instanceof Error, 'a bad edit was applied');
  row('cacheKiB: lots', `refused ${refusal.message.replace(/^.*(?=forum\.yml)/, '')}`);

  const { status, body } = await visitor.get('/');
  assert.match(body, /<title>Haystack<.*Signed in as reader.*Hello/s, 'the page lost its title, session or post');
  row('list', `${status} titled Haystack, still signed in, the post still there`);
}
