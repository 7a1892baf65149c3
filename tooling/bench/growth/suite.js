import { fileURLToPath } from 'node:url';
import { figuresFrom, interleave } from '../harness/processes.js';
import { atMost, cell, count, duration, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, median, series } from '../harness/statistics.js';
import { timeByTurns } from '../harness/turns.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));
const SIZES = [1000, 10_000, 100_000];

// A cost that followed the registry's size would grow 100 times. The margin is for noise and the larger heap.
const FLAT = atMost(1.5);

const bytes = (value) => `${count(value)} B`;
const perService = (scenario, step) => [
  ...['alone', 'side by side'].map((way) => ({
    scenario,
    figure: `${step} ${way}`,
    title: `${step}: time per service, ${way}`,
    format: duration,
    target: atMost(3),
  })),
  { scenario, figure: `${step} memory`, title: `${step}: heap held per service`, format: bytes, target: atMost(3) },
];

const ROWS = [
  ...perService('lifecycle', 'register'),
  ...perService('lifecycle', 'build'),
  ...perService('dirty', 'dirty'),
  ...perService('lifecycle', 'dispose'),
  {
    scenario: 'scope',
    figure: 'time',
    title: 'open a scope, build 1 service, dispose',
    format: duration,
    target: FLAT,
  },
  { scenario: 'refresh', figure: 'time', title: 'refresh 10 services', format: duration, target: FLAT },
];

export const cases = [...new Set(ROWS.map(({ scenario }) => scenario))].map((scenario) => ({
  library: 'needle',
  scenario,
}));

export async function run(chosen, options) {
  const roundCount = options.quick ? 2 : 3;
  printHeading(
    'Growth',
    `By the number of services in a registry: the median of ${roundCount} processes. A small registry alone fits in\n` +
      "the processor's cache and is never moved by the garbage collector. Side by side, there are as many registries\n" +
      'as make 100,000 services, so only the size of each differs.',
  );

  const sized = chosen.flatMap((each) => SIZES.map((size) => ({ ...each, size })));
  const isRepeated = ({ scenario }) => scenario === 'scope' || scenario === 'refresh';
  const commandOf = ({ scenario, size }) => [PROGRAM, scenario, size];
  const results = [
    ...interleave(
      sized.filter((each) => !isRepeated(each)),
      roundCount,
      (each) => figuresFrom('--expose-gc', ...commandOf(each)),
    ),
    ...(await timeByTurns(sized.filter(isRepeated), roundCount, commandOf)),
  ];
  const rows = ROWS.filter((row) => chosen.some(({ scenario }) => scenario === row.scenario)).map((row) => ({
    ...row,
    bySize: SIZES.map((size) => series(results, { scenario: row.scenario, size }, row.figure)),
  }));

  printTable(
    ['Measure', ...SIZES.map((size) => count(size))],
    rows.map(({ title, format, bySize }) => [title, ...bySize.map((values) => cell(values, format))]),
  );
  printTargets(
    rows.map(({ title, target, bySize: [smallest, ...larger] }) => {
      const worst = larger.reduce((a, b) => (median(a) >= median(b) || a.length === 0 ? a : b));
      return {
        title: `${title}, worst larger size / ${count(SIZES[0])}`,
        comparison: compare(worst, smallest),
        target,
      };
    }),
  );
}
