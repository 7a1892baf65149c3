// Runs one program that changes shape, and throws with its text if it breaks a rule.
import { brokenInvariants } from '../invariants.js';
import { lineOf, Run } from '../run.js';
import { steps } from './steps.js';

class ShapeRun extends Run {
  steps = steps;
  /** Each `redefine` whose block has run, with the edits that it made and its outcome. */
  changes = [];
  subscriptions = [];
  faults = [];
}

/** A start hook must never run under a configuration that the program does not have. */
function watchStarts({ services, faults }, root) {
  services.onStarting = ({ label, version, service: { readsConfig, model } }) => {
    const isLasting = model === 'singleton' || model === 'multiton';
    if (isLasting && readsConfig && version !== root.config[readsConfig])
      faults.push(`${label} started on other settings`);
  };
}

function* faultsOfChanges({ changes, services, subscriptions, refreshed }) {
  const refused = changes.filter(({ outcome }) => outcome === 'refused').flatMap(({ edits }) => edits);
  const ids = refused.flatMap(({ service, services }) => service ?? services ?? []).map(({ id }) => id);
  for (const { label, service, starts } of services.runs) {
    if (starts.length && ids.includes(service.id)) yield `${label} started, though its definition was refused`;
  }
  // A refused change brings back the exclusive services that it has closed, and that is a swap.
  const mayRestore = services.runs.some(({ service }) => service.exclusive);
  for (const { text, calls, endedAt } of subscriptions) {
    for (const step of calls) {
      if (step >= endedAt) yield `${text} was called after its end`;
      if (!refreshed.has(step) && !mayRestore) yield `${text} was called in step ${step}, which changed nothing`;
    }
  }
}

export async function checkShape(program, needle) {
  const run = await new ShapeRun(needle, program).begin();
  const lines = program.refreshTimeout ? [`     refresh({ timeout: ${program.refreshTimeout} })`] : [];
  watchStarts(run, run.pick(0).container);
  for (const [index, step] of [...program.steps, undefined].entries()) {
    const report = await (step ? run.take(step) : run.finish());
    if (report.text) lines.push(lineOf(index + 1, report));
    if (!step) run.faults.push(...brokenInvariants(run), ...faultsOfChanges(run));
    if (run.faults.length) throw new Error(['', ...lines, '', ...run.faults].join('\n'));
  }
}
