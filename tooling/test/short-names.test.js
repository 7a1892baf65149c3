// The build renames these properties wherever they occur in core, so none may belong to an object that others see.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { INTERNAL_NAMES } from '../shipping/short-names.js';

const core = join(import.meta.dirname, '../../packages/core');
const isListed = (name) => INTERNAL_NAMES.includes(name);

function nodesOf(file) {
  const nodes = [file];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** Each place where the source reads or writes a property: its name, and the type that it is taken from. */
function propertiesIn(file, checker) {
  return nodesOf(file).flatMap((node) => {
    if (ts.isPropertyAccessExpression(node)) return [[node.name.text, checker.getTypeAtLocation(node.expression)]];
    if (!node.parent || !node.name) return [];
    const { text } = node.propertyName ?? node.name;
    if (ts.isObjectBindingPattern(node.parent)) return [[text, checker.getTypeAtLocation(node.parent)]];
    const expected = ts.isObjectLiteralExpression(node.parent) && checker.getContextualType(node.parent);
    return expected ? [[text, expected]] : [];
  });
}

describe("the property names that core's build shortens", () => {
  let checker, files;
  before(() => {
    const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(core, 'tsconfig.json'), {}, ts.sys);
    const program = ts.createProgram(fileNames, options);
    checker = program.getTypeChecker();
    files = fileNames.map((name) => program.getSourceFile(name));
  });

  it('are in no public declaration', () => {
    const members = readdirSync(join(core, 'dist'))
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => ts.createSourceFile(name, readFileSync(join(core, 'dist', name), 'utf8'), ts.ScriptTarget.Latest))
      .flatMap(nodesOf)
      .filter((node) => ts.isTypeElement(node) || ts.isClassElement(node))
      .map((node) => node.name?.text);
    expect(members).to.include('fullName');
    expect(members.filter(isListed)).to.eql([]);
  });

  it("are all in use, and never on an object of the language's or the host's", () => {
    const uses = files.flatMap((file) => propertiesIn(file, checker)).filter(([name]) => isListed(name));
    const isForeign = ([name, type]) =>
      checker
        .getApparentType(checker.getNonNullableType(type))
        .getProperty(name)
        ?.declarations?.some((declaration) => !files.includes(declaration.getSourceFile()));
    expect(uses.filter(isForeign).map(([name]) => name)).to.eql([]);
    expect(INTERNAL_NAMES.filter((name) => !uses.some(([used]) => used === name))).to.eql([]);
  });

  it('are never written as a string where a property is meant', () => {
    const keyIn = (node) =>
      ts.isElementAccessExpression(node)
        ? node.argumentExpression
        : node.operatorToken?.kind === ts.SyntaxKind.InKeyword && node.left;
    const keys = files.flatMap(nodesOf).flatMap((node) => keyIn(node) || []);
    const texts = keys.map((key) => checker.getTypeAtLocation(key)).flatMap((type) => type.types ?? type);
    expect(texts.map(({ value }) => value)).to.include('point');
    expect(texts.map(({ value }) => value).filter(isListed)).to.eql([]);
  });
});
