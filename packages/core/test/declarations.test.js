import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const TSC = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
const OPTIONS = '--strict --module nodenext --target es2022 --lib es2022'.split(' ');
const EXACTLY = `type Exactly<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

// The package is copied, not linked: only in node_modules must declarations name each type through an entry point.
describe('declaration output in a project that has installed core', function () {
  this.timeout(300_000);
  let project;

  before(() => {
    project = mkdtempSync(join(tmpdir(), 'needle-declarations-'));
    for (const part of ['package.json', 'dist']) {
      cpSync(new URL(`../${part}`, import.meta.url), join(project, 'node_modules/@needle/core', part), {
        recursive: true,
      });
    }
  });
  after(() => rmSync(project, { recursive: true, force: true }));

  function compile(file, source, ...options) {
    writeFileSync(join(project, file), source);
    const { stdout, status } = spawnSync(process.execPath, [TSC, ...OPTIONS, ...options, file], {
      cwd: project,
      encoding: 'utf8',
    });
    expect(stdout).to.equal('');
    expect(status).to.equal(0);
  }

  /** Emits the declarations of `library`, and checks `user` against them alone. */
  function check(library, user) {
    compile('library.mts', library, '--declaration', '--emitDeclarationOnly', '--outDir', 'out');
    expect(readFileSync(join(project, 'out/library.d.mts'), 'utf8')).not.to.match(/\bany\b/);
    compile('user.mts', `import * as library from './out/library.mjs';\n${EXACTLY}\n${user}`, '--noEmit');
  }

  it('keeps the exact types of 500 chained services', () => {
    const ids = Array.from({ length: 500 }, (_, id) => id);
    const call = (id) =>
      `.register('s${id}', (c) => ({ id: ${id} as const, previous: ${id ? `c.s${id - 1}.id` : 'null'} }))`;
    // The compiler's own stack limits the length of one statement.
    const statements = [0, 1, 2, 3, 4].map(
      (n) =>
        `const part${n + 1} = part${n}${ids
          .slice(n * 100, n * 100 + 100)
          .map(call)
          .join('\n')};`,
    );
    const typeOf = (id) => `{ id: ${id}; previous: ${id ? id - 1 : 'null'} }`;
    check(
      `import { createRegistry } from '@needle/core';
      const part0 = createRegistry();
      ${statements.join('\n')}
      export const registry = part5;`,
      `${ids.map((id) => `true satisfies Exactly<typeof library.registry.s${id}, ${typeOf(id)}>;`).join('\n')}
      // @ts-expect-error
      library.registry.s500;`,
    );
  });

  it('can name whatever a wiring file exports', () => {
    check(
      `import { type Container, createRegistry, graphOf, type Namespace, type Plugin, scopeValue } from '@needle/core';
      export interface Services { url: string; inner: Namespace<{ size: number }> }
      export interface Clock { now: Date }
      declare const clock: Plugin<Clock, object, { tick(): number }>;

      export const empty = createRegistry();
      export const plugged = createRegistry().use(clock);
      export const chained = plugged
        .register('user', scopeValue<string>())
        .register('pad', (_c, _point, width: number) => ' '.repeat(width), { model: 'prototype', parameterized: true })
        .namespace('inner', (ns) => ns.register('size', (c) => c.tick()))
        .namespace('bare', () => {});
      export const declared = createRegistry<Services>().use(clock).register('url', () => 'sqlite:');
      export const child = createRegistry({ parent: chained }).register('own', (c) => c.inner.size);
      export const parts = [chained.inner, declared.inner, declared.createScope(), chained.root, chained.fork().start()] as const;
      export const details = [chained.point('user'), chained.pipeline('user').elements, chained.defaults, graphOf(chained)] as const;
      export const registerServices = (c: Container<Clock>) => c.register('year', ({ now }) => now.getFullYear());
      export const extended = chained.use({ registerServices });`,
      `const { chained, child, declared, extended, parts } = library;
      const found = [chained.pad(2), child.own, declared.now, declared.tick(), extended.year, parts[0].size] as const;
      true satisfies Exactly<typeof found, readonly [string, number, Date, number, number, number]>;
      // @ts-expect-error
      declared.register('other', () => 1);`,
    );
  });
});
