import { createRegistry } from '@needle/core';
import { on } from '@needle/core/plugin';
import { hot } from '@needle/dev';
import { expect } from 'chai';
import { until, useProjects, wiring } from './project.js';

const PAGE = `interface Unused {
  lines: 'that compile to nothing';
}
export function page(): string {
  return 'one';
}
`;

const FILES = {
  'page.ts': PAGE,
  'wiring.ts': wiring(
    `import { page } from './page.js';`,
    `container.register('pool', () => ({ isOpen: true }), { eager: true, dispose: (pool) => (pool.isOpen = false) });
container.registerAsync('page', async (c) => c.pool && page(), { healthCheck: (text) => text === 'sick' && Promise.reject(new Error('Unwell.')) });`,
  ),
};

const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('It resolved.'),
    (error) => error,
  );

describe('a save that cannot be applied', () => {
  const project = useProjects();

  it('names the saved file if no line is to blame, and is tried again after a change of configuration', async () => {
    const app = await project({
      'wiring.ts': wiring(
        '',
        `container.registerValue('address', 'wrong');
        container.registerAsync('page', async (c) => (c.address, 'one'));`,
      ),
    }).start();
    const error = await app.saveBroken({
      'wiring.ts': [`(c.address, 'one')`, `Promise.resolve(c.address).then(JSON.parse)`],
    });
    expect(error.message).to.match(/wiring\.ts: Could not build "page"/);
    await app.registry.replace('address', '"two"');
    await until(() => app.registry.page === 'two');
  });

  for (const [kind, files, place, reason] of [
    ['a syntax error', { 'page.ts': [`'one'`, `'two' +`] }, 'page.ts:5:17', /Unexpected token/],
    [
      'a factory that throws',
      { 'page.ts': [`return 'one'`, `throw new Error('No page.')`] },
      'page.ts:5:9',
      /No page\./,
    ],
    ['a module that throws', { 'page.ts': `${PAGE}JSON.parse('{');` }, 'page.ts:7:6', /JSON/],
    ['a missing export', { 'page.ts': ['page()', 'other()'] }, 'wiring.ts:1:', /"page.ts" has no export "page"/],
    ['a deleted file', { 'page.ts': null }, 'wiring.ts:1:', /Cannot find ".\/page.js"/],
    ['a missing package', { 'page.ts': `${PAGE}import 'not-installed';` }, 'page.ts:7:', /Cannot find "not-installed"/],
    [
      'a missing export of a package',
      { 'page.ts': `${PAGE}import { nothing } from 'node:fs'; nothing;` },
      'page.ts:7:',
      /nothing/,
    ],
    ['broken JSON', { 'page.ts': `${PAGE}import './a.json';`, 'a.json': '{\n"a": ,\n}' }, 'a.json:2:', /expected/i],
    [
      'broken CommonJS',
      { 'page.ts': `${PAGE}export { a } from './a.cjs';`, 'a.cjs': '\nexports.a = ;' },
      'a.cjs:2:',
      /Unexpected token/,
    ],
    [
      'a standard decorator',
      { 'page.ts': `${PAGE}class A { @page a() {} }` },
      'page.ts:7:11',
      /experimentalDecorators/,
    ],
    ['an unknown option', { 'wiring.ts': ['eager', 'eagre'] }, 'wiring.ts:3:', /unknown option "eagre"/],
    ['a removed service that is needed', { 'wiring.ts': [`'pool'`, `'other'`] }, '', /pool/],
    ['a failed health check', { 'page.ts': ['one', 'sick'] }, 'wiring.ts:4:', /"page".*Unwell/],
    [
      'a wiring without its hook',
      { 'wiring.ts': ['registerServices', 'wire'] },
      '',
      /must export registerServices\(container\). It exports wire/,
    ],
  ]) {
    it(`leaves the old code serving after ${kind}, and the next save recovers`, async () => {
      const app = await project(FILES).start();
      const { pool } = app.registry;
      const { message } = await app.saveBroken(files);
      expect(message)
        .to.match(reason)
        .and.to.include(place && app.path(place));
      expect(app.registry.page).to.equal('one');

      expect((await app.save({ ...FILES, 'page.ts': PAGE.replace('one', 'two') })).rebuilt).to.eql(['page']);
      expect(app.registry.page).to.equal('two');
      expect(app.registry.pool).to.equal(pool).and.to.eql({ isOpen: true });
    });
  }

  it('applies the good files of a refused save together with its repair', async () => {
    const app = await project(FILES).start();
    await app.saveBroken({ 'page.ts': ['one', 'two'], 'wiring.ts': ['export', 'exprot'] });
    expect((await app.save({ 'wiring.ts': FILES['wiring.ts'] })).files).to.have.length(2);
    expect(app.registry.page).to.equal('two');
  });

  it('is tried again when a file is saved unchanged', async () => {
    const app = await project(FILES).start();
    await app.saveBroken({ 'page.ts': [`'one'`, `process.env.NEEDLE_PAGE ?? 'sick'`] });
    process.env.NEEDLE_PAGE = 'two';
    await app.save({ 'wiring.ts': FILES['wiring.ts'] }).finally(() => delete process.env.NEEDLE_PAGE);
    expect(app.registry.page).to.equal('two');
  });

  it('is given up for the next one, if it hangs', async () => {
    const app = await project(FILES).start();
    app.write({ 'page.ts': [`return 'one'`, `process.emit('hanging'); return new Promise(() => {})`] });
    await new Promise((resolve) => process.once('hanging', resolve));
    app.write({ 'page.ts': PAGE.replace('one', 'two') });
    await until(() => app.registry.page === 'two');
  });

  it('is announced as a refresh, like one that is applied', async () => {
    const app = await project(FILES).start();
    const outcomes = [];
    on(app.registry, 'operation', (operation) => {
      const { kind, run } = operation;
      operation.run = () =>
        run().then(
          (result) => (outcomes.push(kind), result),
          (error) => (outcomes.push(`failed ${kind}`), Promise.reject(error)),
        );
    });
    await app.saveBroken({ 'page.ts': 'export {' });
    await app.saveBroken({ 'page.ts': PAGE.replace('one', 'sick') });
    await app.save({ 'page.ts': PAGE.replace('one', 'two') });
    expect(outcomes).to.eql(['failed refresh', 'failed refresh', 'refresh']);
  });
});

describe('a stack trace', () => {
  const project = useProjects();

  it('names the line that a kept service has now', async () => {
    const app = await project({
      'wiring.ts': `type Gone = 1;\nconst fail = (): Error => new Error();\n${wiring('', `container.register('fail', () => fail);`)}`,
    }).start();
    const { fail } = app.registry;
    expect(fail().stack).to.include(`(${app.path('wiring.ts')}:2:27)`);
    await app.save({ 'wiring.ts': ['type Gone = 1;', 'export const a = 1;\n\nexport const b = 2;'] });
    expect(app.registry.fail).to.equal(fail);
    expect(fail().stack).to.include(`(${app.path('wiring.ts')}:4:27)`);
  });
});

describe('a save that needs a restart', () => {
  const project = useProjects();
  const withPlugin = (plugin) => ({
    ...FILES,
    'wiring.ts': `import { lifecycles } from '@needle/pipeline'; import { refresh } from '@needle/refresh'; import { on } from '@needle/core/plugin';\n${FILES['wiring.ts'].replace('container.register', `${plugin};\n$&`)}`,
  });
  const LISTENING = `container.use(refresh({ onError: (error) => console.log(error) }))`;

  for (const [before, after, reason] of [
    ['', 'container.use(lifecycles())', /the plugin "lifecycles" is new/],
    ['container.use(lifecycles())', '', /the plugin "lifecycles" has gone/],
    [LISTENING, LISTENING.replace('log', 'warn'), /the plugin "refresh" has changed/],
    ['', `on(container, 'built', () => {})`, /listen|plugin/],
  ]) {
    it(`closes the registry and starts another, saying ${reason}`, async () => {
      const app = await project(withPlugin(before)).start();
      const { registry } = app;
      const { pool } = registry;
      expect((await app.save(withPlugin(after))).restarted).to.match(reason);
      expect(app.registry).to.not.equal(registry);
      expect([pool.isOpen, app.registry.pool.isOpen]).to.eql([false, true]);
    });
  }

  it('is not needed for a plugin whose options have the same functions', async () => {
    const app = await project(withPlugin(LISTENING)).start();
    expect(await app.save({ 'wiring.ts': ['sick', 'ill'] })).to.not.have.property('restarted');
  });

  it('is needed when a module changes a global as it loads', async () => {
    const app = await project({
      ...FILES,
      'page.ts': `process.env.NEEDLE_PAGE = 'one';\nexport const page = () => process.env.NEEDLE_PAGE;`,
    }).start();
    expect((await app.save({ 'page.ts': ['one', 'two'] })).restarted).to.match(/page.ts:1:1 changes a global/);
    expect(app.registry.page).to.equal('two');
    delete process.env.NEEDLE_PAGE;
  });

  it('is needed when a module calls a function that sets a package up', async () => {
    const app = await project({
      ...FILES,
      'node_modules/locale/index.js': 'let name; exports.use = (next) => (name = next); exports.current = () => name;',
      'page.ts': `import locale from 'locale';\nconst setUp = () => { locale.use('one'); };\nsetUp();\nexport const page = () => locale.current();`,
    }).start();
    expect((await app.save({ 'page.ts': ['one', 'two'] })).restarted).to.match(
      /page.ts:3:1 changes a global or a package/,
    );
    expect(app.registry.page).to.equal('two');
  });

  it('is needed when the wiring changes an environment variable', async () => {
    const app = await project({
      ...withPlugin(`process.env.NEEDLE_PAGE = 'one'`),
      'page.ts': 'export const page = () => process.env.NEEDLE_PAGE;',
    }).start();
    expect(await app.save({ 'wiring.ts': ['Unwell', 'Ill'] })).to.not.have.property('restarted');
    expect((await app.save({ 'wiring.ts': [`'one'`, `'two'`] })).restarted).to.include('process.env.NEEDLE_PAGE');
    expect(app.registry.page).to.equal('two');
    delete process.env.NEEDLE_PAGE;
  });

  it('starts the old code again if the new does not start', async () => {
    const app = await project(withPlugin('')).start();
    await app.saveBroken({ ...withPlugin('container.use(lifecycles())'), 'page.ts': ['one', 'sick'] });
    expect([app.registry.page, app.registry.pool.isOpen]).to.eql(['one', true]);
    expect(await app.save({ 'page.ts': ['sick', 'two'] })).to.have.property('restarted');
    expect(app.registry.page).to.equal('two');
  });
});

describe('hot', () => {
  const project = useProjects();

  it('rejects with the place of an error in the first start', async () => {
    const app = project({ ...FILES, 'page.ts': PAGE.replace(`return 'one'`, `throw new Error('No page.')`) });
    const error = await rejectionOf(app.start());
    expect(error.code).to.equal('BUILD_FAILED');
    for (const text of [error.message, error.stack.split('\n')[1]]) expect(text).to.include(app.path('page.ts:5:9'));
  });

  it('refuses a wrong path or option', async () => {
    const calls = [
      [[], /takes the path/],
      [[createRegistry()], /takes the path/],
      [['nowhere.ts'], /There is no file .*nowhere.ts/],
      [['a.ts', { onreload() {} }], /no option "onreload"/],
    ];
    for (const [args, reason] of calls) {
      const { code, message } = await rejectionOf(hot(...args));
      expect(`${code} ${message}`).to.match(reason).and.to.include('INVALID_CONFIGURATION');
    }
  });

  it('disposes the registry on close(), and then follows nothing', async () => {
    const app = await project(FILES).start();
    const { pool } = app.registry;
    await app.app.close();
    app.write({ 'page.ts': ['one', 'two'] });
    await app.app.settled();
    expect([pool.isOpen, app.reloads, app.errors]).to.eql([false, [], []]);
  });
});
