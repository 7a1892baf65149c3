import { fileURLToPath } from 'node:url';
import { figuresFrom, interleave } from '../harness/processes.js';
import { atLeast, cell, count, printHeading, printTable, printTargets } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));

export const cases = [
  { library: 'needle', scenario: 'text' },
  { library: 'needle', scenario: 'json' },
  { library: 'pino', scenario: 'json' },
  { library: 'needle', scenario: 'context' },
  { library: 'pino', scenario: 'context' },
];

export function run(chosen, { quick }) {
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
  printTargets(
    ['text', 'json', 'context'].map((format) => ({
      title: format === 'context' ? 'needle, three context fields / a pino child logger' : `needle, ${format} / pino`,
      comparison: compare(rates('needle', format), rates('pino', format === 'text' ? 'json' : format)),
      target: atLeast(1),
    })),
  );
}
