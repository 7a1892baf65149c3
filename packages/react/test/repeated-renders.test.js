import { expect } from 'chai';
import sinon from 'sinon';
import { deferred, describeWithReact, eventually } from './support/react.js';

describeWithReact('a Scope that React renders several times before it commits', ['plain', 'StrictMode'], (t) => {
  /** Registers the scoped async service `profile`, whose builds wait for `gate`. */
  function profile() {
    const gate = deferred();
    const factory = sinon.spy(async (c) => (await gate.promise, `profile ${c.id}`));
    t.registry.registerAsync('profile', factory, { model: 'scoped' });
    return { gate, factory };
  }

  /** Lets React finish the renders that it has queued, such as React 19's second one of a suspended tree. */
  async function idle() {
    for (let turn = 0; turn < 5; turn++) await t.settled();
  }

  // It makes its Scope anew in each render, as a page does.
  const Page = ({ children }) => t.scope({ id: 1 }, t.show('profile'), children);
  const page = (...more) => t.provide(t.registry, t.suspense(t.h(Page, null, ...more)));

  it('builds a slow service once', async () => {
    const { gate, factory } = profile();
    t.render(page());
    await t.shows('waiting');
    await idle();
    gate.resolve();
    await t.shows('[profile 1]');
    expect(factory.callCount).to.equal(1);
  });

  it('shows a late failure after one run', async () => {
    const { gate, factory } = profile();
    t.render(t.boundary(page()));
    await t.shows('waiting');
    await idle();
    gate.reject(new Error('offline'));
    await eventually(() => t.element.textContent.endsWith('offline'), true);
    expect(factory.callCount).to.equal(1);
  });

  it('builds once, however often its parent renders meanwhile', async () => {
    const { gate, factory } = profile();
    for (const text of ['a', 'b', 'c']) {
      t.render(page(text));
      await idle();
    }
    gate.resolve();
    await t.shows('[profile 1]c');
    expect(factory.callCount).to.equal(1);
  });

  it('builds once in a transition', async () => {
    const { gate, factory } = profile();
    t.render(t.provide(t.registry, t.suspense('home')));
    await t.shows('home');
    t.React.startTransition(() => t.render(page()));
    await eventually(() => factory.called, true);
    await idle();
    gate.resolve();
    await t.shows('[profile 1]');
    expect(factory.callCount).to.equal(1);
  });

  it('builds once when a lazy component takes longer than the build', async () => {
    const { gate, factory } = profile();
    const code = deferred();
    gate.resolve();
    t.render(page(t.h(t.React.lazy(() => code.promise))));
    await t.shows('waiting');
    await idle();
    code.resolve({ default: () => 'loaded' });
    await t.shows('[profile 1]loaded');
    expect(factory.callCount).to.equal(1);
  });

  it('keeps a service on whose own promise a component suspends', async () => {
    const factory = sinon.spy(() => {
      const query = { loaded: t.settled().then(() => (query.data = 'rows')) };
      return query;
    });
    t.registry.register('query', factory, { model: 'scoped' });
    function Rows() {
      const { data, loaded } = t.useService('query');
      if (!data) throw loaded;
      return data;
    }
    t.render(t.provide(t.registry, t.suspense(t.scope({}, t.h(Rows)))));
    await eventually(() => t.element.textContent === 'rows' || factory.callCount > 1, true);
    expect(factory.callCount).to.equal(1);
  });

  describe('beside others with equal values, when React pauses between them', () => {
    const ROWS = [0, 1, 2];

    /** Rows that take longer than React's time slice. `usersOf` lists the rows whose effects got each instance. */
    function list() {
      const usersOf = new Map();
      function Row({ row }) {
        const form = t.useService('form');
        t.React.useEffect(() => void usersOf.set(form, new Set(usersOf.get(form)).add(row)), [form, row]);
        for (const end = performance.now() + 6; performance.now() < end;);
        return String(row);
      }
      const rows = ROWS.map((row) => t.scope({}, t.h(Row, { row })));
      return { content: t.provide(t.registry, t.suspense(...rows)), usersOf };
    }

    async function expectOneEach(usersOf) {
      await eventually(() => new Set([...usersOf.values()].flatMap((rows) => [...rows])).size, ROWS.length);
      expect([...usersOf.values()].map((rows) => [...rows])).to.have.deep.members(ROWS.map((row) => [row]));
    }

    for (const method of ['register', 'registerAsync']) {
      it(`gets an instance of its own in a transition, with ${method}`, async () => {
        const factory = sinon.spy(() => ({}));
        t.registry[method]('form', factory, { model: 'scoped' });
        const { content, usersOf } = list();
        t.React.startTransition(() => t.render(content));
        await expectOneEach(usersOf);
        expect(factory.callCount).to.equal(ROWS.length);
      });

      it(`gets an instance of its own in a hydration, with ${method}`, async () => {
        const factory = sinon.spy(() => ({}));
        t.registry[method]('form', factory, { model: 'scoped' });
        const { content, usersOf } = list();
        t.element.innerHTML = t.renderToString(t.suspense(...ROWS.map(String)));
        t.React.startTransition(() => void (t.root = t.hydrateRoot(t.element, t.wrap(content))));
        await expectOneEach(usersOf);
        expect(factory.callCount).to.equal(ROWS.length);
      });
    }
  });
});
