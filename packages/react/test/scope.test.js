import { signalOf } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { deferred, describeWithReact, eventually } from './support/react.js';

describeWithReact('Scope', ['plain', 'StrictMode'], (t, version) => {
  const logs = (...lines) => eventually(() => t.log, lines);
  const stillOpen = () => t.log.reduce((sum, line) => sum + (line.startsWith('open') ? 1 : -1), 0);

  /** Registers the scoped async service `profile`, whose builds wait for the gate of their scope's id. */
  function profiles() {
    const gates = { 1: deferred(), 2: deferred() };
    const factory = sinon.spy(async (c) => (await gates[c.id].promise, t.resource(`profile ${c.id}`)));
    t.registry.registerAsync('profile', factory, { model: 'scoped' });
    return { gates, factory };
  }

  it('opens one scope for its children, and disposes it when it unmounts', async () => {
    t.render(t.provide(t.registry, t.scope({ id: 1 }, t.show('draft'), t.show('draft'))));
    await t.shows('[draft 1][draft 1]');
    t.render(t.provide(t.registry, 'gone'));
    await t.shows('gone');
    await logs('open draft 1', 'close draft 1');
  });

  it('keeps services open for every effect and clean-up, and closes inner scopes first', async () => {
    const states = [];
    function Editor() {
      const draft = t.useService('draft');
      t.React.useEffect(() => (states.push(draft.isOpen), () => void states.push(draft.isOpen)), [draft]);
      return draft.name;
    }
    t.render(t.provide(t.registry, t.scope({ id: 1 }, t.show('draft'), t.scope({ id: 2 }, t.h(Editor)))));
    await t.shows('[draft 1]draft 2');
    t.render(t.provide(t.registry));
    await logs('open draft 1', 'open draft 2', 'close draft 2', 'close draft 1');
    expect(states).to.have.length.of.at.least(2).and.not.include(false);
  });

  for (const [form, valuesOf] of [
    ['an object', (id) => ({ id, user: { roles: ['admin'] } })],
    ['a Map', (id) => new Map([['id', id]])],
  ]) {
    it(`keeps the scope while the values in ${form} are equal, and replaces it when they change`, async () => {
      const render = (id, text) => t.render(t.provide(t.registry, t.scope(valuesOf(id), t.show('draft'), text)));
      render(1, 'first');
      await t.shows('[draft 1]first');
      render(1, 'second');
      await t.shows('[draft 1]second');
      render(2, 'third');
      await t.shows('[draft 2]third');
      await logs('open draft 1', 'open draft 2', 'close draft 1');
    });
  }

  it('gives siblings with equal values a scope each', async () => {
    t.render(t.provide(t.registry, t.scope({ id: 1 }, t.show('draft')), t.scope({ id: 1 }, t.show('draft'))));
    await t.shows('[draft 1][draft 1]');
    expect(t.log).to.deep.equal(['open draft 1', 'open draft 1']);
  });

  for (const [where, Page] of [
    ['inside it', () => t.provide(t.registry, t.scope({ id: 1 }, t.suspense(t.show('profile'))))],
    ['around it', () => t.provide(t.registry, t.suspense(t.scope({ id: 1 }, t.show('profile'))))],
    ['around two', () => t.provide(t.registry, t.suspense(t.scope({ id: 1 }, t.scope({}, t.show('profile')))))],
    ['around the provider', () => t.suspense(t.provide(t.registry, t.scope({ id: 1 }, t.show('profile'))))],
  ]) {
    it(`builds an async service once, with Suspense ${where}`, async () => {
      const { gates, factory } = profiles();
      t.render(t.h(Page));
      await t.shows('waiting');
      gates[1].resolve();
      await t.shows('[profile 1]');
      t.unmount();
      await logs('open profile 1', 'close profile 1');
      expect(factory.callCount).to.equal(1);
    });

    it(`shows a failure after one run, with Suspense ${where}`, async () => {
      const { gates, factory } = profiles();
      t.render(t.boundary(t.h(Page)));
      await t.shows('waiting');
      gates[1].reject(new Error('offline'));
      await eventually(() => t.element.textContent.endsWith('offline'), true);
      expect(factory.callCount).to.equal(1);
    });
  }

  it('gives suspended siblings with equal values an instance each', async () => {
    const gates = [];
    const factory = () => gates[gates.push(deferred()) - 1].promise;
    t.registry.registerAsync('ticket', factory, { model: 'scoped' });
    t.render(t.provide(t.registry, t.suspense(t.scope({}, t.show('ticket')), t.scope({}, t.show('ticket')))));
    for (const [index, name] of ['first', 'second'].entries()) {
      await eventually(() => gates.length > index, true);
      gates[index].resolve(name);
    }
    await t.shows('[first][second]');
  });

  it('keeps a waiting build when another Scope commits', async () => {
    const { gates, factory } = profiles();
    const waiting = t.suspense(t.scope({ id: 1 }, t.scope({}, t.show('profile'))));
    t.render(t.provide(t.registry, t.scope({ id: 2 }, t.show('draft')), waiting));
    await t.shows('[draft 2]waiting');
    gates[1].resolve();
    await t.shows('[draft 2][profile 1]');
    expect(factory.callCount).to.equal(1);
  });

  it('keeps the old scope on screen while a transition waits for the new one', async () => {
    const { gates, factory } = profiles();
    const render = (id) => t.render(t.provide(t.registry, t.suspense(t.scope({ id }, t.show('profile')))));
    gates[1].resolve();
    render(1);
    await t.shows('[profile 1]');
    t.React.startTransition(() => render(2));
    await eventually(() => factory.callCount, 2);
    expect([t.element.textContent, t.log]).to.deep.equal(['[profile 1]', ['open profile 1']]);
    gates[2].resolve();
    await t.shows('[profile 2]');
    await logs('open profile 1', 'open profile 2', 'close profile 1');
  });

  it('has one scope open when it commits, after renders that React threw away', async () => {
    const code = deferred();
    const Lazy = t.React.lazy(() => code.promise);
    t.render(t.provide(t.registry, t.suspense(t.scope({ id: 1 }, t.show('draft'), t.h(Lazy)))));
    await t.shows('waiting');
    code.resolve({ default: () => 'loaded' });
    await t.shows('[draft 1]loaded');
    await eventually(stillOpen, 1);
    t.unmount();
    await eventually(stillOpen, 0);
  });

  it('closes the scope of a render that never commits, after ten seconds', async () => {
    const timers = sinon.spy(globalThis, 'setTimeout');
    try {
      t.render(t.provide(t.registry, t.boundary(t.scope({ id: 1 }, t.show('draft'), t.show('missing')))));
      await eventually(() => t.element.textContent.startsWith('SERVICE_NOT_FOUND'), true);
    } finally {
      timers.restore();
    }
    expect(stillOpen()).to.be.above(0);
    for (const [work, delay] of timers.args) if (delay === 10_000) work();
    await eventually(stillOpen, 0);
  });

  it('aborts a build that is under way when it unmounts', async () => {
    let signal;
    t.registry.registerAsync('slow', (c) => ((signal = signalOf(c)), new Promise(() => {})), { model: 'scoped' });
    t.render(t.provide(t.registry, t.scope({}, t.suspense(t.show('slow')))));
    await t.shows('waiting');
    expect(signal.aborted).to.equal(false);
    t.render(t.provide(t.registry));
    await eventually(() => signal.aborted, true);
  });

  it('stays open while Suspense hides it, and closes if it unmounts then', async () => {
    const Never = t.React.lazy(() => new Promise(() => {}));
    const render = (more) => t.render(t.provide(t.registry, t.suspense(t.scope({ id: 1 }, t.show('draft')), more)));
    render();
    await t.shows('[draft 1]');
    render(t.h(Never));
    await t.shows('waiting');
    expect(t.log).to.deep.equal(['open draft 1']);
    t.render(t.provide(t.registry));
    await logs('open draft 1', 'close draft 1');
  });

  if (version > 18) {
    it('stays open in a hidden Activity', async () => {
      let isVisible;
      const Probe = () => t.React.useEffect(() => ((isVisible = true), () => void (isVisible = false)), []);
      const content = () => t.scope({ id: 1 }, t.show('draft'), t.h(Probe));
      for (const mode of ['visible', 'hidden', 'visible', 'hidden']) {
        t.render(t.provide(t.registry, t.h(t.React.Activity, { mode }, content())));
        await eventually(() => isVisible, mode === 'visible');
      }
      expect(t.log).to.deep.equal(['open draft 1']);
      t.unmount();
      await logs('open draft 1', 'close draft 1');
    });
  }

  it('reports a disposer that fails', async () => {
    t.registry.register('stuck', () => 'stuck', { model: 'scoped', dispose: () => Promise.reject(new Error('busy')) });
    t.render(t.provide(t.registry, t.scope({}, t.show('stuck'))));
    await t.shows('[stuck]');
    t.unmount();
    await eventually(() => t.errors.args.map(([error]) => error.errors?.[0].message), ['busy']);
  });
});
