import { isDeepStrictEqual } from 'node:util';
import * as core from '@needle/core';
import { expect } from 'chai';
import { build } from 'esbuild';
import fc from 'fast-check';
import { applyEdit, design, edit } from './never-stale/designs.js';
import { render } from './never-stale/render.js';
import { Project } from './project.js';

const numRuns = Number(process.env.RELOAD_RUNS ?? 15);
const seed = Number(process.env.RELOAD_SEED ?? 24);

/** What a new process would have: every module evaluated anew, by another compiler, in a new registry. */
async function freshRegistry(project) {
  const options = { bundle: true, write: false, format: 'cjs', external: ['@needle/core'], logLevel: 'silent' };
  const { outputFiles } = await build({ ...options, entryPoints: [project.path('wiring.ts')] });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, () => core);
  return core.createRegistry().use(module.exports);
}

/** Each service's answer, after one service has written `note` to each piece of state that they share. */
function answersOf(registry, note) {
  const names = registry
    .keys()
    .filter((name) => typeof name === 'string' && /^s\d+$/.test(name))
    .sort();
  for (const write of Object.values(Object.assign({}, ...names.map((name) => registry[name].writers)))) write(note);
  return Object.fromEntries(names.map((name) => [name, registry[name].answer()]));
}

function changesBetween(before, after) {
  const paths = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  return Object.fromEntries(paths.map((path) => [path, after[path] ?? null]));
}

describe('generated projects and edits', function () {
  this.timeout(numRuns * 20_000);

  it('answer after each save as in a new process, and rebuild little else', async () => {
    const count = { saves: 0, changed: 0, unchanged: 0, needless: 0 };
    const property = fc.asyncProperty(
      design,
      fc.array(edit, { minLength: 1, maxLength: 12, size: 'max' }),
      async (first, edits) => {
        let current = first;
        const project = await new Project(render(first)).start();
        try {
          for (const [step, each] of edits.entries()) {
            const note = `note ${step}`;
            const before = answersOf(project.registry, note);
            const files = changesBetween(render(current), render((current = applyEdit(current, each))));
            if (!Object.keys(files).length) continue;
            project.write(files);
            await project.app.settled();
            expect(project.errors).to.eql([]);
            const [{ rebuilt = [], restarted } = {}] = project.reloads.splice(0);
            expect(restarted).to.equal(undefined);

            const fresh = await freshRegistry(project);
            const after = answersOf(fresh, note);
            // A second note shows a service that was left with its own copy of the state.
            expect(answersOf(project.registry, 'later')).to.eql(answersOf(fresh, 'later'));
            const unchanged = Object.keys(after).filter((name) => isDeepStrictEqual(before[name], after[name]));
            count.saves++;
            count.changed += Object.keys(after).length - unchanged.length;
            count.unchanged += unchanged.length;
            count.needless += unchanged.filter((name) => rebuilt.includes(name)).length;
          }
        } finally {
          await project.remove();
        }
      },
    );
    await fc.assert(property, { numRuns, seed, endOnFailure: !process.env.RELOAD_RUNS });

    // This counts a service whose code was only moved or reshaped, or that shares state with an edited one.
    const report = `${count.saves} saves changed ${count.changed} answers. Of the ${count.unchanged} other services, ${count.needless} were rebuilt.`;
    if (process.env.RELOAD_RUNS) console.log(report);
    expect(count.changed, report).to.be.above(numRuns);
    expect(count.needless, report).to.be.below(count.unchanged / 3);
  });
});
