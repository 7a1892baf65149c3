import { Visitor } from '../visitor.js';
import { createForum } from '../wiring.js';
import { showGraph } from './graph.js';
import { showRequests } from './requests.js';

/** Drives a forum over HTTP and prints what happens. It throws if anything is not as printed. */
export async function tour(folder: string): Promise<void> {
  await using forum = await createForum(folder).start();
  using visitor = new Visitor(forum.server.url);
  await showRequests(visitor);
  showGraph(forum);
}
