import { createRegistry, mount } from '@needle/core';
import { extras } from '@needle/extras';
import { expect } from 'chai';
import { expectRejection, expectThrow } from '../../core/test/support/failures.js';

const INJECT = { model: 'singleton_inject' };

describe('resolve, for a class that injects an async service', () => {
  let registry, events, Users;
  beforeEach(() => {
    events = [];
    Users = class {
      static inject = ['database'];
      constructor() {
        events.push('construct');
      }
      [Symbol.dispose]() {
        events.push('dispose');
      }
    };
    registry = createRegistry()
      .use(extras())
      .registerAsync('database', async () => 'open', { eager: false });
  });

  for (const model of ['singleton_inject', 'prototype_inject', 'scoped_inject', 'multiton_inject']) {
    it(`waits for it, and constructs a ${model} class once`, async () => {
      const scope = registry.registerClass('users', Users, [], { model }).createScope();
      expect((await scope.resolve('users')).database).to.equal('open');
      expect(events).to.eql(['construct']);
    });
  }

  it('waits when the class is reached through another', async () => {
    registry.registerClass('users', Users, [], INJECT).registerClass('page', Array, ['users']);
    expect((await registry.resolve('page'))[0].database).to.equal('open');
  });

  it('disposes the object that a factory made too early, and runs the factory again', async () => {
    registry.register('users', () => new Users(), INJECT);
    expect((await registry.resolve('users')).database).to.equal('open');
    expect(events).to.eql(['construct', 'dispose', 'construct']);
  });

  it("waits for a tag's members, and for what an injected class needs", async () => {
    class Router {
      static inject = [{ routes: { tag: 'route' } }, 'store'];
    }
    registry
      .registerAsync('home', async () => '/', { tags: ['route'], eager: false })
      .registerClass('store', Array, ['database'])
      .registerClass(Router, [], INJECT);
    expect({ ...(await registry.resolve(Router)) }).to.eql({ routes: ['/'], store: ['open'] });
  });

  it('rejects with the failure of that service', async () => {
    registry.registerAsync('database', () => Promise.reject(new Error('refused'))).registerClass(Users, [], INJECT);
    await expectRejection(registry.resolve(Users), 'BUILD_FAILED', /"database".*refused/);
  });

  it('does not wait for a container that each attempt would open anew', async () => {
    registry
      .registerAsync('database', async () => 'open', { model: 'scoped' })
      .registerClass(Users, [], { model: 'scoped_inject' })
      .register('job', (c) => c.createScope().get(Users));
    await expectRejection(registry.resolve('job'), 'NOT_READY');
  });

  it('is needed, since a synchronous lookup cannot wait', () => {
    expectThrow(() => registry.registerClass(Users, [], INJECT).get(Users), 'NOT_READY');
  });
});

describe('an alias of an injected service', () => {
  it("does not inject the application's services into a module's object", () => {
    class Gateway {
      static inject = ['http'];
    }
    const library = { registerServices: (c) => c.registerValue('http', 'private').registerClass('gateway', Gateway) };
    const registry = createRegistry({ defaults: INJECT })
      .use(extras())
      .use(mount('eu', library))
      .registerValue('http', 'mine')
      .register('gateway', (c) => c.eu.gateway);
    expect(registry.gateway.http).to.equal('private');
  });
});
