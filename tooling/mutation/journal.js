// Stryker writes its report at the end, and gives a survivor all its tests again when one has been added. The journal
// has each outcome as it comes, so that a run which was stopped loses little, and a survivor meets only what is new.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

const { JOURNAL_FILE, REPOSITORY, RUN_BEGAN, RUN_AGAIN } = process.env;

const lines = existsSync(JOURNAL_FILE) ? readFileSync(JOURNAL_FILE, 'utf8').split('\n').slice(0, -1) : [];
const entries = new Map(lines.map((line) => JSON.parse(line)).map((entry) => [entry.key, entry]));

const once =
  (compute, known = new Map()) =>
  (file) =>
    known.get(file) ?? known.set(file, compute(file)).get(file);
const hashOf = once((file) => createHash('sha1').update(readFileSync(file)).digest('hex').slice(0, 8));
const changedAt = once((file) => statSync(join(REPOSITORY, relative('.', file)), { throwIfNoEntry: false })?.mtimeMs);

function keyOf({ fileName, location: { start, end }, replacement }) {
  const place = [start.line, start.column, end.line, end.column].join(':');
  return `${relative(REPOSITORY, fileName)} ${hashOf(fileName)} ${place} ${replacement}`;
}

/** The tests that killed the mutant last time, and whether it has outlived a test file as that is now. */
export function historyOf(mutant) {
  const { status, killedBy = [], at } = entries.get(keyOf(mutant)) ?? {};
  // A file may be older than that run, and have been left out of it.
  const hasMet = (file) => entries.get(`run ${at}`)?.files.includes(relative('.', file)) && changedAt(file) < at;
  return { killedBy, hasOutlived: (file) => !RUN_AGAIN && status === 'survived' && hasMet(file) };
}

/** The tests that have killed mutants in a source file, once for each. */
export const killersIn = once((file) =>
  [...entries.values()].flatMap(({ key, killedBy = [] }) =>
    key.startsWith(`${relative(REPOSITORY, file)} `) ? killedBy : [],
  ),
);

/** Notes which test files this run has. */
export function recordRun(files) {
  const entry = { key: `run ${RUN_BEGAN}`, files: files.map((file) => relative('.', file)) };
  appendFileSync(JOURNAL_FILE, `${JSON.stringify(entry)}\n`);
}

export function record(mutant, { status, killedBy }) {
  killersIn(mutant.fileName).push(...(killedBy ?? []));
  appendFileSync(JOURNAL_FILE, `${JSON.stringify({ key: keyOf(mutant), status, killedBy, at: Number(RUN_BEGAN) })}\n`);
}
