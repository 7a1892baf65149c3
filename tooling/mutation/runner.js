// Stryker's Mocha runner keeps one process for many mutants. A mutant can damage the state that core shares within a
// process, and some of those after it would then count as killed. This runner checks each kill.
import { commonTokens, declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { createMochaTestRunner } from '@stryker-mutator/mocha-runner';
import { batchesOf, chooseTests, hitLimitFor, saveHits, stepLimitFor } from './choice.js';
import { isLeftOut, loadCosts, now, saveCosts } from './costs.js';
import { historyOf, killersIn, record, recordRun } from './journal.js';
import { indexSuites } from './suites.js';

const NO_MUTANT = { id: 'none' };
const MOST_RECENT_KILLERS = 6;
const FAILED = 1;

/** Clears what core shares within the process. That undoes the usual damage, a build that never ended. */
function resetCore() {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => /^needle\.runtime/.test(description));
  Object.assign(globalThis[key], { running: undefined, isProbing: false, classNames: new WeakMap() }).stack.length = 0;
}

function createRunner(injector) {
  const runner = createMochaTestRunner(injector);
  const [init, dryRun, mutantRun] = [runner.init, runner.dryRun, runner.mutantRun].map((each) => each.bind(runner));
  let suites;
  let killers = [];
  let state = 'new';

  // A mutant is switched on only after loading, so one whose code also runs then needs no new process.
  runner.capabilities = async () => ({ reloadEnvironment: true });

  // Loading would otherwise count against the time limit of the first mutant.
  runner.init = async () => {
    await init();
    // What a mutant has left running may throw between two runs.
    process.on('uncaughtException', () => {});
    await runner.mocha.loadFilesAsync();
    runner.loadedEnv = true;
    suites = indexSuites(runner.mocha.suite);
  };

  // Each test runs by itself, as it may for a mutant, so that what it reaches does not depend on those before it.
  runner.dryRun = async (options) => {
    const tests = new Map();
    let result;
    loadCosts();
    for (const title of suites.titles.filter((each) => !isLeftOut(each))) {
      // On a busy machine any test can be late once.
      for (let attempt = 0; attempt < 3 && (tests.get(title)?.status ?? FAILED) === FAILED; attempt++) {
        resetCore();
        suites.select([title]);
        runner.instrumenterContext.currentTestId = title;
        result = await dryRun(options);
        if (result.status !== 'complete') return result;
        for (const test of result.tests) tests.set(test.id, test);
      }
    }
    saveCosts();
    recordRun([...new Set(suites.titles.flatMap(suites.filesOf))]);
    // The run may have found more slow tests, and they must cover nothing.
    const { perTest = {} } = result.mutantCoverage ?? {};
    for (const title of Object.keys(perTest).filter(isLeftOut)) delete perTest[title];
    saveHits(perTest);
    return { ...result, tests: [...tests.values()].filter(({ id }) => !isLeftOut(id)) };
  };

  async function run(activeMutant, titles, disableBail = false) {
    resetCore();
    suites.select(titles);
    runner.instrumenterContext.stepsLeft = stepLimitFor(titles);
    const result = await mutantRun({ activeMutant, disableBail, hitLimit: hitLimitFor(activeMutant.id, titles) });
    runner.mocha._previousRunner.dispose();
    return result;
  }

  /** A test that does not fail a second time has killed nothing. */
  async function runUntilSure(mutant, titles) {
    const result = await run(mutant, titles);
    if (result.status !== 'killed') return result;
    const again = await run(mutant, result.killedBy);
    const others = titles.filter((title) => !result.killedBy.includes(title));
    return again.status === 'survived' && others.length < titles.length ? runUntilSure(mutant, others) : again;
  }

  async function passingOf(titles) {
    const { killedBy = [] } = await run(NO_MUTANT, titles, true);
    return titles.filter((title) => !killedBy.includes(title));
  }

  async function hunt(mutant, reaching) {
    const { killedBy, hasOutlived } = historyOf(mutant);
    const titles = reaching.filter((title) => !suites.filesOf(title).every(hasOutlived));
    // Mutants come in the order of the source, and neighbours tend to fail the same tests.
    const likely = [...killedBy, ...killers].filter((title) => titles.includes(title));
    const kills = new Map();
    for (const file of killersIn(mutant.fileName).flatMap(suites.filesOf)) kills.set(file, (kills.get(file) ?? 0) + 1);
    const killsOf = (title) => kills.get(suites.filesOf(title)[0]) ?? 0;
    const ordered = new Set([...likely, ...chooseTests(Number(mutant.id), titles, killsOf)]);
    let [spent, nrOfTests] = [0, 0];
    for (const batch of batchesOf(ordered, () => spent)) {
      // A new process has no later check, so only the tests that pass in it may kill.
      const chosen = state === 'new' ? await passingOf(batch) : batch;
      const began = now();
      const result = await runUntilSure(mutant, chosen);
      if (result.status !== 'survived') return result;
      spent += now() - began;
      nrOfTests += result.nrOfTests;
    }
    return { status: 'survived', nrOfTests };
  }

  // When this throws, Stryker tries the mutant again in a new process.
  runner.mutantRun = async ({ activeMutant, testFilter = suites.titles.filter((title) => !isLeftOut(title)) }) => {
    if (state === 'damaged') throw new Error('An earlier mutant has damaged this process.');
    const isNew = state === 'new';
    const result = await hunt(activeMutant, testFilter);
    state = 'used';
    if (result.status === 'killed') {
      if ((await run(NO_MUTANT, result.killedBy)).status !== 'survived') state = 'damaged';
      if (state === 'damaged' && !isNew) throw new Error('The test fails without the mutant too.');
      killers = [...new Set([...result.killedBy, ...killers])].slice(0, MOST_RECENT_KILLERS);
    }
    record(activeMutant, result);
    return result;
  };
  return runner;
}
createRunner.inject = [commonTokens.injector];

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'checked-mocha', createRunner)];
