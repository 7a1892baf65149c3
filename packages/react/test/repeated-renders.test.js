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

    const RENDERS = {
      'an update': (content) => t.render(content),
      'a transition': (content) => t.React.startTransition(() => t.render(content)),
      'a hydration'(content) {
        t.element.innerHTML = t.renderToString(t.suspense(...ROWS.map(String)));
        t.React.startTransition(() => void (t.root = t.hydrateRoot(t.element, t.wrap(content))));
      },
    };

    for (const method of ['register', 'registerAsync']) {
      for (const [kind, render] of Object.entries(RENDERS)) {
        it(`gets an instance of its own in ${kind}, with ${method}`, async () => {
          const factory = sinon.spy(() => ({}));
          t.registry[method]('form', factory, { model: 'scoped' });
          const { content, usersOf } = list();
          render(content);
          await expectOneEach(usersOf);
          expect(factory.callCount).to.equal(ROWS.length);
        });
      }
    }
  });

  it('does not share its scope with the same page in another root', async () => {
    const { gate, factory } = profile();
    const element = t.element.cloneNode();
    const other = t.createRoot(element);
    t.render(page());
    other.render(t.wrap(page()));
    await eventually(() => element.textContent, 'waiting');
    await idle();
    expect(factory.callCount).to.equal(2);
    gate.resolve();
    await eventually(() => [t.element.textContent, element.textContent], ['[profile 1]', '[profile 1]']);
    other.unmount();
    expect(factory.callCount).to.equal(2);
  });

  it('keeps its scope when its key moves in a list, and when a Scope beside it commits', async () => {
    const code = deferred();
    const Lazy = t.React.lazy(() => code.promise);
    const rows = {
      slow: t.h(t.React.Suspense, { key: 'slow', fallback: 'waiting' }, t.scope({ id: 1 }, t.show('draft'), t.h(Lazy))),
      quick: t.h(t.Scope, { key: 'quick', values: { id: 1 } }, t.show('draft')),
    };
    t.render(t.provide(t.registry, [rows.slow]));
    await t.shows('waiting');
    t.render(t.provide(t.registry, [rows.quick, rows.slow]));
    await t.shows('[draft 1]waiting');
    await idle();
    code.resolve({ default: () => 'loaded' });
    await t.shows('[draft 1][draft 1]loaded');
    expect(t.log).to.deep.equal(['open draft 1', 'open draft 1']);
  });

  describe('when ten seconds have passed', () => {
    let timers;
    beforeEach(() => (timers = sinon.spy(globalThis, 'setTimeout')));
    afterEach(() => timers.restore());

    async function passTenSeconds() {
      await idle();
      const due = timers.args.filter(([, delay]) => delay === 10_000);
      timers.resetHistory();
      for (const [work] of due) work();
      await idle();
    }

    it('has closed the scope for its earlier values', async () => {
      const Never = t.React.lazy(() => new Promise(() => {}));
      const render = (id, more) => t.render(t.provide(t.registry, t.suspense(t.scope({ id }, t.show('draft'), more))));
      render(1, t.h(Never));
      await t.shows('waiting');
      render(2);
      await t.shows('[draft 2]');
      await passTenSeconds();
      expect(t.log).to.deep.equal(['open draft 1', 'open draft 2', 'close draft 1']);
    });

    it('still waits for its build, and closes the scope afterwards if it is gone by then', async () => {
      const { gate, factory } = profile();
      t.render(t.provide(t.registry, t.suspense(t.scope({ id: 1 }, t.show('draft'), t.show('profile')))));
      await t.shows('waiting');
      await passTenSeconds();
      t.render(t.provide(t.registry, 'gone'));
      await t.shows('gone');
      expect(t.log).to.deep.equal(['open draft 1']);
      gate.resolve();
      await passTenSeconds();
      expect([t.log, factory.callCount]).to.deep.equal([['open draft 1', 'close draft 1'], 1]);
    });
  });
});
