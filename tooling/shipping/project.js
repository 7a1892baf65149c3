import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { run } from './commands.js';
import { repository } from './packages.js';
import { emptyFolder } from './scratch.js';

/** The programs, in programs/, that need nothing of Node. */
export const portablePrograms = ['core', 'interceptors', 'deferred', 'refresh'];
export const allPrograms = [...portablePrograms, 'threads', 'logging', 'live-file', 'extras'];

const workspaceCompiler = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

/** A user's project with nothing installed yet. */
export function newProject() {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "name": "application", "private": true }');
  return project;
}

/**
 * Compiles programs in a project, with `skipLibCheck` off. Gives the path of a `main.js` that runs them in turn and
 * prints the name of each that has passed. Portable programs are compiled without Node's types.
 */
export function compile(project, programs, options = {}) {
  const { type = 'module', resolution = 'nodenext', prefix = '@needle/', compiler = workspaceCompiler } = options;
  const folder = join(project, `${type}-${resolution}`);
  const write = (file, text) => writeFileSync(join(folder, file), text);
  mkdirSync(folder, { recursive: true });

  for (const name of [...programs, 'same']) {
    const source = readFileSync(join(import.meta.dirname, 'programs', `${name}.ts`), 'utf8');
    write(`${name}.ts`, source.replaceAll("'@needle/", `'${prefix}`));
  }
  const imports = programs.map((name, index) => `import { run as run${index} } from './${name}.js';`);
  const calls = programs.map((name, index) => `await run${index}(); console.log('${name}');`);
  write('main.ts', [...imports, 'export const finished = (async () => {', ...calls, '})();'].join('\n'));

  const isPortable = programs.every((name) => portablePrograms.includes(name));
  const compilerOptions = {
    target: 'ES2022',
    module: resolution === 'bundler' ? 'ESNext' : resolution,
    moduleResolution: resolution,
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    lib: isPortable ? ['ES2022', 'DOM'] : ['ES2022'],
    types: isPortable ? [] : ['node'],
    typeRoots: [join(repository, 'node_modules/@types')],
  };
  write('package.json', JSON.stringify({ type }));
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  run(folder, process.execPath, compiler);
  return join(folder, 'main.js');
}

/** Runs what `compile` gave, in an empty folder, and expects every program to pass. */
export function expectToPass(main, programs, command = [process.execPath]) {
  expect(
    run(emptyFolder(), ...command, main)
      .trim()
      .split('\n'),
  ).to.eql(programs);
}
