import { parseArgs } from 'node:util';
import { trialSettingsIn } from './config.js';
import { Editor } from './editor.js';
import { temporaryFolder } from './folder.js';
import { Crowd } from './soak/crowd.js';
import { liveBytes } from './soak/heap.js';
import { PostgresStore } from './soak/postgres-store.js';
import { Reloader } from './soak/reloader.js';
import { sqliteStore, type Store } from './soak/store.js';
import { createForum } from './wiring.js';

const MAX_GROWTH_KIB = 1024;
/** The deadline of a reload. Some of the edits that hang are left to reach it. */
const TIMEOUT_MS = 5000;

const SIZES = {
  sqlite: { connections: 50, full: 200, short: 40 },
  postgres: { connections: 10, full: 10_000, short: 210 },
};

const USAGE = `Usage: npm run soak [-- OPTIONS]

Keeps the forum busy over HTTP through ${SIZES.sqlite.full} reloads of its configuration file, every tenth one bad.
Exits 1 if a request fails, a post is lost, or the heap or the number of connections grows.

  --postgres   ${SIZES.postgres.full} reloads on a PostgreSQL server of its own, with password rotations
  --short      ${SIZES.sqlite.short} reloads, or ${SIZES.postgres.short} on PostgreSQL
  --help       print this`;

function report(isGood: boolean, finding: string): void {
  console.log(`${isGood ? 'ok  ' : 'FAIL'} ${finding}`);
  if (!isGood) process.exitCode = 1;
}

/** Gives the posts that the forum said it had taken. */
async function reloadUnderLoad(folder: string, store: Store, reloads: number, connections: number): Promise<string[]> {
  const editor = new Editor(folder);
  await using forum = createForum(folder, { ...editor.reloads, timeout: TIMEOUT_MS }, trialSettingsIn(folder));
  const reloader = new Reloader(forum, editor, store);
  await forum.start();
  using crowd = new Crowd(forum.server.url, connections);
  await crowd.signUp();

  // The heap is measured at rest, so that no request is counted.
  async function heapAfter(times: number): Promise<number> {
    await crowd.busyDuring(() => reloader.reload(times));
    await store.measure();
    return liveBytes();
  }
  // The first third fills the caches.
  const warmUp = Math.round(reloads / 3);
  const before = await heapAfter(warmUp);
  const after = await heapAfter(reloads - warmUp);

  const { unexpected } = editor;
  const { applied, swaps, refused } = reloader;
  report(
    !unexpected.length,
    `${applied} reloads applied, ${swaps} with a new database; ${reloads - applied} bad ones changed nothing`,
  );
  for (const [name, count] of refused) console.log(`     ${count} with ${name}`);
  for (const outcome of unexpected) console.log('     with no edit to cause it:', outcome);
  report(!crowd.failures, `${crowd.requests} requests on ${connections} connections, ${crowd.failures} failed`);
  if (crowd.firstFailure) console.log(`     the first: ${crowd.firstFailure}`);
  const growth = Math.round((after - before) / 1024);
  report(
    growth <= MAX_GROWTH_KIB,
    `the heap changed by ${growth} KiB after reload ${warmUp}, of ${MAX_GROWTH_KIB} allowed`,
  );
  report(!reloader.heldDatabases, `${reloader.heldDatabases} replaced databases are still in memory`);
  for (const { isGood, text } of store.findings()) report(isGood, text);

  // The last save was a bad one.
  editor.setAndGoOn({});
  return crowd.posts;
}

/** Starts the forum again, and compares what it has stored with what it had taken. */
async function checkPosts(folder: string, taken: string[]): Promise<void> {
  await using forum = createForum(folder, {}, trialSettingsIn(folder));
  await forum.start();
  const posts = await forum.database.listPosts(Number.MAX_SAFE_INTEGER);
  const stored = posts.map(({ author, text }) => `${author}: ${text}`);
  const found = new Set(stored);
  const lost = taken.filter((post) => !found.has(post)).length;
  const extra = stored.length - (taken.length - lost);
  report(!lost && !extra, `${taken.length} posts, ${lost} lost and ${extra} too many after a restart`);
}

try {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({ options: { postgres: flag, short: flag, help: flag } });
  if (values.help) console.log(USAGE);
  else {
    const folder = temporaryFolder();
    const { connections, full, short } = SIZES[values.postgres ? 'postgres' : 'sqlite'];
    await using store = values.postgres ? await PostgresStore.open(folder) : sqliteStore;
    await checkPosts(folder, await reloadUnderLoad(folder, store, values.short ? short : full, connections));
  }
} catch (error) {
  report(false, (error as Error).message);
}
