// A library that is compiled with `declaration: true` must be able to export whatever a public function returns.
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { withParent } from '../../docs/folders.js';
import { publicPackages, repository } from '../../shipping/packages.js';
import { emptyFolder } from '../../shipping/scratch.js';
import { entryPoints } from '../public-api.js';

const options = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(repository, 'node_modules/@types')],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};

/** The packages are copied, not linked: the compiler can name any file of a linked package, and would find no fault. */
function projectWithPackages() {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const { folder, manifest } of publicPackages()) {
    const installed = join(project, 'node_modules', manifest.name);
    for (const part of ['package.json', 'dist']) cpSync(join(folder, part), join(installed, part), { recursive: true });
    const others = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    for (const name of others.flatMap((other) => (other.startsWith('@needle/') ? [] : [other, `@types/${other}`]))) {
      const [from, to] = [folder, project].map((base) => join(base, 'node_modules', name));
      if (existsSync(from) && !existsSync(to)) symlinkSync(from, withParent(to), 'junction');
    }
  }
  return project;
}

const host = ts.createCompilerHost(options);
const parsed = new Map();
const { getSourceFile } = host;
host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, getSourceFile(file, ...rest)).get(file);

/** Compiles one file alone, since another file's imports would let the compiler name more types than a user's can. */
function errorsIn(file) {
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const diagnostics = [...program.getSemanticDiagnostics(source), ...program.emit(source).diagnostics];
  return ts.formatDiagnostics([...program.getSyntacticDiagnostics(source), ...diagnostics], host);
}

/** The names that are called in the file's exports. */
function callsIn(text) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) names.add(node.expression.text);
    ts.forEachChild(node, visit);
  };
  const { statements } = ts.createSourceFile('results.ts', text, ts.ScriptTarget.Latest);
  statements.filter(({ modifiers }) => modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword).forEach(visit);
  return names;
}

describe('a program that emits declarations', () => {
  let project;
  before(() => (project = projectWithPackages()));

  it("can give an option of core's another type, for its own plugin", () => {
    const file = join(project, 'own-option.ts');
    cpSync(join(import.meta.dirname, '../own-option.ts'), file);
    const program = ts.createProgram([file], { ...options, types: [], skipLibCheck: false, skipDefaultLibCheck: true });
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).to.equal('');
  });

  for (const { specifier, functions } of entryPoints) {
    const name = specifier.replace('@needle/', '').replace('/', '-');

    it(`can export the result of each function of ${specifier}`, () => {
      const path = join(import.meta.dirname, '../results', `${name}.ts`);
      const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
      const called = callsIn(text);
      const uncovered = functions.filter((each) => !called.has(each));
      if (uncovered.length > 0) expect.fail(`Export a result of ${uncovered.join(', ')} from ${path}`);

      writeFileSync(join(project, `${name}.ts`), text);
      const errors = errorsIn(join(project, `${name}.ts`));
      if (errors) expect.fail(errors);
      // Under this name, `skipLibCheck` does not pass over what was emitted.
      cpSync(join(project, `${name}.d.ts`), join(project, `${name}.emitted.ts`));
      const invalid = errorsIn(join(project, `${name}.emitted.ts`));
      if (invalid) expect.fail(invalid);
    });
  }
});
