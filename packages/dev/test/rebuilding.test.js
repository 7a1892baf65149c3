import { expect } from 'chai';
import { useProjects, wiring } from './project.js';

const POOL = `container.register('pool', () => ({ queries: 0 }), { eager: true });`;

describe('what a save rebuilds', () => {
  const project = useProjects();

  it('rebuilds the edited factory and its dependents, and keeps the rest', async () => {
    const app = await project({
      'wiring.ts': wiring(
        '',
        `${POOL}
        container.register('greeting', (c) => c.pool && 'Hello');
        container.register('page', (c) => c.greeting + '!');`,
      ),
    }).start();
    const { pool, page } = app.registry;
    const reload = await app.save({ 'wiring.ts': ['Hello', 'Good day'] });
    expect([page, app.registry.page]).to.eql(['Hello!', 'Good day!']);
    expect(app.registry.pool).to.equal(pool);
    expect(reload).to.deep.include({ rebuilt: ['greeting', 'page'], files: [app.path('wiring.ts')] });
    expect(reload).to.not.have.property('restarted');
  });

  it('rebuilds nothing for a comment, a type, a new import or a line that moved', async () => {
    const app = await project({
      'size.ts': 'export const size = () => 4;',
      'other.ts': 'export const other = 1;',
      'wiring.ts': wiring(
        `import { size } from './size.js';`,
        `container.register('pool', () => { const n: number = size(); return { n }; }, { eager: true });`,
      ),
    }).start();
    const edits = [
      ['const n: number', '// A comment.\n\n const n: 4'],
      ['import {', `import { other } from './other.js';\nexport const more = other;\nimport {`],
    ];
    for (const edit of edits) expect((await app.save({ 'wiring.ts': edit })).rebuilt).to.eql([]);
  });

  it('tells the declarations of one file apart', async () => {
    const app = await project({
      'all.ts': `const pad = (text) => ' ' + text;
        export class Pool { name = pad('pool'); }
        export class Handler { answer() { return pad('one'); } }`,
      'wiring.ts': wiring(
        `import { Handler, Pool } from './all.js';`,
        `container.registerClass('pool', Pool).register('handler', () => new Handler());`,
      ),
    }).start();
    app.registry.pool;
    app.registry.handler;
    expect((await app.save({ 'all.ts': ['one', 'two'] })).rebuilt).to.eql(['handler']);
    expect(app.registry.handler.answer()).to.equal(' two');
    expect((await app.save({ 'all.ts': [`' '`, `'_'`] })).rebuilt).to.have.members(['pool', 'handler']);
    expect(app.registry.pool.name).to.equal('_pool');
  });

  it('keeps an unchanged class, so that a kept service throws what a rebuilt one catches', async () => {
    const app = await project({
      'wiring.ts': wiring(
        'class NotFound extends Error {}',
        `container.register('store', () => ({ fail: () => new NotFound() }));
        container.register('status', (c) => (c.store.fail() instanceof NotFound ? 404 : 500));`,
      ),
    }).start();
    app.registry.status;
    expect((await app.save({ 'wiring.ts': ['404', '410'] })).rebuilt).to.eql(['status']);
    expect(app.registry.status).to.equal(410);
  });

  it('follows what a factory captures from the function that made it', async () => {
    const app = await project({
      'wiring.ts': wiring(
        `const sized = (options) => () => ({ size: options.size });`,
        `const settings = { small: 1, large: 9 };
        for (const name of ['small', 'large']) container.register(name, sized({ size: settings[name] }), { eager: true });
        container.register('first', () => settings.small, { eager: true });`,
      ),
    }).start();
    expect((await app.save({ 'wiring.ts': ['9', '10'] })).rebuilt).to.eql(['large']);
    expect(app.registry.large.size).to.equal(10);
  });

  for (const [kind, before, after, read] of [
    [
      'a native object',
      `new Intl.NumberFormat('en')`,
      `new Intl.NumberFormat('en', { style: 'percent' })`,
      'value.format(1)',
    ],
    ['a private field', `new Box('1')`, `new Box('100%')`, 'value.get()'],
    ['a bound argument', `String.bind(null, '1')`, `String.bind(null, '100%')`, 'value()'],
    ['a getter', `{ get text() { return '1'; } }`, `{ get text() { return '100%'; } }`, 'value.text'],
    [
      'an outer this',
      `({ text: '1', make() { return () => this.text; } }).make()`,
      `({ text: '100%', make() { return () => this.text; } }).make()`,
      'value()',
    ],
    ['a URL', `new URL('a:1')`, `new URL('a:100%')`, 'value.pathname'],
    ['a buffer', `Buffer.from('1')`, `Buffer.from('100%')`, 'String(value)'],
    ['a proxy', `new Proxy({}, { get: () => '1' })`, `new Proxy({}, { get: () => '100%' })`, 'value.text'],
  ]) {
    it(`sees a change in ${kind} that a factory captured`, async () => {
      const box = 'class Box { #text; constructor(text) { this.#text = text; } get() { return this.#text; } }';
      const app = await project({
        'wiring.ts': wiring(box, `const value = ${before};\ncontainer.register('text', () => ${read});`),
      }).start();
      expect(app.registry.text).to.equal('1');
      await app.save({ 'wiring.ts': [before, after] });
      expect(app.registry.text).to.equal('100%');
    });
  }

  it('sees a change in the options, a decorator or an interceptor, and keeps them otherwise', async () => {
    const app = await project({
      'wiring.ts': wiring(
        `import { decorate } from '@needle/core'; import { interceptors } from '@needle/interceptors';`,
        `container.use(interceptors());
        for (const name of ['a', 'b', 'c']) container.register(name, () => ({ say: () => name }), { eager: true, tags: name === 'a' ? ['old'] : [] });
        decorate(container, 'b', (inner) => ({ say: () => inner.say() + '!' }));
        container.intercept('c').doing((chain, context) => chain.processNext(context) + '?');`,
      ),
    }).start();
    expect((await app.save({ 'wiring.ts': ['old', 'new'] })).rebuilt).to.eql(['a']);
    expect((await app.save({ 'wiring.ts': ['!', '!!'] })).rebuilt).to.eql(['b']);
    expect((await app.save({ 'wiring.ts': [`'?'`, `'??'`] })).rebuilt).to.eql(['c']);
    expect([app.registry.tagged('new').length, app.registry.b.say(), app.registry.c.say()]).to.eql([1, 'b!!', 'c??']);
  });

  it('adds and removes services, and rebuilds the readers of a tag', async () => {
    const second = `container.register('second', () => 2, { tags: ['step'] });`;
    const app = await project({
      'wiring.ts': wiring(
        '',
        `container.register('first', () => 1, { tags: ['step'] }).register('steps', (c) => c.tagged('step')); // more`,
      ),
    }).start();
    expect(app.registry.steps).to.eql([1]);
    await app.save({ 'wiring.ts': ['// more', second] });
    expect(app.registry.steps).to.eql([1, 2]);
    expect((await app.save({ 'wiring.ts': [second, ''] })).removed).to.eql(['second']);
    expect([app.registry.steps, app.registry.knows('second')]).to.eql([[1], false]);
  });

  it('lets the wiring find an empty registry each time', async () => {
    const app = await project({
      'wiring.ts': wiring('', `if (!container.knows('port')) container.registerValue('port', 80);`),
    }).start();
    await app.save({ 'wiring.ts': ['80', '81'] });
    expect(app.registry.port).to.equal(81);
  });

  it('keeps live configuration, and its source open', async () => {
    const app = await project({
      'app.json': '{ "title": "Forum" }',
      'wiring.ts': wiring(
        `import { liveConfig } from '@needle/refresh'; import { fileSource } from '@needle/refresh/node';`,
        `container.use(liveConfig('config', fileSource(new URL('app.json', import.meta.url).pathname)));
        container.register('page', (c) => c.config.title + '!', { eager: true });`,
      ),
    }).start();
    for (const edit of [
      ['!', '?'],
      [`'?'`, `'.'`],
    ])
      expect((await app.save({ 'wiring.ts': edit })).rebuilt).to.eql(['page']);
    expect(app.registry.page).to.equal('Forum.');
  });

  it('keeps the readers of live configuration when only its schema is edited', async () => {
    const app = await project({
      'app.json': '{ "port": 80 }',
      'wiring.ts': wiring(
        `import { liveConfig } from '@needle/refresh'; import { fileSource } from '@needle/refresh/node';
        const schema = { '~standard': { validate: (data) => ({ value: { title: 'one', ...data } }) } };`,
        `container.use(liveConfig('config', fileSource(new URL('app.json', import.meta.url).pathname), { schema }));
        container.register('server', (c) => [c.config.port], { eager: true });
        container.register('page', (c) => c.config.title, { eager: true });`,
      ),
    }).start();
    expect((await app.save({ 'wiring.ts': ['one', 'two'] })).rebuilt).to.eql(['config', 'page']);
    expect(app.registry.page).to.equal('two');
  });

  it('does not restart for an edit to a class that logging traces', async () => {
    const app = await project({
      'counter.ts': `export class Counter { read() { return 'one'; } }`,
      'wiring.ts': wiring(
        `import { logging } from '@needle/logging'; import { Counter } from './counter.js';`,
        `container.use(logging({ defaultLevel: 'off', device: 'stdout', trace: [Counter] })).registerClass(Counter, []);
        container.register('page', (c) => c.get(Counter).read(), { eager: true });`,
      ),
    }).start();
    expect(await app.save({ 'counter.ts': ['one', 'two'] })).to.not.have.property('restarted');
    expect(app.registry.page).to.equal('two');
  });

  describe('with state that services share', () => {
    const services = (write, read) => `container.register('writer', () => (value) => { ${write}; });
      container.register('reader', () => () => 'read ' + ${read});`;

    for (const [kind, head, local, write, read] of [
      ['a top-level Map', 'const shared = new Map();', '', `shared.set('key', value)`, `shared.get('key')`],
      ['a top-level variable', 'let shared = 0;', '', 'shared = value', 'shared'],
      ['a top-level object', 'const shared = { value: 0 };', '', 'shared.value = value', 'shared.value'],
      ['a local Map', '', 'const shared = new Map();', `shared.set('key', value)`, `shared.get('key')`],
      ['a local variable', '', 'let shared = 0;', 'shared = value', 'shared'],
      ['a local object', '', 'const shared = { value: 0 };', 'shared.value = value', 'shared.value'],
    ]) {
      it(`never leaves them with two copies of ${kind}`, async () => {
        const app = await project({ 'wiring.ts': wiring(head, `${local}\n${POOL}\n${services(write, read)}`) }).start();
        const { pool } = app.registry;
        const echo = (value) => (app.registry.writer(value), app.registry.reader());
        expect(echo(0)).to.equal('read 0');
        await app.save({ 'wiring.ts': [`'read '`, `'got '`] });
        expect(echo(1)).to.equal('got 1');
        await app.save({ 'wiring.ts': [`${write};`, `${write} ; return 1;`] });
        expect(echo(2)).to.equal('got 2');
        expect(app.registry.pool).to.equal(pool);
      });
    }

    for (const [kind, store] of [
      ['a Map', `const memo = new Map(); export const remember = (make) => memo.get(0) ?? memo.set(0, make()).get(0);`],
      ['an object', `const memo = {}; export const remember = (make) => (memo.text ??= make());`],
      ['a variable', `let memo; export const remember = (make) => (memo ??= make());`],
      ['a static field', `class Memo { static text; } export const remember = (make) => (Memo.text ??= make());`],
      [
        'a Map that is passed on',
        `const memo = new Map(); const into = (map, make) => map.get(0) ?? map.set(0, make()).get(0); export const remember = (make) => into(memo, make);`,
      ],
    ]) {
      it(`forgets what the old code left in ${kind}`, async () => {
        const app = await project({
          'memo.ts': store,
          'page.ts': `import { remember } from './memo.js'; export const page = () => remember(() => 'one');`,
          'wiring.ts': wiring(
            `import { page } from './page.js';`,
            `${POOL} container.register('page', page, { eager: true });`,
          ),
        }).start();
        expect((await app.save({ 'page.ts': ['one', 'two'] })).rebuilt).to.eql(['page']);
        expect(app.registry.page).to.equal('two');
      });
    }

    it('forgets what an edited factory left in a top-level Map, and keeps it for any other edit', async () => {
      const app = await project({
        'wiring.ts': wiring(
          'const memo = new Map();',
          `container.register('other', () => 1, { eager: true });
          container.register('page', () => memo.get(0) ?? memo.set(0, 'one').get(0), { eager: true });`,
        ),
      }).start();
      expect((await app.save({ 'wiring.ts': ['=> 1', '=> 2'] })).rebuilt).to.eql(['other']);
      await app.save({ 'wiring.ts': ['one', 'two'] });
      expect(app.registry.page).to.equal('two');
    });

    it('keeps a memo that the edited code only asks for, or that is wired beside it', async () => {
      const app = await project({
        'settings.ts': `let memo; export const settings = (size = 4) => (memo ??= { size });`,
        'page.ts': `import { settings } from './settings.js'; export const page = () => settings().size + 'one';`,
        'wiring.ts': `import { page } from './page.js'; import { settings } from './settings.js';
          const wire = (c) => c.register('pool', () => settings(8), { eager: true }).register('page', page, { eager: true });
          export const registerServices = (container) => wire(container);`,
      }).start();
      expect((await app.save({ 'page.ts': ['one', 'two'] })).rebuilt).to.eql(['page']);
    });

    it('does not part a piece of a top-level object from the rest', async () => {
      const app = await project({
        'wiring.ts': wiring(
          `const state = { label: 'read ', map: new Map() };`,
          `const { map } = state;\n${services('map.set(0, value)', 'state.map.get(0)')}`,
        ),
      }).start();
      app.registry.writer;
      await app.save({ 'wiring.ts': [`label: 'read '`, `label: 'other'`] });
      app.registry.writer(1);
      expect(app.registry.reader()).to.equal('read 1');
    });
  });

  describe('with code that runs as its module loads', () => {
    const routes = {
      'routes.ts': 'export const routes: string[] = [];',
      'a.ts': `import { routes } from './routes.js'; routes.push('a');`,
      'b.ts': `import { routes } from './routes.js'; const add = (name) => routes.push(name); export const count = add('b');`,
      'wiring.ts': wiring(
        `import './a.js';\nimport './b.js';\nimport { routes } from './routes.js';`,
        `${POOL} container.register('router', () => routes.join());`,
      ),
    };

    for (const [change, files, expected] of [
      ['edited', { 'a.ts': [`'a'`, `'z'`] }, 'z,b'],
      ['edited, in a declaration', { 'b.ts': [`'b'`, `'z'`] }, 'a,z'],
      ['no longer imported', { 'wiring.ts': [`import './a.js';`, ''] }, 'b'],
      [
        'imported later',
        { 'wiring.ts': [`import './a.js';\nimport './b.js';`, `import './b.js';\nimport './a.js';`] },
        'b,a',
      ],
    ]) {
      it(`follows a module that fills another's list, and is ${change}`, async () => {
        const app = await project(routes).start();
        expect(app.registry.router).to.equal('a,b');
        expect((await app.save(files)).rebuilt).to.eql(['router']);
        expect(app.registry.router).to.equal(expected);
      });
    }

    it('follows a method that is added to a class afterwards', async () => {
      const app = await project({
        'wiring.ts': wiring(
          `class Page {}\nconst mixin = (Class) => Object.assign(Class.prototype, { title: 'One' });\nmixin(Page);`,
          `container.register('title', () => new Page().title ?? 'None');`,
        ),
      }).start();
      app.registry.title;
      await app.save({ 'wiring.ts': ['One', 'Two'] });
      expect(app.registry.title).to.equal('Two');
      await app.save({ 'wiring.ts': ['mixin(Page);', ''] });
      expect(app.registry.title).to.equal('None');
    });

    it('follows a method that is added through a variable for the prototype', async () => {
      const app = await project({
        'wiring.ts': wiring(
          `class Page {}\nconst methods = Page.prototype;\nmethods.title = 'One';`,
          `container.register('title', () => new Page().title, { eager: true });`,
        ),
      }).start();
      await app.save({ 'wiring.ts': ['One', 'Two'] });
      expect(app.registry.title).to.equal('Two');
    });

    it('does not run an unchanged statement again', async () => {
      const app = await project({
        'wiring.ts': wiring(
          `const client = { id: Math.random() };`,
          `container.register('id', () => [client.id, 'one']);`,
        ),
      }).start();
      const [id] = app.registry.id;
      await app.save({ 'wiring.ts': ['one', 'two'] });
      expect(app.registry.id).to.eql([id, 'two']);
    });

    it('gives the wiring new top-level state each time, if the wiring changes it', async () => {
      const app = await project({
        'names.ts': `export const names = ['a'];`,
        'wiring.ts': wiring(
          `import { names } from './names.js';`,
          `${POOL} container.register('list', () => names.join()); // more`,
        ),
      }).start();
      app.registry.list;
      for (const [edit, list] of [
        [['// more', `names.push('b');`], 'a,b'],
        [[`'b'`, `'c'`], 'a,c'],
        [[`names.push('c');`, ''], 'a'],
      ]) {
        expect((await app.save({ 'wiring.ts': edit })).rebuilt).to.eql(['list']);
        expect(app.registry.list).to.equal(list);
      }
    });
  });

  describe('with classes and tokens as keys', () => {
    const files = {
      'keys.ts': `import { token } from '@needle/core';
        export const KEYS = { pool: token('pool'), };
        export class Greeter { greet() { return 'Hello'; } }`,
      'wiring.ts': wiring(
        `import { Greeter, KEYS } from './keys.js';`,
        `container.registerClass(Greeter).register(KEYS.pool, () => ({}));
        container.registerValue('exposed', [Greeter, KEYS.pool]);`,
      ),
    };

    it('keeps each the same key when its declaration changes', async () => {
      const app = await project(files).start();
      const [Greeter, pool] = app.registry.exposed;
      const connections = app.registry.get(pool);
      expect(app.registry.get(Greeter).greet()).to.equal('Hello');
      await app.save({ 'keys.ts': ['Hello', 'Hi'] });
      expect(await app.save({ 'keys.ts': [', };', `, cache: token('cache') };`] })).to.not.have.property('removed');
      expect(app.registry.get(Greeter).greet()).to.equal('Hi');
      expect(app.registry.get(pool)).to.equal(connections);
    });

    it('keeps each the same key when its file is renamed', async () => {
      const app = await project(files).start();
      const [Greeter, pool] = app.registry.exposed;
      await app.save({ 'keys.ts': null, 'names.ts': files['keys.ts'], 'wiring.ts': ['./keys.js', './names.js'] });
      expect([app.registry.knows(Greeter), app.registry.knows(pool)]).to.eql([true, true]);
    });

    it('keeps two of one name apart', async () => {
      const repo = (name) => `export class Repo { name = '${name}'; }`;
      const app = await project({
        'a.ts': repo('a'),
        'b.ts': repo('b'),
        'wiring.ts': wiring(
          `import { Repo as A } from './a.js'; import { Repo as B } from './b.js'; class Page { constructor(public repo) {} }`,
          `container.registerClass(A).registerClass(B).registerClass('page', Page, [A]);`,
        ),
      }).start();
      expect(app.registry.page.repo.name).to.equal('a');
      await app.save({ 'wiring.ts': ['[A]', '[B]'] });
      expect(app.registry.page.repo.name).to.equal('b');
    });
  });

  describe('with service libraries', () => {
    const services = `c.register('pool', () => ({}), { eager: true }).register('page', (c) => c.pool && 'one', { eager: true })`;
    const inNamespace = `export const registerServices = (container) => container.namespace('shop', (c) => ${services});`;

    for (const [how, library, head, body] of [
      ['use', inNamespace, `import * as shop from './shop.js';`, 'container.use(shop);'],
      [
        'mount',
        `export const registerServices = (c) => ${services};`,
        `import { mount } from '@needle/core'; import * as shop from './shop.js';`,
        `container.use(mount('shop', shop));`,
      ],
      [
        'requireLibrary',
        inNamespace,
        `import { extras } from '@needle/extras';`,
        `return container.use(extras()).requireLibrary('./shop.js', { from: import.meta.url });`,
      ],
    ]) {
      it(`rebuilds one service of a library that came by ${how}`, async () => {
        const app = await project({
          'shop.ts': library,
          'wiring.ts': wiring(head, `container.register('outer', (c) => [c.shop.pool], { eager: true });\n${body}`),
        }).start();
        const { pool } = app.registry.shop;
        for (const edit of [
          ['one', 'two'],
          ['two', 'three'],
        ])
          expect((await app.save({ 'shop.ts': edit })).rebuilt).to.eql(['shop.page']);
        expect((await app.save({ 'wiring.ts': ['export', '\nexport'] })).rebuilt).to.eql([]);
        expect(app.registry.shop.page).to.equal('three');
        expect(app.registry.shop.pool).to.equal(pool);
      });
    }
  });
});
