import { trialSettingsIn } from '../config.js';
import { Editor } from '../editor.js';
import { Visitor } from '../visitor.js';
import { createForum } from '../wiring.js';
import { showGraph } from './graph.js';
import { showReloads } from './reloads.js';
import { CREDENTIALS, showRequests } from './requests.js';
import { showTrace } from './trace.js';

/** Drives a forum over HTTP and prints what happens. It throws if anything is not as printed. */
export async function tour(folder: string): Promise<void> {
  const editor = new Editor(folder);
  await using forum = createForum(folder, editor.reloads, trialSettingsIn(folder));
  await forum.start();
  using visitor = new Visitor(forum.server.url);

  await showRequests(visitor);
  showTrace(folder, [CREDENTIALS.password, visitor.cookie.replace('forum=', '')]);
  await showReloads(editor, visitor);
  showGraph(forum);
}
