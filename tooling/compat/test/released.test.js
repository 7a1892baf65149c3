// The samples and type fixtures of each release, against today's packages.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { inProject } from '../../docs/folders.js';
import { allPages, readPage } from '../../docs/page.js';
import { sampleFaults } from '../../docs/run-all.js';
import { samplesOf } from '../../docs/samples.js';
import { repository } from '../../shipping/packages.js';
import { checkOut, RELEASES } from '../releases.js';

/** The faults that are no break, each by its place and with its reason. */
const ACCEPTED = new Map([
  [
    'f4c2934/packages/refresh/test/types/refresh.ts:32',
    'It expects `timeout` to be unknown, and that is now an option.',
  ],
]);

function expectOnlyAccepted(faults) {
  const breaks = faults.filter((fault) => !ACCEPTED.has(fault.split(': ')[0]));
  if (breaks.length > 0) expect.fail(breaks.join('\n'));
}

/** What `itemsIn` finds in the releases, each once, without the items that today's checkout has and checks itself. */
function releasedOnly(root, itemsIn, textOf) {
  const seen = new Set(itemsIn(repository).map(textOf));
  const items = RELEASES.flatMap((commit) => itemsIn(checkOut(commit, root)));
  expect(items, 'what the releases have').to.have.length.above(RELEASES.length);
  return items.filter((item) => !seen.has(textOf(item)) && seen.add(textOf(item)));
}

const samplesIn = (checkout) => allPages(checkout).flatMap((path) => samplesOf(readPage(path)).samples);

/** A sample's files, without what depends on its place on the page: blank lines and the assertions' line numbers. */
const codeOf = ({ entry, files }) =>
  JSON.stringify([entry, [...files].map(([name, text]) => [name, text.replace(/^\n+|(?<=sampleEquals\()\d+/gm, '')])]);

const fixturesIn = (checkout) =>
  readdirSync(join(checkout, 'packages'))
    .map((name) => join(checkout, 'packages', name, 'test/types'))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));

describe('the programs of each release', () => {
  it("compile and run: the manual's samples", () =>
    inProject(async (root) => {
      const samples = releasedOnly(root, samplesIn, codeOf);
      console.log(`    ${samples.length} samples differ from today's`);
      const faults = await sampleFaults(samples);
      expectOnlyAccepted(faults.map(({ page, line, message }) => `${relative(root, page)}:${line}: ${message}`));
    }));

  it('compile: the type fixtures', () =>
    inProject((root) => {
      const files = releasedOnly(root, fixturesIn, (path) => readFileSync(path, 'utf8'));
      console.log(`    ${files.length} fixtures differ from today's`);
      // A fixture imports what its package has installed, and the tools that the workspace hoists.
      const lend = (from, to) => existsSync(to) || symlinkSync(join(repository, from), to, 'junction');
      lend('node_modules/expect-type', join(root, 'node_modules/expect-type'));
      for (const file of files) {
        const [release, , name] = relative(root, file).split(/[\\/]/);
        lend(`packages/${name}/node_modules`, join(root, release, 'packages', name, 'test/node_modules'));
        writeFileSync(join(root, release, 'packages', name, 'package.json'), '{ "type": "module" }');
      }
      // Each release is a program of its own, since fixtures add members to Needle's interfaces.
      for (const release of RELEASES.map((commit) => join(root, commit.slice(0, 7)))) {
        const own = files.filter((file) => file.startsWith(release));
        if (own.length === 0) continue;
        const project = join(release, 'tooling/tsconfig.compat.json');
        writeFileSync(project, JSON.stringify({ extends: './tsconfig.fixtures.json', include: own }));
        const tsc = join(repository, 'node_modules/typescript/bin/tsc');
        const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', project], { cwd: root, encoding: 'utf8' });
        const errors = stdout.replace(/\((\d+),\d+\):/g, ':$1:').trim();
        if (status !== 0) expectOnlyAccepted(errors.split(/\n(?! )/).map((error) => error || 'The compiler crashed.'));
      }
    }));
});
