import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectThrow } from './support/failures.js';

describe('use', () => {
  it('calls either spelling of the hook, as a method, with the container', () => {
    for (const hook of ['registerServices', 'register_services']) {
      const library = { [hook]: sinon.fake() };
      const registry = createRegistry();
      expect(registry.use(library)).to.equal(registry);
      expect(library[hook].firstCall.thisValue).to.equal(library);
      expect(library[hook].firstCall.args).to.have.members([registry]);
    }
  });

  it('takes a module that does not import Needle', async () => {
    const library =
      await import('data:text/javascript,export const register_services = (c) => c.registerValue("a", 1)');
    expect(createRegistry().use(library).a).to.equal(1);
  });

  it('installs a named plugin once per registry, and an unnamed one each time', () => {
    const [named, unnamed] = [{ pluginName: 'p' }, {}].map((fields) => ({ ...fields, registerServices: sinon.fake() }));
    const registry = createRegistry()
      .use(named)
      .use({ ...named })
      .use(unnamed)
      .use(unnamed);
    registry.namespaceDefine('inner', (b) => b.use(named));
    expect([named.registerServices.callCount, unnamed.registerServices.callCount]).to.eql([1, 2]);
    createRegistry().use(named);
    expect(named.registerServices.callCount).to.equal(2);
  });

  it('refuses options for a plugin that is installed', () => {
    const plugin = (pluginOptions) => ({ pluginName: 'p', pluginOptions, registerServices() {} });
    const registry = createRegistry()
      .use(plugin({ level: 1 }))
      .use(plugin());
    expectThrow(() => registry.use(plugin({ level: 2 })), 'INVALID_CONFIGURATION', /"p" is installed/);
  });

  it('installs what a plugin requires first, also when they require each other', () => {
    const installed = [];
    const [a, b, c] = [...'abc'].map((pluginName) => ({
      pluginName,
      registerServices: () => installed.push(pluginName),
    }));
    a.requires = [b, c];
    b.requires = [c, a];
    createRegistry().use(a);
    expect(installed).to.eql(['c', 'b', 'a']);
  });

  it('lets a plugin whose hook threw be tried again', () => {
    const plugin = { pluginName: 'p', registerServices: sinon.stub() };
    plugin.registerServices.onFirstCall().throws(new Error('boom'));
    const registry = createRegistry();
    expect(() => registry.use(plugin)).to.throw('boom');
    registry.use(plugin);
    expect(plugin.registerServices.callCount).to.equal(2);
  });

  it('refuses an async hook', () => {
    expectThrow(() => createRegistry().use({ async registerServices() {} }), 'INVALID_CONFIGURATION', /requireLibrary/);
  });
});
