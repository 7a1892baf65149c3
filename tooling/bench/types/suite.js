import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeGenerated } from '../harness/generated.js';
import { figuresFrom, interleave, runNode } from '../harness/processes.js';
import {
  atMost,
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
import { COMPLETED, projectFor, styles } from './project.js';

// About a tenth above the count, which is the same on every machine but moves with TypeScript's version.
const INSTANTIATION_BUDGETS = { needle: 375_000, 'needle-strict': 675_000 };

const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const COMPLETE = fileURLToPath(import.meta.resolve('./complete.js'));

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'ESNext.Disposable'],
  types: [],
};

/** Writes the files and a tsconfig.json into a folder of their own, and gives the path of that. */
function writeProject(folder, sources) {
  const files = [...sources].map(([name, text]) => writeGenerated(`types/${folder}/${name}`, text));
  return writeGenerated(`types/${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files }));
}

function compile(project) {
  const printed = runNode([TSC, '--project', project, '--extendedDiagnostics']);

  function read(label) {
    const match = new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(printed);
    if (!match) throw new Error(`tsc did not report "${label}":\n${printed}`);
    return Number(match[1]);
  }
  return { time: read('Check time') * 1e9, instantiations: read('Instantiations') };
}

const measureChain = ({ library }) => compile(writeProject(library, [['main.ts', programFor(library)]]));

function measureStyle({ scenario }) {
  const project = writeProject(scenario, projectFor(scenario));
  const edited = join(dirname(project), COMPLETED.file);
  return { ...compile(project), ...figuresFrom(COMPLETE, project, edited, COMPLETED.name) };
}

const printVerdict = (library, { instantiations }) =>
  printBudget(`Type instantiations of ${library}`, instantiations, INSTANTIATION_BUDGETS[library]);

export const cases = [
  ...Object.keys(libraries).map((library) => ({ library, scenario: 'chained' })),
  ...Object.keys(styles).map((scenario) => ({ library: 'needle', scenario })),
];

export const check = () =>
  Object.keys(INSTANTIATION_BUDGETS)
    .map((library) => printVerdict(library, measureChain({ library })))
    .every(Boolean);

const runsOf = (roundCount) => (roundCount === 1 ? 'one run' : `the median of ${roundCount} runs`);

function runChains(chosen, roundCount) {
  printHeading(
    'Types',
    `Checking 500 chained services, as five statements of 100 calls: ${runsOf(roundCount)} of tsc.`,
  );
  const results = interleave(chosen, roundCount, measureChain);
  const figures = (library, figure) => series(results, { library }, figure);

  printTable(
    ['Library', 'Check time', 'Instantiations'],
    chosen.map(({ library }) => [
      library,
      cell(figures(library, 'time'), duration),
      cell(figures(library, 'instantiations'), count),
    ]),
  );
  printTargets(
    ['needle', 'needle-strict'].map((library) => ({
      title: `check time: ${library} / inferdi`,
      comparison: compare(figures(library, 'time'), figures('inferdi', 'time')),
      target: under(0.5),
    })),
  );
  for (const { library, rounds } of results) {
    if (library in INSTANTIATION_BUDGETS && rounds.length > 0) printVerdict(library, rounds[0]);
  }
}

function runStyles(chosen, roundCount) {
  printHeading('Types in a large project', `1,000 services in 50 libraries: ${runsOf(roundCount)}.`);
  const results = interleave(chosen, roundCount, measureStyle);
  const figures = (scenario, figure) => series(results, { scenario }, figure);

  printTable(
    ['Style', 'Check time', 'Completing a name', 'Instantiations'],
    chosen.map(({ scenario }) => [
      scenario,
      cell(figures(scenario, 'time'), duration),
      cell(figures(scenario, 'completion'), duration),
      cell(figures(scenario, 'instantiations'), count),
    ]),
  );
  const comparison = compare(figures('mounted', 'time'), figures('listed', 'time'));
  printTargets([{ title: 'check time: mounted / listed', comparison, target: atMost(1.5) }]);
}

export function run(chosen, { quick }) {
  const chains = chosen.filter(({ scenario }) => scenario === 'chained');
  const projects = chosen.filter(({ scenario }) => scenario in styles);
  if (chains.length > 0) runChains(chains, quick ? 1 : 3);
  if (projects.length > 0) runStyles(projects, quick ? 1 : 3);
}
