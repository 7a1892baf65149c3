import { fileURLToPath } from 'node:url';
import { figuresFrom, interleave } from '../harness/processes.js';
import { atMost, cell, count, duration, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));

const SCENARIOS = {
  flat: { title: 'a parallel start of unrelated services', few: 300 },
  chain: { title: 'a parallel start of a chain', few: 50 },
  keys: { title: "resolve an async multiton's keys at once", few: 500 },
  holders: { title: 'dispose multitons that hold live multitons', few: 300 },
};

export const cases = Object.keys(SCENARIOS).map((scenario) => ({ library: 'needle', scenario }));

/** How many times `few` services a registry has, and how many registries work at once. */
const SHAPES = [
  { heading: 'Few, alone', factor: 1, together: 1 },
  { heading: 'Few, ten registries', factor: 1, together: 10 },
  { heading: 'Ten times as many', factor: 10, together: 1 },
];

export function run(chosen, { quick }) {
  printHeading(
    'Many at once',
    'Processor time for each service. Ten small registries side by side keep as much alive as one large one, and so\n' +
      'give the garbage collector as much to move. Work that grew with the square of the size would have a ratio of 10.',
  );
  const shaped = chosen.flatMap((each) => SHAPES.map((shape) => ({ ...each, ...shape })));
  const results = interleave(shaped, quick ? 2 : 5, ({ scenario, factor, together }) =>
    figuresFrom(PROGRAM, scenario, factor * SCENARIOS[scenario].few, together),
  );
  const rows = chosen.map(({ scenario }) => ({
    ...SCENARIOS[scenario],
    times: SHAPES.map(({ heading }) => series(results, { scenario, heading }, 'time')),
  }));
  printTable(
    ['Work', 'Few', ...SHAPES.map(({ heading }) => heading)],
    rows.map(({ title, few, times }) => [title, count(few), ...times.map((each) => cell(each, duration))]),
  );
  printTargets(
    rows.flatMap(({ title, times: [alone, sideBySide, many] }) => [
      { title: `${title}: many / few alone`, comparison: compare(many, alone), target: atMost(1.5) },
      { title: `${title}: many / ten registries`, comparison: compare(many, sideBySide), target: atMost(1.5) },
    ]),
  );
}
