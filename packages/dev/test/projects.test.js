import { cpSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { expect } from 'chai';
import { until, useProjects, wiring } from './project.js';

/** A wiring whose service `answer` has the value of an expression, beside a pool that no test edits. */
const answering = (head, expression) =>
  wiring(
    head,
    `container.register('pool', () => ({}), { eager: true }).registerAsync('answer', async () => ${expression});`,
  );

const SIMPLE = {
  'src/text.ts': `export const text = 'one';`,
  'wiring.ts': answering(`import { text } from './src/text';`, 'text'),
};

describe('a project as people write one', () => {
  const project = useProjects();

  /** Expects the answer `one`, and `two` after the edit, which must rebuild nothing else. */
  async function expectFollowed(files, edit) {
    const app = await project(files).start();
    expect(app.registry.answer).to.equal('one');
    expect((await app.save(edit)).rebuilt).to.eql(['answer']);
    expect(app.registry.answer).to.equal('two');
  }

  const paths = (folder) => `{ /* A comment. */ "compilerOptions": { "paths": { "@app/*": ["./${folder}/*"] } } }`;
  const aliased = {
    ...SIMPLE,
    'tsconfig.json': paths('src'),
    'wiring.ts': answering(`import { text } from '@app/text.js';`, 'text'),
  };

  it('follows the paths of tsconfig.json', () => expectFollowed(aliased, { 'src/text.ts': ['one', 'two'] }));

  it('follows a change to tsconfig.json, through extends', () =>
    expectFollowed(
      {
        ...aliased,
        'tsconfig.json': '{ "extends": "./base" }',
        'base.json': paths('src'),
        'lib/text.ts': `export const text = 'two';`,
      },
      { 'base.json': paths('lib') },
    ));

  it('follows the imports of package.json', () =>
    expectFollowed(
      {
        ...SIMPLE,
        'package.json': '{ "type": "module", "imports": { "#src/*": "./src/*.ts" } }',
        'wiring.ts': answering(`import { text } from '#src/text';`, 'text'),
      },
      { 'src/text.ts': ['one', 'two'] },
    ));

  it('follows a JSON file, key by key', () =>
    expectFollowed(
      {
        'data.json': '{ "text": "one", "pool": { "size": 4 } }',
        'wiring.ts': answering(`import data from './data.json' with { type: 'json' };`, 'data.text').replace(
          '({})',
          '({ size: data.pool.size })',
        ),
      },
      { 'data.json': ['one', 'two'] },
    ));

  it('follows enums, parameter properties and experimental decorators', () =>
    expectFollowed(
      {
        'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
        'page.ts': `enum Text { First = 'one' }
          const titled = (title: string) => (Class: any) => { Class.title = title; };
          @titled(Text.First) export class Page { constructor(readonly size: number) {} }`,
        'wiring.ts': answering(`import { Page } from './page.js';`, 'Page.title'),
      },
      { 'page.ts': ['one', 'two'] },
    ));

  it('follows modules that import each other', () =>
    expectFollowed(
      {
        'a.ts': `import { b } from './b.js'; export function a(again: boolean) { return again ? b() : 'one'; }`,
        'b.ts': `import { a } from './a.js'; export const b = () => a(false);`,
        'wiring.ts': answering(`import { a } from './a.js';`, 'a(true)'),
      },
      { 'a.ts': ['one', 'two'] },
    ));

  for (const specifier of [
    `'./src/text.js'`,
    '`./src/${name}.ts`',
    `['./src', name].join('/')`,
    `new URL('src/text.ts', import.meta.url)`,
  ]) {
    it(`follows import(${specifier})`, () =>
      expectFollowed(
        { ...SIMPLE, 'wiring.ts': answering(`const name = 'text';`, `(await import(${specifier})).text`) },
        { 'src/text.ts': ['one', 'two'] },
      ));
  }

  it('follows a file that is read beside its module', () =>
    expectFollowed(
      {
        'style.css': 'one',
        'wiring.ts': answering(
          `import { readFileSync } from 'node:fs'; const style = readFileSync(new URL('style.css', import.meta.url), 'utf8');`,
          'style',
        ),
      },
      { 'style.css': 'two' },
    ));

  for (const [how, head] of [
    ['imported', `import { text } from './legacy.cjs';`],
    [
      'required',
      `import { createRequire } from 'node:module'; const { text } = createRequire(import.meta.url)('./legacy.cjs');`,
    ],
    ['required as TypeScript allows', `const { text } = require(__dirname + '/legacy.cjs');`],
  ]) {
    it(`follows CommonJS files that are ${how}`, () =>
      expectFollowed(
        {
          'inner.cjs': `module.exports = 'one';`,
          'legacy.cjs': `exports.text = require('./inner.cjs');`,
          'wiring.ts': answering(head, 'text'),
        },
        { 'inner.cjs': ['one', 'two'] },
      ));
  }

  it('leaves CommonJS and native packages to Node, which loads each once', async () => {
    const app = project({
      'node_modules/legacy/package.json': '{ "name": "legacy" }',
      'node_modules/legacy/index.js': 'exports.loaded = Math.random();',
      'wiring.ts': answering(
        `import legacy, { loaded } from 'legacy'; import { transform } from 'lightningcss';`,
        `[legacy.loaded, loaded, String(transform({ code: Buffer.from('a { color: red }'), minify: true }).code)]`,
      ),
    });
    const native = createRequire(import.meta.resolve('vite')).resolve('lightningcss');
    symlinkSync(dirname(dirname(native)), app.path('node_modules/lightningcss'));
    const [loaded] = (await app.start()).registry.answer;
    await app.save({ 'wiring.ts': ['red', 'tan'] });
    expect(app.registry.answer).to.eql([loaded, loaded, 'a{color:tan}']);
  });

  it('shows CommonJS packages as require does, in a project that is not of ES modules', () =>
    expectFollowed(
      {
        'package.json': '{}',
        'node_modules/computed/index.js': `module.exports = { ['sa' + 'me']: (text) => text };`,
        'node_modules/compiled/index.js': 'exports.__esModule = true; exports.default = (text) => text;',
        'wiring.ts': answering(
          `import { same } from 'computed'; import compiled from 'compiled';`,
          `compiled(same('one'))`,
        ),
      },
      { 'wiring.ts': ['one', 'two'] },
    ));

  it('lets a module pass a type on without saying that it is one', () =>
    expectFollowed(
      {
        ...SIMPLE,
        'src/types.ts': 'export type Text = string;',
        'src/text.ts': `export { Text } from './types';\n${SIMPLE['src/text.ts']}`,
      },
      { 'src/text.ts': ['one', 'two'] },
    ));

  it('follows a linked package of TypeScript', async () => {
    const library = project({
      'package.json': '{ "name": "shared", "exports": "./index.ts" }',
      'index.ts': SIMPLE['src/text.ts'],
    });
    const app = project({ 'wiring.ts': answering(`import { text } from 'shared';`, 'text') });
    symlinkSync(library.folder, app.path('node_modules/shared'));
    await app.start();
    library.write({ 'index.ts': ['one', 'two'] });
    expect((await app.save({})).rebuilt).to.eql(['answer']);
    expect(app.registry.answer).to.equal('two');
  });

  it('follows a TypeScript file, and not what was compiled beside it', () =>
    expectFollowed({ ...SIMPLE, 'src/text.js': `export const text = 'old';` }, { 'src/text.ts': ['one', 'two'] }));

  it('follows a file that becomes a folder', () =>
    expectFollowed(SIMPLE, { 'src/text.ts': null, 'src/text/index.ts': `export const text = 'two';` }));

  it('leaves NODE_ENV as it is', async () => {
    const mode = process.env.NODE_ENV;
    const app = await project({ 'wiring.ts': answering('', '[process.env.NODE_ENV]') }).start();
    expect(app.registry.answer).to.eql([mode]);
  });

  describe('without a call of settled()', () => {
    const save = {
      'in place': (file, text) => writeFileSync(file, text),
      'by renaming a new file over the old': (file, text) => (
        writeFileSync(`${file}.tmp`, text),
        renameSync(`${file}.tmp`, file)
      ),
      'by moving the old file away first': (file, text) => (
        renameSync(file, `${file}~`),
        writeFileSync(file, text),
        rmSync(`${file}~`)
      ),
      'by replacing its folder': (file, text) => (
        rmSync(dirname(file), { recursive: true }),
        mkdirSync(dirname(file)),
        writeFileSync(file, text)
      ),
    };
    for (const [how, write] of Object.entries(save)) {
      it(`notices each save of an editor that saves ${how}`, async () => {
        const app = await project(SIMPLE).start();
        for (const text of ['two', 'six', 'ten']) {
          write(app.path('src/text.ts'), `export const text = '${text}';`);
          await until(() => app.registry.answer === text);
        }
        expect(app.errors).to.eql([]);
      });
    }

    it('recovers when a missing file appears in a new folder, and reports it once', async () => {
      const app = await project(SIMPLE).start();
      await app.saveBroken({ 'wiring.ts': ['./src/text', './lib/deep/text'] });
      app.write({ 'lib/deep/other.ts': '' });
      await app.app.settled();
      app.write({ 'lib/deep/text.ts': `export const text = 'two';` });
      await until(() => app.registry.answer === 'two');
      expect(app.errors).to.eql([]);
    });
  });

  it('says nothing of files that the program does not use, or that were saved unchanged', async () => {
    const app = await project(SIMPLE).start();
    cpSync(app.path('src/text.ts'), app.path('src/copy.ts'));
    app.write({ ...SIMPLE, 'app.log': 'A line.' });
    await app.app.settled();
    expect([app.reloads, app.errors]).to.eql([[], []]);
  });
});
