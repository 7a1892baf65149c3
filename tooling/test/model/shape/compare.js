// Holds a program that has come to rest against a new registry with the same definitions and configuration.
import { createRegistry } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { NAMES } from '../programs.js';
import { Services, Thing } from '../services.js';
import { finalEdits, makeEdit } from './edits.js';
import { describe, lookups, needText } from './lookups.js';
import { KEYS, MULTITONS } from './programs.js';

/** Every lookup that a program can make. Earlier names come first, so an async service is ready for those that need it. */
const PROBES = NAMES.flatMap((name) =>
  [
    ['root', [name]],
    ['root', ['ns', name]],
    ['child', [name]],
  ].flatMap(([home, path]) => (MULTITONS.includes(name) ? KEYS : [0]).map((key) => ({ home, path, key }))),
);

const probeText = (probe) => `${probe.home}.${needText(probe)}`;

/** Returns what each probe finds in a new scope: a thing, or the code of an error. */
async function probe(registries, services) {
  const scopes = { root: registries.root.createScope(), child: registries.child.createScope() };
  const answers = [];
  const { stackTraceLimit } = Error;
  // Many of these lookups fail, and their stacks would take most of the test's time.
  [services.hasGates, Error.stackTraceLimit] = [false, 0];
  for (const each of PROBES) answers.push(await lookups.resolve(scopes[each.home], each).catch(({ code }) => code));
  await Promise.allSettled([scopes.child.dispose(), scopes.root.dispose()]);
  [services.hasGates, Error.stackTraceLimit] = [true, stackTraceLimit];
  return answers;
}

/** What the probes find in a new registry that has had these changes from the beginning. */
export async function expectedAnswers(subject, changes, config) {
  const services = new Services(subject);
  const root = createRegistry().use(lifecycles()).registerValue('config', config);
  const registries = { root, child: createRegistry({ parent: root }) };
  for (const [home, container] of Object.entries(registries)) {
    const { hasNamespace, edits } = finalEdits(changes.flatMap((each) => (each.home === home ? each.edits : [])));
    if (home === 'root' && hasNamespace) root.namespace('ns', () => {});
    for (const edit of edits) makeEdit(services, container, edit);
  }
  return probe(registries, services);
}

const isCached = (answer) => answer instanceof Thing && ['singleton', 'multiton'].includes(answer.model);

function* faultsOfService(answers) {
  const current = new Set(answers.filter(isCached));
  for (const thing of current) {
    const { service, starts, stops } = thing.run;
    if (thing.disposals.length) yield `${thing} is handed out, and closed`;
    if (service.hooks && (!starts.length || stops.length)) yield `${thing} is handed out, and not in service`;
    for (const held of thing.held) if (isCached(held) && !current.has(held)) yield `${thing} holds the old ${held}`;
  }
}

function* faultsOfLeftovers({ things }, answers) {
  for (const thing of things.filter((each) => isCached(each) && !answers.includes(each))) {
    const { service, starts, stops } = thing.run;
    if (thing.isOwned && !thing.disposals.length) yield `the old ${thing} is still open`;
    if (starts.length > stops.length && service.hooks !== 'failing') yield `the old ${thing} is still in service`;
  }
}

/** A subscriber that has not been called must find what it found before. */
function* faultsOfSubscription({ text, home, path, seen }, answers) {
  for (const [index, each] of PROBES.entries()) {
    if (each.home !== home || each.path.join() !== path.join()) continue;
    if (seen.has(index) && seen.get(index) !== answers[index])
      yield `${text} did not hear that ${seen.get(index)} went`;
    if (isCached(answers[index])) seen.set(index, answers[index]);
  }
}

export async function compare(run, isLast) {
  const { services, subject, faults } = run;
  const registries = { root: run.pick(0, ['root']).container, child: run.pick(0, ['child']).container };
  services.broken.clear();
  services.sick.clear();
  if (isLast) await run.disposeAll(['scope']);
  await run.openAllGates();

  const accepted = run.changes.filter(({ outcome }) => outcome === 'accepted');
  const expected = await expectedAnswers(subject, accepted, { ...registries.root.config });
  let answers;
  void probe(registries, services).then((found) => (answers = found));
  await run.rest();
  if (!answers) return void faults.push('a lookup never settles');

  for (const [index, each] of PROBES.entries()) {
    const [got, wanted] = [answers[index], expected[index]].map(describe);
    if (got !== wanted) faults.push(`${probeText(each)} is ${got}, and in a new registry ${wanted}`);
  }
  faults.push(...faultsOfService(answers));
  if (isLast) faults.push(...faultsOfLeftovers(services, answers));
  // A subscription stays with its namespace, if that is removed and another takes its name.
  const hasLostNamespace = accepted.some(({ edits }) => edits.some(({ kind }) => kind === 'removeNamespace'));
  for (const each of run.subscriptions) {
    if (!each.endedAt && !(hasLostNamespace && each.path.length > 1))
      faults.push(...faultsOfSubscription(each, answers));
  }
}
