import { inspect, isDeepStrictEqual } from 'node:util';
import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectThrow } from './support/failures.js';

describe('a container that a library looks at', () => {
  let factory, registry, containers;
  beforeEach(() => {
    factory = sinon.fake.returns('open');
    registry = createRegistry({ name: 'app' })
      .register('database', factory)
      .register('locator', (c) => ({ c }))
      .namespace('mail');
    containers = [registry, registry.locator.c, registry.createScope(), registry.mail];
  });

  const probes = ['$$typeof', '@@__IMMUTABLE_ITERABLE__@@', '__v_isRef', '__esModule', '_isMockFunction', 'then'];
  probes.push('asymmetricMatch', 'nodeType', 'tagName', 'hasAttribute', Symbol.iterator, Symbol.for('any.library'));
  for (const name of probes) {
    it(`has no ${String(name)}`, () => {
      for (const container of containers) expect(container[name]).to.equal(undefined);
    });
  }

  it('still throws for a misspelt name, and for such a mark through get', () => {
    for (const name of ['databse', '$database', '_database', '_island', 'a__b', 'nodeTypes', Symbol('database')]) {
      expectThrow(() => registry[name], 'SERVICE_NOT_FOUND');
    }
    expectThrow(() => registry.get('$$typeof'), 'SERVICE_NOT_FOUND');
  });

  it("has no library's own symbol, and then none of that library's marks", () => {
    for (const container of containers) {
      expectThrow(() => container.isAcmeStore, 'SERVICE_NOT_FOUND');
      expect([container[Symbol('acme state')], container.isAcmeStore]).to.eql([undefined, undefined]);
      expect([container[Symbol('$state')], container[Symbol('solid-proxy')]]).to.eql([undefined, undefined]);
      for (const name of ['isEnabled', 'databse', Symbol('app.db')])
        expectThrow(() => container[name], 'SERVICE_NOT_FOUND');
    }
  });

  it('serves a service that has the name of such a mark', () => {
    for (const name of ['nodeType', '__v_skip', Symbol.for('any.library')]) {
      expect(registry.registerValue(name, 'mine')[name]).to.equal('mine');
    }
  });

  it('is printed, serialized, copied and compared without building anything', () => {
    for (const container of containers) {
      expect(JSON.stringify({ container })).to.equal('{"container":{}}');
      expect(inspect(container)).to.match(/^Container\(/);
      expect(inspect({ ...container, timeout: 5 })).to.include('timeout: 5');
      expect(isDeepStrictEqual({ container }, { container })).to.equal(true);
    }
    expect(inspect(registry)).to.equal('Container(app) { database, locator, mail }');
    expect(factory.callCount).to.equal(0);
  });

  it('survives being cloned by its prototypes, as a test runner does for a diff', () => {
    const hollow = (object) => Object.create(Object.getPrototypeOf(object));
    const [link] = Reflect.ownKeys(registry);
    const clone = Object.assign(hollow(registry), { [link]: hollow(registry[link]) });
    expect([inspect(clone), clone.anything]).to.eql(['Container', undefined]);
  });
});

describe('a container that is used wrongly', () => {
  it('refuses a service whose name was assigned to before', () => {
    const registry = Object.assign(createRegistry(), { answer: 1 });
    expectThrow(() => registry.registerValue('answer', 2), 'INVALID_CONFIGURATION', /"answer": the name is reserved/);
  });

  it('says that a method was taken off it', () => {
    const registry = createRegistry();
    const methods = ['register', 'registerClass', 'get', 'optional', 'has', 'keys', 'point', 'pipeline', 'createScope'];
    for (const name of [...methods, 'fork', 'use', 'namespace', 'dispose']) {
      const method = registry[name];
      expectThrow(() => method('answer', () => 42), 'INVALID_CONFIGURATION', /needs its container/);
    }
  });

  it('refuses a write to its defaults, also outside strict mode', () => {
    const write = new Function('registry', 'registry.defaults.model = "prototype"');
    expectThrow(() => write(createRegistry()), 'INVALID_CONFIGURATION', /Use withDefaults\(\)/);
  });
});
