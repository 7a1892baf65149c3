import { createRegistry, onDispose } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { deferred, describeWithReact, eventually } from './support/react.js';

describeWithReact('useService', ['plain', 'StrictMode'], (t) => {
  it('returns a service from a registry without plugins, by name or by class', async () => {
    class Clock {
      name = 'clock';
    }
    const registry = createRegistry().registerValue('port', 80).registerClass(Clock);
    t.render(t.provide(registry, t.show('port'), t.showAs('class', Clock)));
    await t.shows('[80][clock]');
  });

  for (const [where, tree] of [
    ['a hook outside a provider', () => t.show('title')],
    ['a Scope outside a provider', () => t.scope({})],
    ['a provider without a container', () => t.provide(undefined, t.show('title'))],
  ]) {
    it(`says what to add for ${where}`, async () => {
      t.render(t.boundary(tree()));
      await t.shows('NO_SCOPE: Add <Provider container={registry}> above this component.');
    });
  }

  it('suggests a name for a misspelt one', async () => {
    t.render(t.provide(t.registry, t.boundary(t.show('titel'))));
    await eventually(() => /^SERVICE_NOT_FOUND.*"title"/.test(t.element.textContent), true);
  });

  it('follows a change of container, name or arguments', async () => {
    t.registry.register('echo', (_c, _point, { text }) => text, { model: 'multiton' });
    t.render(t.provide(t.registry, t.show('echo', { text: 'one' })));
    await t.shows('[one]');
    t.render(t.provide(t.registry, t.show('echo', { text: 'two' })));
    await t.shows('[two]');
    t.render(t.provide(t.registry, t.show('url')));
    await t.shows('[a]');
    t.render(t.provide(createRegistry().registerValue('url', 'other'), t.show('url')));
    await t.shows('[other]');
  });

  it('keeps one prototype for each component, across renders with new literals', async () => {
    t.registry.register('form', () => ({}), { model: 'prototype', parameterized: true });
    const seen = { left: new Set(), right: new Set() };
    let commits = 0;
    function Form({ side }) {
      const form = t.useService('form', { fields: ['name'] });
      t.React.useEffect(() => void (seen[side].add(form), commits++));
      return null;
    }
    for (let round = 0; round < 3; round++) {
      commits = 0;
      t.render(t.provide(t.registry, t.h(Form, { side: 'left' }), t.h(Form, { side: 'right' })));
      await eventually(() => commits >= 2, true);
    }
    expect([seen.left.size, new Set([...seen.left, ...seen.right]).size]).to.deep.equal([1, 2]);
  });

  for (const model of ['singleton', 'prototype', 'multiton']) {
    const args = () => (model === 'multiton' ? [{ id: 1 }] : []);
    const User = () => t.useService('user', ...args());

    it(`suspends until an async ${model} is built, once`, async () => {
      const user = deferred();
      const factory = sinon.spy(() => user.promise);
      t.registry.registerAsync('user', factory, { model });
      t.render(t.suspense(t.provide(t.registry, t.h(User))));
      await t.shows('waiting');
      user.resolve('Ada');
      await t.shows('Ada');
      expect(factory.callCount).to.equal(1);
    });

    for (const register of ['register', 'registerAsync']) {
      it(`shows the failure of a ${model} from ${register} after one run of the factory`, async () => {
        const factory = sinon.stub().throws(new Error('offline'));
        t.registry[register]('user', register === 'register' ? factory : async () => factory(), { model });
        t.render(t.provide(t.registry, t.boundary(t.suspense(t.h(User), t.h(User)))));
        await eventually(() => /^BUILD_FAILED: .*offline$/.test(t.element.textContent), true);
        expect(factory.callCount).to.equal(1);
      });
    }
  }

  it('builds the async services that a synchronous factory needs, and no others', async () => {
    const unused = sinon.spy();
    t.registry
      .registerAsync('session', async () => 'session')
      .registerAsync('unused', unused)
      .register('api', (c) => (onDispose(c, () => t.log.push('clean up')), `api of ${c.session}`));
    t.render(t.provide(t.registry, t.suspense(t.show('api'))));
    await t.shows('[api of session]');
    expect(t.log).to.include('clean up');
    expect(unused.called).to.equal(false);
  });

  it('does not suspend for an async service that is built', async () => {
    await t.registry.registerAsync('user', async () => 'Ada').resolve('user');
    const Fallback = sinon.stub().returns(null);
    t.render(t.provide(t.registry, t.h(t.React.Suspense, { fallback: t.h(Fallback) }, t.show('user'))));
    await t.shows('[Ada]');
    expect(Fallback.called).to.equal(false);
  });

  it('runs a failed factory again when the boundary is reset later', async () => {
    const factory = sinon.stub().resolves('Ada');
    factory.onFirstCall().rejects(new Error('offline'));
    t.registry.registerAsync('user', factory);
    let key = 0;
    const render = () => t.render(t.provide(t.registry, t.h('p', { key }, t.boundary(t.suspense(t.show('user'))))));
    render();
    await eventually(() => t.element.textContent.endsWith('offline'), true);
    await eventually(() => (t.element.textContent.endsWith('offline') && (key++, render()), factory.callCount), 2);
    await t.shows('[Ada]');
  });
});
