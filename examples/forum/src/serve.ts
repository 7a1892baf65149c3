import { resolve } from 'node:path';
import { createForum } from './wiring.js';

/** Runs the forum until SIGINT or SIGTERM, and then shuts it down in order. */
export async function serve(folder: string): Promise<void> {
  // The listeners stay: npm and tsx pass on a Ctrl-C that the terminal has already sent, so it can come twice.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const announce = (): void => console.log(`The forum is at ${forum.server.url}. Press Ctrl-C to stop.`);

  await using forum = await createForum(folder, {
    onRefresh({ rebuilt, kept }) {
      console.log(`Rebuilt ${rebuilt.join(', ')}. Kept ${kept.join(', ') || 'nothing'}.`);
      if (rebuilt.includes('server')) announce();
    },
    onError: (error) => console.error(`Refused: ${error.message}`),
  });
  await forum.start();
  console.log(`Edit ${resolve(folder, 'forum.yml')} while it runs.`);
  announce();
  await stopped;
}
