import { fileURLToPath } from 'node:url';
import { atMost, cell, count, duration, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';
import { timeByTurns } from '../harness/turns.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));
const SIZES = [300, 3000];

const TITLES = {
  assign: 'assign to a key of tracked data',
  'assign-eager': 'the same, with an eager dependent',
  evict: 'evict() one key',
  replace: 'replace all the data, as a source does, with one key changed',
};

export const cases = Object.keys(TITLES).map((scenario) => ({ library: 'needle', scenario }));

export async function run(chosen, { quick }) {
  printHeading(
    'One key of many',
    'Each key has an entry in tracked data, an instance of a multiton that reads it, and a service that uses that\n' +
      "instance. The time is for one change, and for building that key's service again.",
  );
  const sized = chosen.flatMap((each) => SIZES.map((size) => ({ ...each, size })));
  const results = await timeByTurns(sized, quick ? 1 : 3, ({ scenario, size }) => [PROGRAM, scenario, size]);
  const rows = chosen.map(({ scenario }) => [
    TITLES[scenario],
    ...SIZES.map((size) => series(results, { scenario, size }, 'time')),
  ]);
  printTable(
    ['Change', ...SIZES.map((size) => `${count(size)} keys`)],
    rows.map(([title, ...bySize]) => [title, ...bySize.map((times) => cell(times, duration))]),
  );
  // New data must be compared with all that was read from the old, so that cost follows the number of keys.
  const targetOf = (title) => atMost(title === TITLES.replace ? 15 : 2);
  printTargets(rows.map(([title, few, many]) => ({ title, comparison: compare(many, few), target: targetOf(title) })));
}
