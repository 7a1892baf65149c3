import type { AwaitExpression, CallExpression, ExpressionStatement, Literal, Node, VariableDeclaration } from 'estree';
import { ssrExportAllKey, ssrExportNameKey, ssrImportKey } from 'vite/module-runner';
import { IMPORTED, type Statement, statementsOf, type Use } from './syntax.js';

/** A top-level statement other than an import or export. A save either runs it again, or keeps its values. */
export interface Unit extends Pick<Statement, 'range' | 'names' | 'uses' | 'isRebound' | 'isWiring'> {
  /** Names the same statement in every version of its module. */
  key: string;
  /** Evaluating it calls or assigns something. */
  runs: boolean;
  /** It declares only functions, and classes without static fields. */
  isCode: boolean;
  /** The classes and functions that it declares, any of which may be the key of a service. */
  classes: string[];
  /** The ranges of its calls of `token()` and `Symbol()`. */
  tokens: [number, number][];
}

export interface Import {
  specifier: string;
  /** The offset of the import in the code. */
  at: number;
  /** The names that it asks for. */
  names: string[];
  /** It is `import 'x'`. */
  isBare: boolean;
}

/** What a module consists of. It is read from Vite's output, which has one form of import and two of export. */
export interface Outline {
  /** By the variable that holds the imported module. */
  imports: Map<string, Import>;
  exports: Map<string, Use>;
  /** The variables of the modules that `export *` names. */
  stars: Use[];
  units: Unit[];
  /** The units that declare each variable. */
  declarations: Map<string, Unit[]>;
}

/** The initializers of a declaration, by the names that they initialize. */
function definitionsOf(node: Node): [string | undefined, Node | null | undefined][] {
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [[node.id.name, node]];
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.map(({ id, init }) => [id.type === 'Identifier' ? id.name : undefined, init]);
}

function isStateless(node: Node | null | undefined): boolean {
  if (node?.type !== 'ClassDeclaration' && node?.type !== 'ClassExpression') return !!node?.type.includes('Function');
  return node.body.body.every(
    (each) => each.type !== 'StaticBlock' && (each.type === 'MethodDefinition' || !each.static),
  );
}

function importOf({ node, range }: Statement): Import {
  const call = ((node as VariableDeclaration).declarations[0]!.init as AwaitExpression).argument as CallExpression;
  const [specifier, metadata] = call.arguments;
  const list = metadata?.type === 'ObjectExpression' && metadata.properties[0];
  const names = list && list.type === 'Property' && list.value.type === 'ArrayExpression' ? list.value.elements : [];
  return { specifier: stringOf(specifier), at: range[0], names: names.map(stringOf), isBare: !names.length };
}

const stringOf = (node: unknown): string => (node as Literal).value as string;

function unitOf(statement: Statement, key: string, imports: Outline['imports']): Unit {
  const { node, range, names, uses, actions, isRebound, isWiring } = statement;
  const definitions = definitionsOf(node);
  const makesSymbol = ({ name, path }: Use): boolean =>
    name === 'Symbol'
      ? !path.length
      : path.join() === 'token' && /needle.*\/core$/.test(imports.get(name)?.specifier ?? '');
  // A declaration evaluates each call at most once, which a loop would not.
  const calls = uses.filter((use) => definitions.length && !use.depth && use.access === 'call' && makesSymbol(use));
  return {
    key,
    range,
    names,
    uses,
    isRebound,
    isWiring,
    runs: actions.length > calls.length,
    isCode: definitions.length > 0 && definitions.every(([, value]) => isStateless(value)),
    classes: definitions.flatMap(([name, value]) => (name && /^(Class|Function)/.test(value?.type ?? '') ? name : [])),
    tokens: calls.map((use) => use.range),
  };
}

/** Outlines the code that Vite made of the module `id`. */
export function outlineOf(id: string, code: string): Outline {
  const outline: Outline = { imports: new Map(), exports: new Map(), stars: [], units: [], declarations: new Map() };
  const counts = new Map<string, number>();
  for (const statement of statementsOf(code)) {
    const { node, hash, names, uses } = statement;
    const [first, second] = uses;
    for (const { name } of uses)
      if (IMPORTED.test(name) && outline.imports.has(name)) outline.imports.get(name)!.isBare = false;

    if (first?.name === ssrImportKey) outline.imports.set(names[0]!, importOf(statement));
    else if (first?.name === ssrExportAllKey) outline.stars.push(second!);
    else if (first?.name === ssrExportNameKey) {
      const [name] = ((node as ExpressionStatement).expression as CallExpression).arguments;
      outline.exports.set(stringOf(name), second!);
    } else if (node.type !== 'EmptyStatement') {
      counts.set(hash, (counts.get(hash) ?? 0) + 1);
      const unit = unitOf(statement, `${id} ${hash} ${counts.get(hash)}`, outline.imports);
      outline.units.push(unit);
      for (const name of names) outline.declarations.set(name, [...(outline.declarations.get(name) ?? []), unit]);
    }
  }
  return outline;
}
