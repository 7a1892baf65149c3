import { fileURLToPath } from 'node:url';
import { atMost, cell, duration, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';
import { timeByTurns } from '../harness/turns.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));

const KINDS = ['namespace', 'module'];
const TITLES = {
  through: 'registry.eu.client',
  held: 'eu.client',
  inside: "c.client, on a factory's c",
  outward: 'c.config, an outer service',
};

export const cases = Object.keys(TITLES).flatMap((scenario) => KINDS.map((library) => ({ library, scenario })));

export async function run(chosen, options) {
  const roundCount = options.quick ? 3 : 5;
  printHeading('Modules', `Time for one lookup of a cached singleton: the median of ${roundCount} processes.`);

  const results = await timeByTurns(chosen, roundCount, ({ library, scenario }) => [PROGRAM, library, scenario]);
  const times = (library, scenario) => series(results, { library, scenario }, 'time');
  const scenarios = [...new Set(chosen.map(({ scenario }) => scenario))];

  printTable(
    ['Lookup', 'In a namespace', 'In a module'],
    scenarios.map((scenario) => [TITLES[scenario], ...KINDS.map((kind) => cell(times(kind, scenario), duration))]),
  );
  printTargets(
    scenarios.map((scenario) => ({
      title: `${scenario}: module / namespace`,
      comparison: compare(times('module', scenario), times('namespace', scenario)),
      target: atMost(1.1),
    })),
  );
}
