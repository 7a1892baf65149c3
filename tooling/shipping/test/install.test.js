import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { npmInstall, pnpm, run } from '../commands.js';
import { allPrograms, compile, expectToPass, newProject } from '../project.js';
import { allTarballs, copyOfRepository, tarballOf } from '../scratch.js';

const OLDEST_TYPESCRIPT = '5.4';

/** Describes one way to install. `more` adds tests, and gets a function that gives the project's folder. */
function describeInstall(title, { install, programs, prefix }, more) {
  describe(title, () => {
    let project;
    before(() => install((project = newProject())));

    const passesAs = (options) => () => expectToPass(compile(project, programs, { prefix, ...options }), programs);
    it('works from import, typed under nodenext', passesAs({ type: 'module' }));
    it('works from require, typed under nodenext', passesAs({ type: 'commonjs' }));
    it('is typed under bundler resolution', passesAs({ resolution: 'bundler' }));
    more?.(() => project);
  });
}

function itInspects(projectOf, prefix) {
  it('has the command needle-inspect', () => {
    const source = `import { createRegistry } from '${prefix}core';
      export const registry = createRegistry().register('pool', () => 1).register('users', (c) => c.pool);`;
    writeFileSync(join(projectOf(), 'registry.mjs'), source);
    expect(run(projectOf(), 'node_modules/.bin/needle-inspect', 'graph', './registry.mjs')).to.include('users');
  });
}

const tarballs =
  (...names) =>
  (project) =>
    npmInstall(project, ...names.map(tarballOf));

const gitUrl = () => `git+${pathToFileURL(copyOfRepository())}`;

describeInstall('the tarball of core', { install: tarballs('core'), programs: ['core'] }, (projectOf) => {
  it('brings in no other package', () => {
    const installed = readdirSync(join(projectOf(), 'node_modules')).filter((name) => !name.startsWith('.'));
    expect(installed).to.eql(['@needle']);
  });
});

describeInstall('the tarballs of core, interceptors and logging', {
  install: tarballs('core', 'interceptors', 'logging'),
  programs: ['interceptors', 'logging'],
});

describeInstall('the tarballs of core and refresh', {
  install: tarballs('core', 'refresh'),
  programs: ['refresh', 'live-file'],
});

describeInstall(
  'all tarballs',
  { install: (project) => npmInstall(project, ...allTarballs()), programs: allPrograms },
  (projectOf) => {
    itInspects(projectOf, '@needle/');

    it(`is typed under TypeScript ${OLDEST_TYPESCRIPT}`, () => {
      const tools = newProject();
      npmInstall(tools, `typescript@${OLDEST_TYPESCRIPT}`);
      const compiler = join(tools, 'node_modules/typescript/bin/tsc');
      expectToPass(compile(projectOf(), allPrograms, { compiler }), allPrograms);
    });
  },
);

describeInstall('all tarballs, with pnpm', {
  install(project) {
    const overrides = ['interceptors', 'pipeline'].map((name) => [`@needle/${name}`, `file:${tarballOf(name)}`]);
    writeFileSync(join(project, 'pnpm-workspace.yaml'), JSON.stringify({ overrides: Object.fromEntries(overrides) }));
    pnpm(project, 'add', ...allTarballs());
  },
  programs: allPrograms,
});

describeInstall(
  'a git URL, with npm: the umbrella package',
  { install: (project) => npmInstall(project, gitUrl()), programs: allPrograms, prefix: 'needle-monorepo/' },
  (projectOf) => itInspects(projectOf, 'needle-monorepo/'),
);

describeInstall('a git URL, with pnpm: core', {
  install(project) {
    const url = gitUrl();
    const commit = run(project, 'git', 'ls-remote', url.slice('git+'.length), 'HEAD').split('\t')[0];
    const onlyBuiltDependencies = [`@needle/core@${url}#${commit}&path:packages/core`];
    writeFileSync(join(project, 'pnpm-workspace.yaml'), JSON.stringify({ onlyBuiltDependencies }));
    pnpm(project, 'add', `${url}#path:packages/core`);
  },
  programs: ['core'],
});
