import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { npmInstall, run } from '../commands.js';
import { repository } from '../packages.js';
import { compilerOptionsFor, folderWith } from '../project.js';
import { emptyFolder, newProject, tarballOf } from '../scratch.js';
import { compilerOf, TYPESCRIPT } from '../tools.js';

const example = join(repository, 'examples/jobs-library');

const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => [file, readFileSync(join(folder, file), 'utf8')]);

describe('the jobs library, packed and installed', () => {
  let project;
  before(() => {
    const vendor = emptyFolder();

    run(example, 'npm', 'pack', '--ignore-scripts', '--pack-destination', vendor);
    project = newProject();
    npmInstall(project, join(vendor, readdirSync(vendor)[0]), tarballOf('core'), tarballOf('refresh'));
  });

  /** Compiles the example's application, with some more files, and returns its folder. */
  function compile(version, more) {
    const compilerOptions = { ...compilerOptionsFor(['live-file']), module: 'NodeNext', skipLibCheck: true };
    const folder = folderWith(project, {
      ...Object.fromEntries(filesIn(join(example, 'application'), '.ts')),
      ...more,
      'package.json': { type: 'module' },
      'tsconfig.json': { compilerOptions: { ...compilerOptions, declaration: true } },
    });
    run(folder, compilerOf(version));
    return folder;
  }

  it('imports only its own files', () => {
    const files = filesIn(join(project, 'node_modules/needle-example-jobs/dist'), 's');
    const specifiers = files.flatMap(([, text]) => [...text.matchAll(/(?:from |import\()'(.*?)'/g)].map((m) => m[1]));
    expect([...new Set(specifiers)]).to.have.members(['./backlog.js', './types.js', './worker.js']);
  });

  for (const version of [TYPESCRIPT.oldest, TYPESCRIPT.newest]) {
    it(`is mounted twice, takes handlers and follows a file, with TypeScript ${version}`, () => {
      expect(run(compile(version), process.execPath, 'main.js').trim().split('\n')).to.eql([
        'Welcome, Ada',
        'Charged 250 cents',
        'Rebuilt: config, bulk.worker',
        'Your week, Ada',
      ]);
    });

    it(`has TypeScript ${version} name a private service and a missing one`, () => {
      const mistakes = `import { createRegistry, mount } from '@needle/core';
        import { jobs } from 'needle-example-jobs';
        import { createApplication } from './registry.js';
        createApplication('jobs.json').bulk.backlog;
        createRegistry().use(mount('bulk', jobs, { with: { handlers: () => [], hooks: () => null! } }));`;
      expect(() => compile(version, { 'mistakes.ts': mistakes })).to.throw(
        /Property 'backlog' does not exist.*this library needs options/s,
      );
    });
  }
});
