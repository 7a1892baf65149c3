// Writes the files of a design. Each service answers with every piece of text that its code can reach.

/** For each kind: the declaration of `name` that holds `text`, and the expression that reads the text from `it`. */
export const DECLARATIONS = {
  constant: { declare: (name, text) => `export const ${name}: string = ${text};`, read: (it) => it },
  helper: { declare: (name, text) => `export function ${name}(): string { return ${text}; }`, read: (it) => `${it}()` },
  'default argument': {
    declare: (name, text) => `export const ${name} = (text = ${text}) => text;`,
    read: (it) => `${it}()`,
  },
  table: {
    declare: (name, text) => `export const ${name} = { inner: { text: ${text} } };`,
    read: (it) => `${it}.inner.text`,
  },
  closure: {
    declare: (name, text) => `export const ${name} = ((text) => () => text)(${text});`,
    read: (it) => `${it}()`,
  },
  class: {
    declare: (name, text) => `export class ${name} { #text = ${text}; read() { return this.#text; } }`,
    read: (it) => `new ${it}().read()`,
  },
  subclass: {
    declare: (name, text) =>
      `class ${name}Base { static text = ${text}; }\nexport class ${name} extends ${name}Base {}`,
    read: (it) => `${it}.text`,
  },
  'filled at load': {
    declare: (name, text) => `export const ${name}: string[] = [];\n${name}.push(${text});`,
    read: (it) => `${it}.join()`,
  },
  memo: {
    declare: (name, text) => `const ${name}Memo = {};\nexport const ${name} = () => (${name}Memo.text ??= ${text});`,
    read: (it) => `${it}()`,
  },
  map: {
    declare: (name, text) => `export const ${name} = new Map([['text', ${text}]]);`,
    read: (it) => `${it}.get('text') + ${it}.get('note')`,
    write: (it) => `${it}.set('note', note)`,
  },
  variable: {
    declare: (name, text) =>
      `let ${name}Note;\nexport const ${name} = (note?) => ${text} + (${name}Note = note ?? ${name}Note);`,
    read: (it) => `${it}()`,
    write: (it) => `${it}(note)`,
  },
};

/** For each way to import `name` from `file`: the import, and the expression that names it. */
export const ROUTES = {
  direct: (name, file) => [`import { ${name} as direct_${name} } from './${file}.js';`, `direct_${name}`],
  alias: (name, file) => [`import { ${name} as alias_${name} } from '@app/${file}';`, `alias_${name}`],
  namespace: (name, file) => [`import * as all_${file} from './${file}.js';`, `all_${file}.${name}`],
  star: (name, file) => [`import { ${name} as star_${name} } from './${file}-index.js';`, `star_${name}`],
};

/** For each form: the registration of a service whose object is `body`, and perhaps a declaration and a key for it. */
export const FORMS = {
  inline: (name, body) => ({ register: `container.register('${name}', (c) => (${body}));` }),
  prototype: (name, body) => ({ register: `container.register('${name}', (c) => (${body}), { model: 'prototype' });` }),
  named: (name, body) => ({
    declare: `const make_${name} = (c) => (${body});`,
    register: `container.register('${name}', make_${name});`,
  }),
  captured: (name, body) => ({
    register: `{ const parts = { make: (c) => (${body}) }; container.register('${name}', (c) => parts.make(c)); }`,
  }),
  decorated: (name, body) => ({
    register: `decorate(container.register('${name}', () => ({})), '${name}', (_, c) => (${body}));`,
  }),
  namespace: (name, body) => ({
    register: `container.namespace('in_${name}', (inner) => inner.register('it', (c) => (${body}))).register('${name}', (c) => c.in_${name}.it);`,
  }),
  token: (name, body) => ({
    declare: `const key_${name} = token('${name}');`,
    register: `container.register(key_${name}, (c) => (${body})).register('${name}', (c) => c.get(key_${name}));`,
  }),
  'class key': (name, body) => ({
    declare: `class Class_${name} { constructor(c) { Object.assign(this, ${body}); } }`,
    register: `container.register(Class_${name}, (c) => new Class_${name}(c)).register('${name}', (c) => c.get(Class_${name}));`,
  }),
};

const pick = (picks, candidates) =>
  candidates.length ? [...new Set(picks.map((each) => candidates[each % candidates.length]))] : [];

/** The files of a design, by path. */
export function render({ declarations: described, services, names, facade }) {
  const declarations = described.map((each, index) => ({ ...each, ...DECLARATIONS[each.kind], name: `d${index}` }));
  const lines = new Map(
    [...names, 'wiring', 'library'].map((file) => [file, { imports: new Set(), body: [], hook: [] }]),
  );

  function refer({ name, file }, from, route) {
    if (names[file] === from) return name;
    const [statement, expression] = ROUTES[route](name, names[file]);
    lines.get(from).imports.add(statement);
    return expression;
  }

  for (const [index, { name, file, text, uses, route, declare }] of declarations.entries()) {
    // What is written while the program runs would make a text that was computed at load differ from a new process's.
    const used = pick(
      uses,
      declarations.slice(0, index).filter((each) => each.file <= file && !each.write),
    );
    const parts = [`'${name}:${text} '`, ...used.map((each) => each.read(refer(each, names[file], route)))];
    lines.get(names[file]).body.push(declare(name, parts.join(' + ')));
  }

  const shown = declarations[facade % declarations.length];
  for (const [index, { id, form, place, text, uses, needs, route }] of services.entries()) {
    const file = place === 0 ? 'library' : 'wiring';
    const used = pick(uses, declarations).map((each) => ({ ...each, it: refer(each, file, route) }));
    const needed = pick(needs, services.slice(0, index)).map((each) => `c.s${each.id}`);
    const classes = used.filter(({ kind }) => kind === 'class');
    const early = [`'s${id}:${text} '`, ...used.filter(({ write }) => !write).map(({ read, it }) => read(it))];
    if (text === 0) early.push(shown.write ? `typeof facade` : shown.read('facade'));
    if (text === 1) early.push('data.text');
    const body = `{
      early: ${early.join(' + ')}, needed: [${needed}], made: [${classes.map(({ it }) => `new ${it}()`)}],
      writers: { ${used.filter(({ write }) => write).map(({ name, write, it }) => `${name}: (note) => ${write(it)}`)} },
      answer() {
        const known = this.needed.flatMap((each) => each.made).map((made) => [${classes.map(({ it }) => `made instanceof ${it}`)}]);
        return [this.early, ${used.map(({ read, it }) => read(it))}, known, this.needed.map((each) => each.answer())];
      },
    }`;
    const { declare = '', register } = FORMS[form](`s${id}`, body);
    lines.get(file).body.push(declare);
    lines.get(file).hook.push(register);
  }

  lines.get('wiring').imports.add(`import * as library from './library.js';`);
  lines.get('wiring').hook.push('container.use(library);');
  for (const file of ['wiring', 'library']) {
    const { imports, body, hook } = lines.get(file);
    imports.add(
      `import { decorate, token } from '@needle/core'; import { facade } from './facade.js'; import data from './data.json';`,
    );
    body.push(`export function registerServices(container) {\n${hook.join('\n')}\n}`);
  }
  return Object.fromEntries([
    ['tsconfig.json', '{ "compilerOptions": { "paths": { "@app/*": ["./*"] } } }'],
    ['facade.ts', `export { ${shown.name} as facade } from './${names[shown.file]}.js';`],
    ['data.json', JSON.stringify({ text: declarations[0].text })],
    ...names.map((file) => [`${file}-index.ts`, `export * from './${file}.js';`]),
    ...[...lines].map(([file, { imports, body }]) => [`${file}.ts`, [...imports, ...body, 'export {};'].join('\n')]),
  ]);
}
