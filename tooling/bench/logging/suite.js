import { fileURLToPath } from 'node:url';
import { figuresFrom, interleave } from '../harness/processes.js';
import { atLeast, atMost, cell, count, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));
const GROWTH_PROGRAM = fileURLToPath(new URL('growth.js', import.meta.url));

/** Jobs that are measured at this size and at ten times it. */
const GROWTH = {
  rolls: { size: 300, title: '3,000 rolls of a file / 300, CPU' },
  spaces: { size: 1000, title: 'an error with 10,000 spaces / 1,000, CPU' },
};

export const cases = [
  { library: 'needle', scenario: 'text' },
  { library: 'needle', scenario: 'json' },
  { library: 'pino', scenario: 'json' },
  { library: 'needle', scenario: 'context' },
  { library: 'pino', scenario: 'context' },
  ...Object.keys(GROWTH).map((scenario) => ({ library: 'needle', scenario })),
];

function growthOf({ library, scenario }, roundCount) {
  const { size, title } = GROWTH[scenario];
  const sized = [10 * size, size].map((each) => ({ library, scenario, size: each }));
  const results = interleave(sized, roundCount, (each) => figuresFrom(GROWTH_PROGRAM, scenario, each.size));
  return { title, comparison: compare(...sized.map((each) => series(results, each, 'cpu'))), target: atMost(15) };
}

export function run(asked, { quick }) {
  const chosen = asked.filter(({ scenario }) => !GROWTH[scenario]);
  const [roundCount, lineCount] = quick ? [3, 30_000] : [5, 100_000];
  printHeading(
    'Logging',
    `${count(lineCount)} lines to a file, pino's destination being synchronous: the median of ${roundCount} processes.`,
  );

  const results = interleave(chosen, roundCount, ({ library, scenario }) =>
    figuresFrom(PROGRAM, library, scenario, lineCount),
  );
  const rates = (library, scenario) => series(results, { library, scenario }, 'rate');

  printTable(
    ['Library', 'Format', 'Lines per second'],
    chosen.map(({ library, scenario }) => [library, scenario, cell(rates(library, scenario), count)]),
  );
  printTargets([
    ...['text', 'json', 'context'].map((format) => ({
      title: format === 'context' ? 'needle, three context fields / a pino child logger' : `needle, ${format} / pino`,
      comparison: compare(rates('needle', format), rates('pino', format === 'text' ? 'json' : format)),
      target: atLeast(1),
    })),
    ...asked.filter(({ scenario }) => GROWTH[scenario]).map((each) => growthOf(each, roundCount)),
  ]);
}
