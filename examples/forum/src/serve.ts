import { createForum } from './wiring.js';

/** Runs the forum until SIGINT or SIGTERM, and then shuts it down in order. */
export async function serve(folder: string): Promise<void> {
  // The listeners stay: npm and tsx pass on a Ctrl-C that the terminal has already sent, so it can come twice.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  await using forum = createForum(folder);
  await forum.start();
  console.log(`The forum is at ${forum.server.url}. Press Ctrl-C to stop.`);
  await stopped;
}
