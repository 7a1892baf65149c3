// Runs one program on Needle and on the reference, and throws with the program's text if they disagree.
import { brokenInvariants } from './invariants.js';
import { Reference } from './reference/container.js';
import { factsOf, lineOf, Run } from './run.js';

/** Gives how many steps were compared. The reference stops where the manual leaves the outcome open. */
export async function check(program, needle) {
  const reference = new Reference();
  const actual = await new Run(needle, program).begin();
  const expected = await new Run(reference, program).begin();
  const lines = program.refreshTimeout ? [`     refresh({ timeout: ${program.refreshTimeout} })`] : [];
  const fail = (...reasons) => {
    throw new Error(['', ...lines, '', ...reasons].join('\n'));
  };

  let compared = 0;
  for (const [index, step] of [...program.steps, undefined].entries()) {
    const take = (run) => (step ? run.take(step) : run.finish());
    const got = await take(actual);
    if (got.text) lines.push(lineOf(index + 1, got));
    if (reference.isLost) continue;

    reference.mayRunAny = false;
    reference.codes.clear();
    const wanted = await take(expected);
    // A refresh that is bound to fail may first wait for other builds.
    if (reference.mayRunAny && actual.services.gates.length) reference.isUnspecified = true;
    if (reference.isLost) continue;
    if (reference.mayRunAny) wanted.ran = got.ran;
    if (reference.codes.size > 1) {
      for (const facts of [got, wanted])
        facts.outcomes = facts.outcomes.map((text) => text.replace(/throws [A-Z_]+$/, 'throws'));
    }
    if (factsOf(got) !== factsOf(wanted)) fail(`Needle:    ${factsOf(got)}`, `Reference: ${factsOf(wanted)}`);
    compared++;
  }

  const broken = [...brokenInvariants(actual)];
  if (broken.length) fail(...broken);
  return compared;
}
