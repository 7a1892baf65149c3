import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { npmInstall, pnpm, run } from '../commands.js';
import { manifestOf, repository } from '../packages.js';
import { allPrograms, compile, expectToPass, folderWith, optionalPrograms, RESOLUTIONS, sourceOf } from '../project.js';
import { RUNNERS } from '../runners.js';
import { allTarballs, copyOfRepository, newProject, tarballOf } from '../scratch.js';
import { TYPESCRIPT } from '../tools.js';

const { oldest, lastWithNode10, newest } = TYPESCRIPT;
const USUAL_SETTINGS = ['nodenext', 'bundler'].map((resolution) => ({ resolution, version: newest }));
const ALL_SETTINGS = Object.keys(RESOLUTIONS).flatMap((resolution) =>
  [oldest, resolution === 'node10' ? lastWithNode10 : newest].map((version) => ({ resolution, version })),
);

/** Describes one way to install. `more` adds tests, and gets a function that gives the project's folder. */
function describeInstall(title, { install, programs, prefix = '@needle/', settings = USUAL_SETTINGS }, more) {
  describe(title, () => {
    let project;
    before(() => install((project = newProject())));

    for (const { resolution, version } of settings) {
      it(`compiles under ${resolution} with TypeScript ${version}, and runs`, () => {
        expectToPass(compile(project, programs, { prefix, resolution, version }), programs);
      });
    }
    more?.(() => project, prefix);
  });
}

function itServesEveryTool(projectOf, prefix) {
  for (const [name, runTests] of Object.entries(RUNNERS)) {
    it(`runs in ${name}`, () => {
      const report = JSON.parse(runTests(projectOf(), allPrograms, prefix));
      expect(report).to.include({ success: true, numPassedTests: allPrograms.length });
    });
  }

  const printedBy = (file, ...flags) =>
    run(folderWith(projectOf(), { [file]: sourceOf(file, prefix) }), process.execPath, ...flags, file);
  // Node then gives `require` the CommonJS build.
  const TWO_BUILDS = '--no-experimental-require-module';

  it('gives require and import one copy, wherever Node can', () => {
    expect([printedBy('one-copy.cjs'), printedBy('one-copy.cjs', TWO_BUILDS)]).to.eql(['one copy\n', 'two copies\n']);
  });

  it('has two builds that act as one in a program that loads both', () => {
    expect(printedBy('both-builds.cjs', TWO_BUILDS)).to.equal('as one\n');
  });

  it('has the command needle-inspect', () => {
    const source = `import { createRegistry } from '${prefix}core';
      export const registry = createRegistry().register('pool', () => 1).register('users', (c) => c.pool);`;
    writeFileSync(join(projectOf(), 'registry.mjs'), source);
    expect(run(projectOf(), 'node_modules/.bin/needle-inspect', 'graph', './registry.mjs')).to.include('users');
  });
}

/** Comes last among a project's tests, since it installs more. `install` adds what the manual says to add. */
function itTakesTheOptionalPackages(projectOf, prefix, install) {
  it('brings in neither Vite nor React', () => {
    expect(['vite', 'react'].filter((name) => existsSync(join(projectOf(), 'node_modules', name)))).to.eql([]);
  });

  describe('with dev and react added', () => {
    before(() => install(projectOf(), 'react', 'react-dom', '@types/react', '@types/react-dom'));

    for (const version of [oldest, newest]) {
      it(`compiles with TypeScript ${version}, and runs from import and require`, () => {
        expectToPass(compile(projectOf(), optionalPrograms, { prefix, version }), optionalPrograms);
      });
    }

    it('has the command needle-dev', () => {
      expect(run(projectOf(), 'node_modules/.bin/needle-dev', '--help')).to.include('needle-dev');
    });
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
  { install: (project) => npmInstall(project, ...allTarballs()), programs: allPrograms, settings: ALL_SETTINGS },
  (projectOf, prefix) => {
    itServesEveryTool(projectOf, prefix);
    itTakesTheOptionalPackages(projectOf, prefix, (...args) =>
      npmInstall(...args, tarballOf('dev'), tarballOf('react')),
    );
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
  {
    install: (project) => npmInstall(project, gitUrl()),
    programs: allPrograms,
    prefix: 'needle-monorepo/',
    settings: ALL_SETTINGS,
  },
  (projectOf, prefix) => {
    itServesEveryTool(projectOf, prefix);
    const needs = Object.entries(manifestOf(join(repository, 'packages/dev')).dependencies).map((need) =>
      need.join('@'),
    );
    itTakesTheOptionalPackages(projectOf, prefix, (...args) => npmInstall(...args, ...needs));
  },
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
