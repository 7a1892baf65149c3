import { resolve } from 'node:path';
import { inspector, run } from '@needle/extras';
import { serveInspector } from './serve-inspector.js';
import { Visitor } from './visitor.js';
import { createForum } from './wiring.js';

/** Runs the forum until SIGINT or SIGTERM, or until its terminal is closed. */
export async function serve(folder: string): Promise<void> {
  const announce = (): void => console.log(`The forum is at ${forum.server.url}. Press Ctrl-C to stop.`);

  const forum = createForum(folder, {
    onRefresh({ rebuilt, kept }) {
      console.log(`Rebuilt ${rebuilt.join(', ')}. Kept ${kept.join(', ') || 'nothing'}.`);
      if (rebuilt.includes('server')) announce();
    },
    onError: (error) => console.error(`Refused: ${error.message}`),
  });
  const handler = inspector(forum);
  const inspectorUrl = await serveInspector(() => handler);
  const terminal = new AbortController();
  process.on('SIGHUP', () => terminal.abort());

  await run(forum, {
    signal: terminal.signal,
    async onStart() {
      // Needle learns a service's dependencies by building it. One request builds the rest, and completes the graph.
      using visitor = new Visitor(forum.server.url);
      await visitor.get('/');
      console.log(`The inspector is at ${inspectorUrl}`);
      console.log(`Edit ${resolve(folder, 'forum.yml')} while it runs.`);
      announce();
    },
  });
}
