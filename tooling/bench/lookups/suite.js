import { writeGenerated } from '../harness/generated.js';
import { atMost, cell, duration, printHeading, printTable, printTargets, ratioCell } from '../harness/report.js';
import { compare, median, series } from '../harness/statistics.js';
import { timeByTurns } from '../harness/turns.js';
import { libraries, PEERS } from './libraries.js';
import { programFor } from './program.js';
import { scenarios } from './scenarios.js';

export const cases = Object.keys(scenarios).flatMap((scenario) =>
  Object.keys(libraries).map((library) => ({ library, scenario })),
);

export async function run(chosen, options) {
  const roundCount = options.quick ? 3 : 5;
  printHeading(
    'Lookups',
    `Time for one operation: the median of ${roundCount} processes. Each figure includes one call and one check,\n` +
      'which is nearly all that the singleton costs by hand. inferdi-unchecked is `strict: false`, and sets no target.',
  );

  const rows = [...new Set(chosen.map(({ library }) => library))];
  const columns = [...new Set(chosen.map(({ scenario }) => scenario))];
  // One scenario's rounds run together, so that the figures to be compared are close in time.
  const commandOf = (each) => [writeGenerated(`lookups/${each.scenario}.${each.library}.js`, programFor(each))];
  const results = [];
  for (const column of columns) {
    const rivals = chosen.filter(({ scenario }) => scenario === column);
    results.push(...(await timeByTurns(rivals, roundCount, commandOf)));
  }
  const times = (library, scenario) => series(results, { library, scenario }, 'time');
  const needleOver = (library, scenario) => compare(times('needle', scenario), times(library, scenario));

  printTable(
    ['Library', ...columns],
    rows.map((library) => [library, ...columns.map((scenario) => cell(times(library, scenario), duration))]),
  );
  printTable(
    ["Needle's time over", ...columns],
    rows
      .filter((library) => rows.includes('needle') && !library.startsWith('needle'))
      .map((library) => [library, ...columns.map((scenario) => ratioCell(needleOver(library, scenario)))]),
  );
  printTargets([
    ...columns.flatMap((scenario) => {
      const { title, target, overPeers = {} } = scenarios[scenario];
      const [best] = PEERS.filter((each) => times(each, scenario).length > 0).sort(
        (a, b) => median(times(a, scenario)) - median(times(b, scenario)),
      );
      return [[best, target], ...Object.entries(overPeers)].map(([peer, each]) => ({
        title: `${scenario} (${title}): needle / ${peer}`,
        comparison: needleOver(peer, scenario),
        target: each,
      }));
    }),
    // Installing the plugins takes time, but an unused one must not slow a lookup.
    ...columns
      .filter((scenario) => scenario !== 'startup')
      .map((scenario) => ({
        title: `${scenario}: needle-plugins / needle`,
        comparison: compare(times('needle-plugins', scenario), times('needle', scenario)),
        target: atMost(1.15),
      })),
  ]);
}
