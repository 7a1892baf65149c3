// Usage: node --expose-gc soak.js [--short]
// Adds and removes tenants under load. Exits 1 if a request fails, a note is lost, or connections or the heap grow.
import { setImmediate } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { getHeapSpaceStatistics } from 'node:v8';
import { Database } from './database.js';
import { Deployment } from './deployment.js';
import { post, Traffic } from './traffic.js';

const { values } = parseArgs({ options: { short: { type: 'boolean' } } });
const ROUNDS = values.short ? 30 : 1000;
/** The first rounds fill the caches. */
const WARM_UP = Math.round(ROUNDS / 3);
const RESIDENTS = ['north', 'south', 'east'];
/** The example's pools have at most three connections each. The last guest's may still be closing. */
const MOST_CONNECTIONS = 3 * (RESIDENTS.length + 2);
const MOST_GROWTH_KIB = 1024;

function report(isGood, finding) {
  console.log(`${isGood ? 'ok  ' : 'FAIL'} ${finding}`);
  if (!isGood) process.exitCode = 1;
}

/** Machine code is left out, since it grows as V8 optimizes. */
async function heapKiB() {
  for (let round = 0; round < 3; round++) globalThis.gc(await setImmediate());
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('code_'));
  return Math.round(spaces.reduce((sum, { space_used_size }) => sum + space_used_size, 0) / 1024);
}

async function soak(database, deployment) {
  const traffic = new Traffic(deployment.url);
  const removedPools = [];
  let [round, peak, miscounted, strangersServed] = [0, 0, 0, 0];

  async function addAndRemove(id) {
    await deployment.edit({ [id]: await database.create(id) });
    await traffic.begin(id);
    removedPools.push(new WeakRef(deployment.application.get('pool', id)));
    peak = Math.max(peak, (await database.connections()).length);
    traffic.expectRemoval(id);
    await deployment.edit({ [id]: undefined });
    if ((await traffic.end(id)) !== (await database.countNotes(id))) miscounted++;
    // Ids that were never configured must leave nothing behind either.
    for (const stranger of [id, `${id}a`, `${id}b`, `${id}c`]) {
      if ((await post(deployment.url, stranger)).status !== 404) strangersServed++;
    }
  }

  /** The heap is measured at rest, so that no request is counted. */
  async function heapAfter(lastRound) {
    await Promise.all(RESIDENTS.map((id) => traffic.begin(id)));
    while (round < lastRound) await addAndRemove(`guest${++round}`).catch(stopTraffic);
    await traffic.endAll();
    return heapKiB();
  }
  const stopTraffic = (error) => traffic.endAll().then(() => Promise.reject(error));

  const before = await heapAfter(WARM_UP);
  const after = await heapAfter(ROUNDS);
  const left = await database.connectionsLeft('guest');
  const held = removedPools.filter((pool) => pool.deref()).length;

  report(!deployment.errors.length, `${round} tenants added and removed, ${deployment.errors.length} errors reported`);
  for (const { message } of deployment.errors) console.log(`     ${message}`);
  report(!traffic.failures, `${traffic.requests} requests, ${traffic.failures} failed`);
  if (traffic.firstFailure) console.log(`     the first: ${traffic.firstFailure}`);
  report(!miscounted, `${miscounted} removed tenants have other notes than were accepted`);
  report(!strangersServed, `${strangersServed} requests for an unknown tenant got another answer than 404`);
  report(peak <= MOST_CONNECTIONS, `at most ${peak} connections after an addition, of ${MOST_CONNECTIONS} allowed`);
  report(!left && !held, `removed tenants have ${left} connections open and ${held} pools in memory`);
  report(
    after - before <= MOST_GROWTH_KIB,
    `the heap went from ${before} to ${after} KiB after tenant ${WARM_UP}, with ${MOST_GROWTH_KIB} more allowed`,
  );
}

const database = await Database.start();
const deployment = new Deployment();
try {
  const residents = {};
  for (const id of RESIDENTS) residents[id] = await database.create(id);
  await soak(database, await deployment.start(residents));
} finally {
  await deployment.stop().finally(() => database.stop());
}
