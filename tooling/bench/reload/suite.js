import { setTimeout as sleep } from 'node:timers/promises';
import { hasPostgres, startPostgres } from '@needle/servers';
import { cell, count, duration, printHeading, printTable, printTargets, under } from '../harness/report.js';
import { compare } from '../harness/statistics.js';
import { EDITS, FAULTS, startForum } from './forum.js';

const TARGETS = { handler: 0.1, helper: 0.2 };
const CLIENTS = 4;
/** Longer than the time for which a refresh leaves an old instance open. */
const DRAIN_MS = 6000;

export const cases = [
  ...['needle', 'tsx'].flatMap((library) =>
    Object.keys(EDITS).map((edit) => ({ library, scenario: `save-${edit}`, edit })),
  ),
  { library: 'needle', scenario: 'saves-under-load' },
];

async function timeSaves(chosen, postgres, roundCount) {
  const forums = new Map();
  const times = new Map(chosen.map(({ library, edit }) => [`${library} ${edit}`, []]));
  try {
    for (const { library } of chosen)
      if (!forums.has(library)) forums.set(library, await startForum(library, postgres.url));
    for (let round = 0; round < roundCount; round++) {
      for (const { library, edit } of chosen) {
        await sleep(300);
        times.get(`${library} ${edit}`).push(await forums.get(library).save(EDITS[edit]));
      }
    }
  } finally {
    await Promise.all([...forums.values()].map((forum) => forum.stop()));
  }

  printTable(
    ['Scenario', 'Tool', 'Time'],
    chosen.map(({ scenario, library, edit }) => [scenario, library, cell(times.get(`${library} ${edit}`), duration)]),
  );
  printTargets(
    Object.entries(TARGETS).map(([edit, limit]) => ({
      title: `save-${edit}: needle-dev / tsx watch`,
      comparison: compare(times.get(`needle ${edit}`) ?? [], times.get(`tsx ${edit}`) ?? []),
      target: under(limit),
    })),
  );
}

async function saveUnderLoad(postgres, saveCount) {
  const forum = await startForum('needle', postgres.url);
  const sessions = async () =>
    Number(await postgres.sql(`select sessions from pg_stat_database where datname = 'app'`, 'postgres'));
  const requests = { sent: 0, failed: 0 };
  let isLoading = true;
  const clients = Array.from({ length: CLIENTS }, async () => {
    for (; isLoading; requests.sent++)
      if ((await forum.get('/').catch(() => undefined))?.status !== 200) requests.failed++;
  });

  try {
    // The load opens the pool's connections first, and PostgreSQL counts a session about a second late.
    await sleep(3000);
    const sessionsBefore = await sessions();
    const heaps = [];
    for (let save = 1; save <= saveCount; save++) {
      // The save after a broken one edits the handler, which repairs it.
      if (save % 10 === 4) await forum.saveBroken(FAULTS[Math.floor(save / 10) % FAULTS.length]);
      else await forum.save(save % 2 ? EDITS.handler : EDITS.helper);
      if (save === 20 || save === saveCount) heaps.push(await sleep(DRAIN_MS).then(forum.heap));
    }
    const opened = (await sessions()) - sessionsBefore;
    const growth = heaps[1] / heaps[0] - 1;
    const [early, late] = heaps.map((bytes) => (bytes / 2 ** 20).toFixed(1));
    const row = (title, figure, target, holds) => [title, figure, target, holds ? 'yes' : '**no**'];
    printTable(
      [`${saveCount} saves under load, ${saveCount / 10} of them broken`, 'Figure', 'Target', 'Holds'],
      [
        row('requests that failed', `${requests.failed} of ${count(requests.sent)}`, '0', requests.failed === 0),
        row('connections opened', String(opened), '0', opened === 0),
        row(
          'heap, over that after 20 saves',
          `${(growth * 100).toFixed(1)}% (${early} to ${late} MiB)`,
          'within 20%',
          growth <= 0.2,
        ),
      ],
    );
  } finally {
    isLoading = false;
    await Promise.all(clients);
    await forum.stop();
  }
}

export async function run(chosen, { quick }) {
  const roundCount = quick ? 3 : 15;
  printHeading(
    'Reloading code',
    `The forum on PostgreSQL. A time is the median of ${roundCount} saves, from writing the file to the first HTTP answer that\n` +
      `shows the edit. The load is ${CLIENTS} clients that ask for the front page without a pause.`,
  );
  if (!hasPostgres()) return console.log('Skipped: PostgreSQL is not installed.\n');
  const postgres = await startPostgres();
  try {
    const timed = chosen.filter(({ edit }) => edit);
    await timeSaves(timed, postgres, roundCount);
    if (timed.length < chosen.length) await saveUnderLoad(postgres, quick ? 40 : 200);
  } finally {
    await postgres.stop();
  }
}
