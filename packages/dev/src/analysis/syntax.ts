import { createHash } from 'node:crypto';
import { analyze } from 'eslint-scope';
import type { Node, Program } from 'estree';
import { parseAst } from 'vite';
import { ssrDynamicImportKey, ssrImportMetaKey } from 'vite/module-runner';

/** One mention of a variable that is declared at the top level, or not at all. */
export interface Use {
  name: string;
  /** The members that follow it: `['b', undefined]` for `a.b[i]`. */
  path: (string | undefined)[];
  access: 'read' | 'call' | 'write';
  /** How many functions are around it. At 0 it is evaluated with its statement. */
  depth: number;
  /** In a statement that registers services, the hash of the function around it at depth 2, such as a factory. */
  factory?: string | undefined;
  /** It is a call with arguments, or something else that can pass a value to what it names. */
  passesValues: boolean;
  /** It is a call whose result is not used. */
  isDiscarded: boolean;
  /** What it loads, if it is `import('./a.js')` or `readFile(new URL('./a.css', import.meta.url))`. */
  specifier?: string | undefined;
  /** The range of the call or the member expression. */
  range: [number, number];
}

/** A top-level statement. */
export interface Statement {
  node: Node;
  range: [number, number];
  /** Equal for two statements that differ only in layout, in comments and in how their imports are numbered. */
  hash: string;
  names: string[];
  uses: Use[];
  /** The ranges of the calls and assignments that are evaluated with it. */
  actions: [number, number][];
  /** A function assigns to a variable that it declares. */
  isRebound: boolean;
  /** It registers services. */
  isWiring: boolean;
  /** It has an arrow function that takes `this` from outside the statement. */
  usesOuterThis: boolean;
}

interface Place {
  parent: Node;
  statement: Statement;
  depth: number;
  /** The function around the node at depth 2. */
  factory?: Node | undefined;
}

/** The variable in which Vite keeps an imported module. */
export const IMPORTED = /^__vite_ssr_import_\d+__$/;

const ACTIONS = /^(Call|New|TaggedTemplate|Assignment|Update|Await)Expression$/;
const REGISTERS = /^(register(Async|Class|Value|Services|_services)?|namespace(Define)?|define)$/;
const MUTATORS = /^(assign|definePropert(y|ies)|setPrototypeOf|set|deleteProperty)$/;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

function hashOf(node: Node): string {
  const text = JSON.stringify(node, (key, value: unknown) => {
    if (key === 'start' || key === 'end' || key === 'range' || typeof value === 'bigint') return undefined;
    return key === 'name' && IMPORTED.test(value as string) ? '' : value;
  });
  return createHash('sha1').update(text).digest('base64');
}

function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.cooked ?? undefined;
  return node?.type === 'Literal' ? String(node.value) : undefined;
}

/** The last name in `a.b`, in `b`, and in `(0, a.b)`, which is how Vite calls an import. */
function lastName(node: Node): string | undefined {
  if (node.type === 'SequenceExpression') return lastName(node.expressions.at(-1)!);
  if (node.type === 'MemberExpression') return node.computed ? textOf(node.property) : lastName(node.property);
  return node.type === 'Identifier' ? node.name : undefined;
}

function isAssigned(node: Node, parent: Node, grandparent: Node | undefined): boolean {
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'Property') return parent.value === node && grandparent?.type === 'ObjectPattern';
  if (/^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type)) return true;
  return /^(Assignment|ForIn|ForOf)/.test(parent.type) && (parent as { left: Node }).left === node;
}

/** Whether `call` is `Object.assign(node, ...)` or the like. */
function isMutatedBy(node: Node, call: Node): boolean {
  if (call.type !== 'CallExpression' || call.arguments[0] !== node || call.callee.type !== 'MemberExpression')
    return false;
  return /^(Object|Reflect)$/.test(lastName(call.callee.object) ?? '') && MUTATORS.test(lastName(call.callee) ?? '');
}

function useOf(identifier: Node & { name: string }, places: Map<Node, Place>): Use {
  const above = (node: Node): Node => places.get(node)?.parent ?? node;
  const { name } = identifier;
  const path: Use['path'] = [];
  let node: Node = identifier;
  for (let parent = above(node); ; parent = above((node = parent))) {
    if (parent.type === 'MemberExpression' && parent.object === node) path.push(lastName(parent));
    else if (parent.type !== 'ChainExpression' && parent.type !== 'SequenceExpression') break;
  }

  const parent = above(node);
  const { depth } = places.get(node)!;
  const passesValues = parent.type !== 'CallExpression' || parent.arguments.length > 0;
  const use: Use = { name, path, access: 'read', depth, passesValues, isDiscarded: false, range: node.range! };
  if (isAssigned(node, parent, above(parent))) return { ...use, access: 'write' };
  if (isMutatedBy(node, parent)) return { ...use, access: 'write', path: [...path, undefined] };
  if (parent.type === 'TaggedTemplateExpression') return { ...use, access: 'call' };
  if (parent.type === 'CallExpression' && parent.callee === node) {
    let outer = above(parent);
    while (/^(Await|Chain|Logical|Unary)Expression$/.test(outer.type)) outer = above(outer);
    const specifier = name === ssrDynamicImportKey ? textOf(parent.arguments[0]) : undefined;
    return {
      ...use,
      access: 'call',
      isDiscarded: outer.type === 'ExpressionStatement',
      specifier,
      range: parent.range!,
    };
  }
  const reader = above(parent);
  if (name === ssrImportMetaKey && parent.type === 'NewExpression' && reader.type === 'CallExpression') {
    const file = /^readFile(Sync)?$/.test(lastName(reader.callee) ?? '') && textOf(parent.arguments[0]);
    if (file) use.specifier = `./${file}?raw`;
  }
  return use;
}

/** Notes where each node of a statement stands, and what the statement does when it is evaluated. */
function survey(node: Node, place: Place, hasOwnThis: boolean, places: Map<Node, Place>): void {
  const { statement, depth } = place;
  const { start, end } = node as unknown as { start: number; end: number };
  node.range = [start, end];
  places.set(node, place);
  const isDelete = node.type === 'UnaryExpression' && node.operator === 'delete';
  if (!depth && (isDelete || ACTIONS.test(node.type))) statement.actions.push(node.range);
  if (node.type === 'CallExpression' && REGISTERS.test(lastName(node.callee) ?? '')) statement.isWiring = true;
  if (!hasOwnThis && (node.type === 'ThisExpression' || node.type === 'Super')) statement.usesOuterThis = true;

  for (const [key, value] of Object.entries(node)) {
    const isField = node.type === 'PropertyDefinition' && !node.static && key === 'value';
    const inner = { parent: node, statement, depth: depth + Number(isField || node.type.includes('Function')) };
    const factory = inner.depth === 2 && depth === 1 ? node : place.factory;
    for (const child of [value].flat()) {
      if (isNode(child))
        survey(child, { ...inner, factory }, hasOwnThis || /^(Function|ClassBody)/.test(node.type), places);
    }
  }
}

/** Parses JavaScript into its top-level statements, each with the variables that it declares and uses. */
export function statementsOf(code: string): Statement[] {
  const program = parseAst(code) as unknown as Program;
  const places = new Map<Node, Place>();
  program.range = [0, code.length];
  const statements = program.body.map((node) => {
    const flags = { isRebound: false, isWiring: false, usesOuterThis: false };
    const statement: Statement = {
      node,
      range: [0, 0],
      hash: hashOf(node),
      names: [],
      uses: [],
      actions: [],
      ...flags,
    };
    survey(node, { parent: program, statement, depth: 0 }, false, places);
    return Object.assign(statement, { range: node.range });
  });

  const { scopes } = analyze(program, { ecmaVersion: 2025, sourceType: 'module', fallback: 'iteration' });
  const top = scopes.find((scope) => scope.type === 'module')!;
  for (const { name, identifiers, references } of top.variables) {
    const isRebound = references.some((each) => each.isWrite() && places.get(each.identifier as Node)!.depth > 0);
    for (const identifier of identifiers) {
      const { statement } = places.get(identifier)!;
      statement.names.push(name);
      statement.isRebound ||= isRebound;
    }
  }
  const hashes = new Map<Node, string>();
  for (const { identifier, resolved, init } of scopes.flatMap((scope) => scope.references)) {
    if (init || (resolved && resolved.scope !== top)) continue;
    const { statement, factory } = places.get(identifier as Node)!;
    if (factory && statement.isWiring && !hashes.has(factory)) hashes.set(factory, hashOf(factory));
    statement.uses.push({
      ...useOf(identifier as Node & { name: string }, places),
      factory: factory && hashes.get(factory),
    });
  }
  for (const { uses } of statements) uses.sort((a, b) => a.range[0] - b.range[0]);
  return statements;
}
