import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createRegistry, NeedleError } from '@needle/core';
import { extras, registerLibrary } from '@needle/extras';
import { expect } from 'chai';
import sinon from 'sinon';
import { writeFiles } from './support/application.js';
import { rejectionOf } from './support/rejection.js';

describe('service libraries', () => {
  let from;
  let registry;
  let count = 0;

  function publish(library, method) {
    const specifier = `library-${++count}`;
    registerLibrary(specifier, library, method);
    return specifier;
  }

  before(() => {
    from = realpathSync(mkdtempSync(join(tmpdir(), 'needle-libraries-')));
    writeFiles(from, {
      'counter.mjs': `export function register_services(c) { c.registerValue('count', (c.optional('count') ?? 0) + 1); }`,
      'plain.mjs': `export const version = 1; export const Mail = { send() {}, Queue: {} };`,
      'plain.cjs': `module.exports = Object.assign({}, { connect() {}, close() {} });`,
      'static.mjs': `export default class { static registerServices(c) { c.registerValue('who', this.who); } static who = 'class'; }`,
      'throws.mjs': `throw new RangeError('no licence');`,
      'needs-more.mjs': `import './absent.mjs';`,
    });
  });
  after(() => rmSync(from, { recursive: true }));
  beforeEach(() => (registry = createRegistry().use(extras())));

  describe('require', () => {
    it('calls the hook each time, and resolves to the container', async () => {
      await registry.require('./counter.mjs', undefined, undefined, { from });
      expect(await registry.require('./counter.mjs', undefined, undefined, { from })).to.equal(registry);
      expect(registry.count).to.equal(2);
    });

    it('calls a static hook on its class', async () => {
      expect((await registry.require(join(from, 'static.mjs'))).who).to.equal('class');
    });

    it('takes a folder, a file or a URL as `from`', async () => {
      const file = join(from, 'plain.mjs');
      for (const each of [from, file, pathToFileURL(file), pathToFileURL(from).href]) {
        await registry.require('./counter.mjs', undefined, undefined, { from: each });
      }
      expect(registry.count).to.equal(4);
    });
  });

  describe('requireLibrary', () => {
    it('calls a hook once, however the module is spelled', async () => {
      const file = join(from, 'counter.mjs');
      for (const specifier of ['./counter.mjs', file, pathToFileURL(file).href]) {
        await registry.requireLibrary(specifier, { from });
      }
      expect(registry.count).to.equal(1);
      expect(registry.keys()).to.deep.equal(['count']);
    });

    it('lets overlapping callers wait for one run of the hook', async () => {
      const register_services = sinon.spy((c) => setImmediate().then(() => c.registerValue('ready', true)));
      const specifier = publish({ register_services });
      const seen = await Promise.all([1, 2, 3].map(async () => (await registry.requireLibrary(specifier)).ready));
      expect(seen).to.deep.equal([true, true, true]);
      expect(register_services.callCount).to.equal(1);
    });

    it('counts per container: a namespace and an earlier fork load it again, a later fork does not', async () => {
      const register_services = sinon.spy();
      const specifier = publish({ register_services });
      const earlier = registry.namespace('inner', () => {}).fork();
      await registry.requireLibrary(specifier);
      for (const container of [registry.fork(), earlier, registry.inner]) await container.requireLibrary(specifier);
      const containers = register_services.args.map(([c]) => [registry, earlier, registry.inner].indexOf(c));
      expect(containers).to.deep.equal([0, 1, 2]);
    });

    it('hands the hook the container itself when a factory or a builder asks', async () => {
      const register_services = sinon.spy();
      const [first, second] = [publish({ register_services }), publish({ register_services })];
      await registry.registerAsync('loader', async (c) => void (await c.requireLibrary(first))).start();
      await new Promise((resolve) => registry.define((b) => void resolve(b.requireLibrary(second))));
      expect(register_services.args.map(([c]) => c === registry)).to.deep.equal([true, true]);
    });

    it('calls the published method on the published library', async () => {
      const library = { setUp: sinon.spy() };
      await registry.requireLibrary(publish(library, 'setUp'));
      expect(library.setUp.firstCall.thisValue).to.equal(library);
    });

    for (const entrances of [1, 2]) {
      it(`finishes libraries that require each other, entered at ${entrances} of them`, async () => {
        const ended = [];
        const specifiers = [0, 1].map((index) =>
          publish({
            async register_services(c) {
              await setImmediate();
              await c.requireLibrary(specifiers[1 - index]);
              ended.push(index);
            },
          }),
        );
        await Promise.all(specifiers.slice(0, entrances).map((specifier) => registry.requireLibrary(specifier)));
        expect(ended).to.have.members([0, 1]);
      });
    }

    it('makes two libraries both wait for a third that they share', async () => {
      const base = publish({ register_services: (c) => setImmediate().then(() => c.registerValue('base', 1)) });
      const user = (name) =>
        publish({ register_services: async (c) => c.registerValue(name, (await c.requireLibrary(base)).base) });
      await Promise.all([registry.requireLibrary(user('a')), registry.requireLibrary(user('b'))]);
      expect([registry.a, registry.b]).to.deep.equal([1, 1]);
    });

    it("honours a plugin's name and requirements, as use() does", async () => {
      const order = [];
      const required = { registerServices: () => order.push('required') };
      const plugin = { pluginName: 'mail', requires: [required], registerServices: () => order.push('mail') };
      (await registry.requireLibrary(publish(plugin))).use(plugin);
      await createRegistry().use(extras()).use(plugin).requireLibrary(publish(plugin));
      expect(order).to.deep.equal(['required', 'mail', 'required', 'mail']);
    });

    for (const pluginName of [undefined, 'flaky']) {
      for (const [how, succeed] of Object.entries({ throws: 'returns', rejects: 'resolves' })) {
        it(`tries ${pluginName ? 'a named' : 'a'} hook again after it ${how}`, async () => {
          const failure = new Error('not yet');
          const register_services = sinon.stub()[how](failure);
          register_services.onThirdCall()[succeed]();
          const specifier = publish({ pluginName, register_services });
          expect(await rejectionOf(registry.requireLibrary(specifier))).to.equal(failure);
          expect(await rejectionOf(registry.requireLibrary(specifier))).to.equal(failure);
          await registry.requireLibrary(specifier);
          await registry.requireLibrary(specifier);
          expect(register_services.callCount).to.equal(3);
        });
      }
    }
  });

  describe('errors', () => {
    const requiring = (specifier, target, method) => () => registry.require(specifier, target, method, { from });
    const refusals = {
      'a missing package': [requiring('no-such-library'), /^Cannot find "no-such-library" from .*import\.meta\.url/],
      'a missing file': [requiring('./absent.mjs'), /^Cannot find "\.\/absent\.mjs": there is no .*absent\.mjs\.$/],
      'a module whose own import is missing': [
        requiring('./needs-more.mjs'),
        /^Could not load "\.\/needs-more\.mjs"\..*absent\.mjs/,
      ],
      'a module without a hook': [
        () => registry.requireLibrary('./plain.mjs', { from }),
        /^"\.\/plain\.mjs" has no function registerServices or register_services\. It exports: Mail, version\.$/,
      ],
      'a CommonJS module without a hook': [requiring('./plain.cjs'), /It exports: default, connect, close\.$/],
      'a missing export': [requiring('./plain.mjs', 'Post'), /has no export "Post"\..* exports: Mail, version\.$/],
      'a missing part of a dotted export': [
        requiring('./plain.mjs', 'Mail.Box.Inner'),
        /has no export "Mail\.Box"\. "Mail" of "\.\/plain\.mjs" has: send, Queue\.$/,
      ],
      'a missing method': [requiring('./plain.mjs', 'Mail', 'setUp'), /has no function setUp\. It has: send, Queue\.$/],
      'a target that is a number': [requiring('./plain.mjs', 'version'), /"version" of .* It has: nothing\.$/],
      'a specifier that is no text': [() => registry.requireLibrary({}), /takes the name or the path of a module/],
      'options in place of the target': [() => registry.require('x', { from }), /and then options/],
      'a URL in place of the options': [() => registry.requireLibrary('x', import.meta.url), /as \{ from \}/],
      'an unknown option': [() => registry.requireLibrary('x', { form: from }), /no option "form"/],
      'a `from` that does not exist': [() => registry.requireLibrary('x', { from: 'nowhere' }), /nowhere", which does/],
      'publishing a library without a hook': [async () => publish({ setUp() {} }), /has no function .* It has: setUp/],
    };

    for (const [what, [call, message]] of Object.entries(refusals)) {
      it(`names ${what}`, async () => {
        const error = await rejectionOf(call());
        expect(error).to.be.instanceOf(NeedleError).and.include({ code: 'INVALID_CONFIGURATION' });
        expect(error.message).to.match(message);
      });
    }

    it('keeps what a module threw while loading as the cause', async () => {
      const error = await rejectionOf(requiring('./throws.mjs')());
      expect(error.message).to.equal('Could not load "./throws.mjs". no licence');
      expect(error.cause).to.be.instanceOf(RangeError);
    });
  });
});
