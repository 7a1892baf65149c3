import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';

const checker = join(import.meta.dirname, '../docs/check.js');
const block = (opening, ...lines) => ['```' + opening, ...lines, '```'].join('\n');

const sound = [
  '# A `sound` page',
  '[here](#a-sound-page), [there](links.md#links), [elsewhere](https://example.com/none)',
  block('yaml file=app.yml', 'size: 3'),
  block('ts file=double.ts', 'export const double = (n: number) => 2 * n;'),
  block('ts', "import { readFileSync } from 'node:fs';", "import { double } from './double.js';", 'const n = 2;'),
  block(
    'ts continued',
    'await Promise.resolve({ n: double(n) }); // => { n: 4 }',
    "readFileSync('app.yml', 'utf8'); // => 'size: 3\\n'",
    "'a // => b'.length; // => 9",
  ),
  block('ts serves', 'setInterval(() => {}, 1000);', "console.log('Up');"),
].join('\n');

/** Each page has one fault, on its third line. */
const faulty = {
  types: [block('ts', '', "const n: number = 'one';"), 'TS2322'],
  value: [block('ts', '', '[1 + 1]; // => [3]'), 'Expected [ 3 ], got [ 2 ].'],
  quote: ['\n\n' + block('tsx from=sound.md', 'const n = 3;'), 'sound.md does not contain this block.'],
  caught: [block('ts', 'try {', '1; // => 2', '} catch {}'), 'Expected 2, got 1.'],
  unreached: [block('ts', 'const never = () => {', '1; // => 1', '};'), 'This assertion was never reached.'],
  stray: [block('ts', '', 'const n = 1; // => 1'), '"// => literal" must follow an expression statement'],
  crash: [block('ts', '', "throw new Error('boom');"), 'The sample failed:'],
  server: [
    block(
      'ts serves',
      '',
      "process.on('SIGTERM', () => { throw new Error('no clean end'); });",
      'setInterval(() => {}, 1000);',
      "console.log('Up');",
    ),
    'The sample failed:',
  ],
  outdated: [
    [
      block(
        'ts file=a.test.ts',
        "import { existsSync } from 'node:fs';",
        "if (existsSync('later.yml')) throw new Error('outdated');",
      ),
      block('yaml file=later.yml', 'a: 1'),
    ].join('\n'),
    'The sample failed:',
  ],
  language: [`\n\n${block('typescript', '1;')}`, 'A typescript block would go unchecked.'],
  flag: [`\n\n${block('ts skip', '1;')}`, 'Unknown flag "skip".'],
  orphan: [`\n\n${block('ts continued', '1;')}`, 'There is no block to continue.'],
  outside: [`\n\n${block('yaml file=../app.yml', 'a: 1')}`, `"../app.yml" is not in the sample's folder.`],
  links: ['# Links\nSee\n[this](none.md).', 'The link to none.md names no file.'],
  anchor: ['| a |\n| - |\n| [b](sound.md#none) |', 'The link to sound.md#none names no heading.'],
};

describe('the check of the manual', function () {
  this.timeout(120_000);
  let folder, outcome;

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'needle-pages-'));
    const pages = Object.entries({ sound: [sound], ...faulty }).map(([name, [text]]) => {
      writeFileSync(join(folder, `${name}.md`), text);
      return `${name}.md`;
    });
    outcome = spawnSync(process.execPath, [checker, ...pages], { cwd: folder, encoding: 'utf8' });
  });
  after(() => rmSync(folder, { recursive: true }));

  it('accepts files, continued blocks, servers, true assertions and working links', () => {
    expect(outcome.stderr).not.to.match(/^sound\.md/m);
    expect(outcome.stdout).to.include(`assertions: 6, faults: ${Object.keys(faulty).length}`);
  });

  for (const [name, [, message]] of Object.entries(faulty)) {
    it(`fails with the page, the line and: ${message}`, () => {
      expect(outcome.stderr).to.include(`${name}.md:3: ${message}`);
      expect(outcome.status).to.equal(1);
    });
  }
});
