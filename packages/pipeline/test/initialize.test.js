import { setImmediate as tick } from 'node:timers/promises';
import { createRegistry } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';

const create = () => createRegistry().use(lifecycles());
const model = 'singleton_initialize';
const build = (instance, options) => create().register('pool', () => instance, { model, ...options }).pool;

describe('the initialize element', () => {
  for (const name of ['initializeService', 'initialize_service']) {
    it(`calls ${name} on the instance, and hands out the instance whatever that returns`, () => {
      const instance = { [name]: sinon.stub().returns('other') };
      expect(build(instance)).to.equal(instance);
      expect(instance[name].thisValues).to.have.members([instance]);
    });
  }

  it('calls one method only', () => {
    const instance = build({ initializeService: sinon.spy(), initialize_service: sinon.spy() });
    expect([instance.initializeService.callCount, instance.initialize_service.callCount]).to.deep.equal([1, 0]);
  });

  it('passes on a service that has no such method', () => {
    for (const service of [{}, 0, null, undefined]) expect(build(service)).to.equal(service);
  });

  for (const initMethod of ['open', Symbol('open')]) {
    it(`calls the ${typeof initMethod} in initMethod in place of the standard method`, () => {
      const instance = build({ [initMethod]: sinon.spy(), initializeService: sinon.spy() }, { initMethod });
      expect([instance[initMethod].callCount, instance.initializeService.callCount]).to.deep.equal([1, 0]);
    });
  }

  it('names the service and the method when initMethod is missing', () => {
    const registry = create().namespace('db', (db) => db.register('pool', () => ({}), { model, initMethod: 'opne' }));
    expect(() => registry.db.pool)
      .to.throw(/"db\.pool".*"opne"/)
      .that.deep.includes({ code: 'INVALID_CONFIGURATION', path: ['db.pool'] });
  });

  it('refuses an initMethod that is no name, or that no element would read', () => {
    expect(() => build({}, { initMethod: () => {} })).to.throw(/"pool".*"initMethod"/);
    expect(() => build({}, { initMethod: 'open', model: 'singleton' })).to.throw(/"pool".*"initMethod"/);
  });

  it('caches nothing when the method throws', () => {
    const initializeService = sinon.stub();
    initializeService.onFirstCall().throws(new Error('locked'));
    const registry = create().register('pool', () => ({ initializeService }), { model });
    expect(() => registry.pool).to.throw(/"pool".*locked/);
    expect(registry.pool).to.equal(initializeService.secondCall.thisValue);
  });

  it('refuses an async method on a service that nobody awaits', () => {
    expect(() => build({ initializeService: () => Promise.reject(new Error('late')) })).to.throw(
      /"pool".*registerAsync/,
    );
  });

  it('awaits the method of an async service', async () => {
    const instance = {
      async initializeService() {
        this.isOpen = await tick(true);
      },
    };
    const registry = await create()
      .registerAsync('pool', async () => instance, { model })
      .start();
    expect(registry.pool.isOpen).to.equal(true);
  });

  it('fails an async service whose method rejects', async () => {
    const cause = new Error('refused');
    const instance = { initializeService: () => Promise.reject(cause) };
    const registry = create().registerAsync('pool', async () => instance, { model });
    const error = await registry.start().catch((thrown) => thrown);
    expect(error).to.deep.include({ code: 'BUILD_FAILED', path: ['pool'], cause });
  });
});
