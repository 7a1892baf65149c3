// The editor shows a function's TSDoc, so each has an example, and each `ts` example compiles.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import ts from 'typescript';
import { compile } from '../../docs/compile.js';
import { inProject, layOut } from '../../docs/folders.js';
import { entryPoints } from '../public-api.js';

const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  options,
);
const checker = program.getTypeChecker();

/** The symbols that an entry point exports, by name. */
function exportsOf({ types }) {
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  const symbols = module ? checker.getExportsOfModule(module) : [];
  return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]));
}

const hasExample = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'example');
const ownFiles = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));

/** An example need not import Needle's names: this imports those that it mentions and does not declare. */
function withImports(code) {
  const { statements } = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const imported = statements.filter(ts.isImportDeclaration).map(({ pos, end }) => code.slice(pos, end));
  const declared = [...code.matchAll(/(?:const|let|class|function|interface|type) (?:\{[^}]*\}|\w+)/g)];
  const taken = new Set([...imported, ...declared].join(' ').match(/\w+/g));
  const mentioned = new Set(code.match(/\w+/g));
  const imports = entryPoints.flatMap((entry) =>
    [...exportsOf(entry).keys()]
      .filter((name) => mentioned.has(name) && !taken.has(name) && taken.add(name))
      .map((name) => `import { ${name} } from '${entry.specifier}';`),
  );
  return `${imports.join('')}${code}\nexport {};`;
}

function examplesIn({ fileName }) {
  const comments = readFileSync(fileName, 'utf8').replace(/^ *\* ?/gm, '');
  return [...comments.matchAll(/^@example\b.*\n```ts\n([^]*?)^```/gm)].map(([, code]) => ({
    code,
    files: new Map([['example.ts', withImports(code)]]),
  }));
}

describe('the TSDoc', () => {
  for (const entry of entryPoints) {
    it(`has an example for each function of ${entry.specifier}`, () => {
      const symbols = exportsOf(entry);
      const lacking = entry.functions.filter((name) => !symbols.get(name).declarations.some(hasExample));
      if (lacking.length > 0) expect.fail(`Add an @example to ${lacking.join(', ')}.`);
    });
  }

  it('has an example for each method of a container', () => {
    const methods = ownFiles
      .flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration))
      .filter(({ name }) => /^ContainerMembers$|Methods$/.test(name.text))
      .flatMap(({ members }) => members.filter(ts.isMethodSignature));
    const namesOf = (nodes) => nodes.map(({ name }) => name.text);
    const covered = namesOf(methods.filter(hasExample));
    expect(covered).to.include('register');
    const lacking = new Set(namesOf(methods).filter((name) => !covered.includes(name)));
    if (lacking.size > 0) expect.fail(`Add an @example to ${[...lacking].join(', ')}.`);
  });

  it('has `ts` examples that compile', () =>
    inProject((root) => {
      const examples = ownFiles.flatMap(examplesIn);
      expect(examples).to.have.length.above(entryPoints.length);
      const faults = compile(layOut(examples, root), root);
      const lines = faults.map(({ sample, line, message }) => `${sample.code.split('\n')[line - 1]}\n  ${message}`);
      if (lines.length > 0) expect.fail(lines.join('\n'));
    }));
});
