import { parseArgs } from 'node:util';
import * as calls from './calls/suite.js';
import * as cold from './cold/suite.js';
import * as config from './config/suite.js';
import * as growth from './growth/suite.js';
import { describeMachine } from './harness/machine.js';
import * as keys from './keys/suite.js';
import * as logging from './logging/suite.js';
import * as lookups from './lookups/suite.js';
import * as modules from './modules/suite.js';
import * as reload from './reload/suite.js';
import * as server from './server/suite.js';
import * as size from './size/suite.js';
import * as types from './types/suite.js';
import * as waiting from './waiting/suite.js';

/**
 * A suite exports `cases`, a list of `{ library, scenario }`, and `run(cases, { quick })`, which prints its tables.
 * One whose figure is the same on every machine also exports `check()`, which says whether it is within budget.
 */
const suites = { lookups, modules, cold, server, calls, logging, config, reload, growth, waiting, keys, size, types };

const namesIn = (cases, key) => [...new Set(cases.map((each) => each[key]))];

const usage = `Usage: npm run bench -- [suite...] [--only library,...] [--scenario name,...] [--quick]
       npm run bench -- [config] [size] [types] --check

  --quick  Fewer rounds: a first look, too noisy to publish.
  --check  Measure Needle alone, and exit with 1 if it is over budget.

The whole run takes about twenty minutes. To run one scenario against chosen libraries, with no install or build first:

  node tooling/bench/run.js lookups --scenario request --only needle,inversify,inferdi --quick

${Object.entries(suites)
  .map(
    ([name, { cases }]) =>
      `${name}\n  --only      ${namesIn(cases, 'library').join(',')}\n  --scenario  ${namesIn(cases, 'scenario').join(',')}`,
  )
  .join('\n')}`;

function refuse(message) {
  console.error(`${message}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: 'boolean' };
  const list = { type: 'string' };
  try {
    return parseArgs({
      allowPositionals: true,
      options: { only: list, scenario: list, quick: flag, check: flag, help: flag },
    });
  } catch (error) {
    refuse(error.message);
  }
}

/** The names asked for, or all the known ones if none is. */
function choose(kind, asked, known) {
  const unknown = asked?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`No ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
  return asked?.length ? asked : known;
}

function checkBudgets(asked, options) {
  if (options.only || options.scenario) refuse('--check takes neither --only nor --scenario.');
  const budgeted = Object.keys(suites).filter((name) => suites[name].check);
  for (const name of choose('budget for', asked, budgeted)) {
    if (!suites[name].check()) process.exitCode = 1;
  }
}

async function runSuites(asked, options) {
  const names = choose('suite', asked, Object.keys(suites));
  const offered = names.flatMap((name) => suites[name].cases);
  const libraries = choose('library', options.only?.split(','), namesIn(offered, 'library'));
  const scenarios = choose('scenario', options.scenario?.split(','), namesIn(offered, 'scenario'));
  const isChosen = ({ library, scenario }) => libraries.includes(library) && scenarios.includes(scenario);
  if (!offered.some(isChosen)) refuse('None of those libraries runs any of those scenarios.');

  console.log(`${describeMachine()}\n`);
  for (const name of names) {
    const cases = suites[name].cases.filter(isChosen);
    if (cases.length > 0) await suites[name].run(cases, options);
  }
}

const { positionals, values: options } = readArguments();
if (options.help) console.log(usage);
else if (options.check) checkBudgets(positionals, options);
else await runSuites(positionals, options);
