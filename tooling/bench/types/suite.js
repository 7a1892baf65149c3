import { fileURLToPath } from 'node:url';
import { writeGenerated } from '../harness/generated.js';
import { interleave, runNode } from '../harness/processes.js';
import {
  cell,
  count,
  duration,
  printBudget,
  printHeading,
  printTable,
  printTargets,
  under,
} from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';
import { libraries, programFor } from './program.js';

// About a tenth above the count, which is the same on every machine but moves with TypeScript's version.
const INSTANTIATION_BUDGET = 490_000;

const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'ESNext.Disposable'],
  types: [],
};

function measure({ library }) {
  const files = [writeGenerated(`types/${library}.ts`, programFor(library))];
  const project = writeGenerated(`types/tsconfig.${library}.json`, JSON.stringify({ compilerOptions, files }));
  const printed = runNode([TSC, '--project', project, '--extendedDiagnostics']);

  function read(label) {
    const match = new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(printed);
    if (!match) throw new Error(`tsc did not report "${label}":\n${printed}`);
    return Number(match[1]);
  }
  return { time: read('Check time') * 1e9, instantiations: read('Instantiations') };
}

const printVerdict = ({ instantiations }) =>
  printBudget("Needle's type instantiations", instantiations, INSTANTIATION_BUDGET);

export const cases = Object.keys(libraries).map((library) => ({ library, scenario: 'chained' }));

export const check = () => printVerdict(measure({ library: 'needle' }));

export function run(chosen, { quick }) {
  const roundCount = quick ? 1 : 3;
  printHeading(
    'Types',
    `Checking 500 chained services, as five statements of 100 calls: ${quick ? 'one run' : `the median of ${roundCount} runs`} of tsc.`,
  );
  const results = interleave(chosen, roundCount, measure);
  const figures = (library, figure) => series(results, { library }, figure);

  printTable(
    ['Library', 'Check time', 'Instantiations'],
    chosen.map(({ library }) => [
      library,
      cell(figures(library, 'time'), duration),
      cell(figures(library, 'instantiations'), count),
    ]),
  );
  printTargets([
    {
      title: 'check time: needle / inferdi',
      comparison: compare(figures('needle', 'time'), figures('inferdi', 'time')),
      target: under(0.5),
    },
  ]);
  const needle = results.find(({ library }) => library === 'needle')?.rounds[0];
  if (needle) printVerdict(needle);
}
