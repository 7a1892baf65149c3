import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { createApplication, writeFiles } from './support/application.js';

const giving = (value) => `(c) => { c.registerValue('loaded', '${value}'); }`;
const esm = (index, manifest, files) => ({
  direct: true,
  files: { 'package.json': { type: 'module', exports: './index.js', ...manifest }, 'index.js': index, ...files },
});
const commonJs = (index, manifest, files) => esm(index, { type: 'commonjs', exports: undefined, ...manifest }, files);

const packages = {
  'needle-example-crypto': {
    source: realpathSync(new URL('../node_modules/needle-example-crypto', import.meta.url)),
    direct: true,
  },
  modern: esm(
    `export const register_services = ${giving('modern')};`,
    { exports: { '.': { import: './index.js' }, './extra': './lib/extra.js' } },
    { 'lib/extra.js': `export default { registerServices: ${giving('subpath')} };` },
  ),
  '@acme/nested': esm(`
    export const Acme = { Mail: { register_services: ${giving('dotted')}, setUp: ${giving('custom')} } };`),
  classic: commonJs(
    `exports.register_services = function (c) { c.registerValue('loaded', this.word); };
     Object.assign(exports, { word: 'classic', Deep: { register_services: ${giving('classic dotted')} } });`,
    {},
    { 'lib/part.js': `module.exports = { registerServices: ${giving('no extension')} };` },
  ),
  compiled: commonJs(
    `Object.defineProperty(exports, '__esModule', { value: true });
     exports.default = { registerServices: ${giving('compiled')} };`,
    { exports: { require: './index.js' } },
  ),
  slow: esm(`
    export async function register_services(c) {
      await new Promise((resolve) => setTimeout(resolve));
      c.registerValue('loaded', 'async');
    }`),
  outer: {
    ...esm(`
      export async function register_services(c) {
        await c.requireLibrary('inner', { from: import.meta.url });
        c.registerValue('loaded', 'outer on ' + c.loaded);
      }`),
    needs: ['inner'],
  },
  inner: { ...esm(`export const register_services = ${giving('inner')};`), direct: false },
  publisher: esm(`
    globalThis[Symbol.for('needle.registerLibrary')]?.('publisher', { register_services: ${giving('published')} });
    export const register_services = ${giving('own')};`),
};

const files = { 'my libraries/100% #1.js': `export const register_services = ${giving('spaces')};` };

const CASES = [
  ['an ES module', `requireLibrary('modern')`, 'modern'],
  ['a package subpath', `requireLibrary('modern/extra')`, 'subpath'],
  ['CommonJS, with its exports as `this`', `requireLibrary('classic')`, 'classic'],
  ['a CommonJS file without its extension', `requireLibrary('classic/lib/part')`, 'no extension'],
  ['the default export of a module compiled to CommonJS', `requireLibrary('compiled')`, 'compiled'],
  ['a relative path with spaces', `requireLibrary('./my libraries/100% #1.js')`, 'spaces'],
  ['a dotted target', `require('@acme/nested', 'Acme.Mail')`, 'dotted'],
  ['a target that Node does not show as a named export', `require('classic', 'Deep')`, 'classic dotted'],
  ['a custom method', `require('@acme/nested', 'Acme.Mail', 'setUp')`, 'custom'],
  ['an async hook', `requireLibrary('slow')`, 'async'],
  ['a library that requires another', `requireLibrary('outer')`, 'outer on inner'],
  ['the hook that a module publishes, before its own', `requireLibrary('publisher')`, 'published'],
];

for (const layout of ['npm', 'pnpm']) {
  describe(`an application in ${layout}'s layout`, () => {
    let application;
    before(() => (application = createApplication({ layout, packages, files })));
    after(() => application.remove());

    async function output(program, cwd) {
      writeFiles(application.folder, {
        'main.js': `
          import { createRegistry } from '@needle/core';
          import { extras } from '@needle/extras';
          const registry = createRegistry().use(extras());
          ${program}`,
      });
      const { stdout, stderr } = await application.node([join(application.folder, 'main.js')], cwd);
      return (stdout || stderr).trim();
    }

    for (const [what, call, expected] of CASES) {
      it(`loads ${what}`, async () => {
        expect(await output(`console.log((await registry.${call}).loaded);`)).to.equal(expected);
      });
    }

    it('loads a library into a namespace', async () => {
      const program = `
        await registry.namespace('vendor', () => {}).vendor.requireLibrary('needle-example-crypto');
        const { crypto } = registry.vendor;
        console.log(registry.knows('crypto'), crypto.point('tokens').fullName, crypto.tokens.create().length);`;
      expect(await output(program)).to.equal('false vendor.crypto.tokens 43');
    });

    it('resolves from the working folder unless it is given `from`', async () => {
      const program = `
        console.log(await registry.requireLibrary('modern').catch((error) => error.message.split(' from ')[0]));
        console.log((await registry.requireLibrary('modern', { from: import.meta.url })).loaded);`;
      expect(await output(program, tmpdir())).to.equal('Cannot find "modern"\nmodern');
    });

    it(`${layout === 'npm' ? 'reaches' : 'cannot reach'} a dependency's dependency`, async () => {
      const program = `console.log(await registry.requireLibrary('inner').then(() => true, () => false));`;
      expect(await output(program)).to.equal(String(layout === 'npm'));
    });
  });
}
