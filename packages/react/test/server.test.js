import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { describeWithReact, eventually } from './support/react.js';

describeWithReact('server rendering', ['server'], (t) => {
  const stream = (tree) =>
    new Promise((resolve, reject) => {
      const { pipe } = t.renderToPipeableStream(t.h('div', null, tree), {
        onAllReady: () => resolve(text(pipe(new PassThrough())).then((html) => html.replace(/<.*?>/g, ''))),
        onError: reject,
      });
    });

  it('disposes the scopes of a render with the scope of the request, innermost first', async () => {
    const request = t.registry.createScope({ id: 0 });
    const page = t.provide(
      request,
      t.show('draft'),
      t.scope({ id: 1 }, t.show('draft'), t.scope({ id: 2 }, t.show('draft'))),
    );
    expect(t.renderToString(page).replace(/<.*?>/g, '')).to.equal('[draft 0][draft 1][draft 2]');
    await request.dispose();
    expect(t.log.slice(3)).to.deep.equal(['close draft 2', 'close draft 1', 'close draft 0']);
  });

  for (const model of ['scoped', 'prototype']) {
    it(`streams an async ${model} service, and shares it with no other request`, async () => {
      let count = 0;
      t.registry.registerAsync('ticket', async () => ++count, { model });
      const content = () => t.suspense(model === 'scoped' ? t.scope({}, t.show('ticket')) : t.show('ticket'));
      const request = () => stream(t.provide(t.registry, content()));
      expect([...(await Promise.all([request(), request()])), await request()]).to.deep.equal(['[1]', '[2]', '[3]']);
    });
  }

  it('reports a failure after one run', async () => {
    let runs = 0;
    t.registry.registerAsync('user', () => Promise.reject(new Error(`offline ${++runs}`)));
    const error = await stream(t.provide(t.registry, t.suspense(t.show('user')))).catch((reason) => reason);
    expect([error.cause.message, runs]).to.deep.equal(['offline 1', 1]);
  });
});

describeWithReact('hydration', ['plain', 'StrictMode'], (t) => {
  it('waits for an async service in a Scope, and keeps the markup of the server', async () => {
    let runs = 0;
    let isHydrated = false;
    t.registry.registerAsync('user', async () => (runs++, 'Ada'), { model: 'scoped' });
    function User() {
      t.React.useEffect(() => void (isHydrated = true));
      return t.h('p', null, t.useService('user'));
    }
    t.element.innerHTML = '<!--$--><p>Ada</p><!--/$-->';
    const paragraph = t.element.querySelector('p');
    t.root = t.hydrateRoot(t.element, t.wrap(t.provide(t.registry, t.suspense(t.scope({}, t.h(User))))));
    await eventually(() => isHydrated, true);
    expect([t.element.querySelector('p') === paragraph, runs]).to.deep.equal([true, 1]);
  });
});
