// Compares Needle with a plain reference on generated programs. For a long run, or to repeat a failure:
//
//   MODEL_RUNS=50000 MODEL_SEED=7 npm run mocha -- tooling/test/model.test.js
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from './model/check.js';
import { withNeedle } from './model/needle.js';
import { programs } from './model/programs.js';
import { checkShape } from './model/shape/check.js';
import { shapePrograms } from './model/shape/programs.js';

const numRuns = Number(process.env.MODEL_RUNS ?? 300);
const seed = Number(process.env.MODEL_SEED ?? 1);

async function forAll(arbitrary, test) {
  const property = fc.asyncProperty(arbitrary, (program) => withNeedle((needle) => test(program, needle)));
  const { failed, errorInstance, numRuns: runs } = await fc.check(property, { numRuns, seed });
  if (failed) expect.fail(`Program ${runs} of seed ${seed}, shrunk:\n${errorInstance.message}`);
}

async function checkPrograms(features) {
  let [taken, compared] = [0, 0];
  await forAll(programs(features), async (program, needle) => {
    compared += await check(program, needle);
    taken += program.steps.length + 1;
  });
  expect(compared / taken, 'the share of steps that the reference followed').to.be.above(0.65);
}

describe('on a generated program', function () {
  this.timeout(Math.max(this.timeout(), numRuns * 200));

  it('core does what the reference does', () => checkPrograms({ hasPlugins: false }));

  it('core with threads and refresh does what the reference does', () => checkPrograms({ hasPlugins: true }));

  it('parallel starts, deadlines, health checks and clean-ups do what the reference does', () =>
    checkPrograms({ hasLifecycle: true }));

  it('refreshes that are checked, time out or are cancelled do what the reference does', () =>
    checkPrograms({ hasPlugins: true, hasLifecycle: true }));

  it('start and stop hooks run when those of the reference do', () =>
    checkPrograms({ hasPlugins: true, hasLifecycle: true, hasHooks: true }));

  it('an unrelated registry, and one that a factory makes, keep their own builds', () =>
    checkPrograms({ hasPlugins: true, hasLifecycle: true, hasHooks: true, hasOthers: true }));

  it('a program that changes shape ends with the services of a new registry', () =>
    forAll(shapePrograms(), checkShape));
});
