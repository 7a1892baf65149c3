import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { inspector, run } from '@needle/extras';
import { createForum, type Forum } from './wiring.js';

/** The inspector has no authentication here, so it gets a loopback port of its own. Gives its address. */
async function serveInspector(forum: Forum): Promise<string> {
  // It ends with the process, and does not keep that from ending.
  const server = createServer(inspector(forum)).on('connection', (socket) => socket.unref());
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Runs the forum until SIGINT or SIGTERM. */
export async function serve(folder: string): Promise<void> {
  const announce = (): void => console.log(`The forum is at ${forum.server.url}. Press Ctrl-C to stop.`);

  const forum = createForum(folder, {
    onRefresh({ rebuilt, kept }) {
      console.log(`Rebuilt ${rebuilt.join(', ')}. Kept ${kept.join(', ') || 'nothing'}.`);
      if (rebuilt.includes('server')) announce();
    },
    onError: (error) => console.error(`Refused: ${error.message}`),
  });
  const inspectorUrl = await serveInspector(forum);
  await run(forum, {
    onStart() {
      console.log(`The inspector is at ${inspectorUrl}`);
      console.log(`Edit ${resolve(folder, 'forum.yml')} while it runs.`);
      announce();
    },
  });
}
