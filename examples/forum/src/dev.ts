import { join, relative } from 'node:path';
import { hot } from '@needle/dev';
import { inspector } from '@needle/extras';
import { serveInspector } from './serve-inspector.js';
import { Visitor } from './visitor.js';
import type { Forum } from './wiring.js';

/** Runs the forum and reloads its code at each save, until SIGINT or SIGTERM, or until its terminal is closed. */
export async function dev(folder: string): Promise<void> {
  process.env.NEEDLE_FORUM_FOLDER = folder;
  const announce = (): void => console.log(`The forum is at ${app.registry.server.url}. Press Ctrl-C to stop.`);

  const app = await hot<Forum>(join(import.meta.dirname, 'wiring.ts'), {
    onReload({ rebuilt, restarted, duration }) {
      const time = `in ${Math.round(duration)} ms`;
      console.log(
        restarted ? `Restarted ${time}, because ${restarted}.` : `Rebuilt ${rebuilt.join(', ') || 'nothing'} ${time}.`,
      );
      if (rebuilt.includes('server')) announce();
    },
    onError: (error) => console.error(`Refused: ${error.message}`),
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void app.close());

  // A restart replaces the registry, and each registry has an inspector of its own.
  let [inspected, handler] = [app.registry, inspector(app.registry)];
  const inspectorUrl = await serveInspector(() => {
    if (inspected !== app.registry) [inspected, handler] = [app.registry, inspector(app.registry)];
    return handler;
  });

  // Needle learns a service's dependencies by building it. One request builds the rest, and completes the graph.
  using visitor = new Visitor(app.registry.server.url);
  await visitor.get('/');
  console.log(`The inspector is at ${inspectorUrl}`);
  console.log(`Edit the code in ${relative('.', import.meta.dirname)} while it runs, such as app/view.ts.`);
  announce();
}
