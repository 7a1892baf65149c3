import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { run } from './commands.js';
import { repository } from './packages.js';
import { emptyFolder } from './scratch.js';
import { compilerOf, TYPESCRIPT } from './tools.js';

/** The programs, in programs/, that need nothing of Node. */
export const portablePrograms = ['core', 'interceptors', 'deferred', 'refresh', 'inject'];
export const allPrograms = [...portablePrograms, 'threads', 'logging', 'live-file', 'extras'];
/** Those that need `@needle/dev` or `@needle/react`. */
export const optionalPrograms = ['dev', 'react'];

/** For each `moduleResolution`, the `module` that goes with it, and the types of package that it can compile. */
export const RESOLUTIONS = {
  node10: { module: 'CommonJS', types: ['commonjs'] },
  node16: { module: 'Node16', types: ['module', 'commonjs'] },
  nodenext: { module: 'NodeNext', types: ['module', 'commonjs'] },
  bundler: { module: 'ESNext', types: ['module'] },
};

/** The text of a file in programs/, for a project that imports Needle by this prefix. */
export const sourceOf = (file, prefix = '@needle/') =>
  readFileSync(join(import.meta.dirname, 'programs', file), 'utf8').replace(/(?<=['`])@needle\//g, prefix);

/** Makes a folder in a project, with these files. */
export function folderWith(project, files) {
  const folder = mkdtempSync(join(project, 'source-'));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(join(folder, file, '..'), { recursive: true });
    writeFileSync(join(folder, file), typeof text === 'string' ? text : JSON.stringify(text));
  }
  return folder;
}

/** The programs, and a `main.ts` that runs them in turn and prints the name of each that has passed. */
export function filesOf(programs, prefix) {
  const imports = programs.map((name, index) => `import { run as run${index} } from './${name}.js';`);
  const calls = programs.map((name, index) => `await run${index}(); console.log('${name}');`);
  return {
    ...Object.fromEntries([...programs, 'same'].map((name) => [`${name}.ts`, sourceOf(`${name}.ts`, prefix)])),
    'main.ts': [...imports, 'export const finished = (async () => {', ...calls, '})();'].join('\n'),
  };
}

/** Strict, with `skipLibCheck` off. Portable programs are compiled without Node's types. */
export function compilerOptionsFor(programs) {
  const isPortable = programs.every((name) => portablePrograms.includes(name));
  return {
    target: 'ES2022',
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    lib: isPortable ? ['ES2022', 'DOM'] : ['ES2022'],
    types: isPortable ? [] : ['node'],
    typeRoots: [join(repository, 'node_modules/@types')],
  };
}

/** Compiles programs in a project. Gives the path of `main.js` by the type of package: `module`, `commonjs` or both. */
export function compile(project, programs, { resolution = 'nodenext', prefix, version = TYPESCRIPT.newest } = {}) {
  const { module, types } = RESOLUTIONS[resolution];
  const compilerOptions = { ...compilerOptionsFor(programs), module, moduleResolution: resolution };
  if (version === TYPESCRIPT.lastWithNode10) compilerOptions.ignoreDeprecations = version;
  const files = types.flatMap((type) =>
    Object.entries({ ...filesOf(programs, prefix), 'package.json': { type } }).map(([file, text]) => [
      `${type}/${file}`,
      text,
    ]),
  );
  const folder = folderWith(project, { ...Object.fromEntries(files), 'tsconfig.json': { compilerOptions } });
  run(folder, compilerOf(version));
  return Object.fromEntries(types.map((type) => [type, join(folder, type, 'main.js')]));
}

/** Runs all that `compile` gave, each in an empty folder, and expects every program to pass. */
export function expectToPass(compiled, programs, command = [process.execPath]) {
  for (const [type, main] of Object.entries(compiled)) {
    const printed = run(emptyFolder(), ...command, main);
    expect(printed.trim().split('\n'), type).to.eql(programs);
  }
}
