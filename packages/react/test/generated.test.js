import { expect } from 'chai';
import fc from 'fast-check';
import { chat, describeWithReact, eventually } from './support/react.js';

/** Up to three rooms, each with its Suspense boundary inside or outside its Scope, or with no async service. */
const page = fc.array(fc.record({ id: fc.nat(1), shape: fc.constantFrom('plain', 'inside', 'outside') }), {
  maxLength: 3,
});
const step = fc.record({ page, isTransition: fc.boolean(), swaps: fc.boolean(), pause: fc.nat(2) });

describeWithReact('any sequence of renders and swaps', ['StrictMode'], (t) => {
  const SHAPES = {
    plain: (id) => t.scope({ id }, t.show('room')),
    inside: (id) => t.scope({ id }, t.suspense(t.show('feed'))),
    outside: (id) => t.suspense(t.scope({ id }, t.show('feed'))),
  };

  async function play(steps) {
    const { registry, log } = chat();
    registry.registerAsync('feed', async ({ room }) => (await t.settled(), room.name), { model: 'scoped' });
    let url = 'a';
    for (const { page, isTransition, swaps, pause } of steps) {
      const render = () => t.render(t.provide(registry, ...page.map(({ id, shape }) => SHAPES[shape](id))));
      if (isTransition) t.React.startTransition(render);
      else render();
      for (let turn = 0; turn < pause; turn++) await new Promise(setImmediate);
      if (swaps) await registry.replace('url', (url += 'a'));
    }
    await t.shows(
      steps
        .at(-1)
        .page.map(({ id }) => `[room ${id} on pool ${url}]`)
        .join(''),
    );
    t.render(null);
    await t.shows('');
    // The swap also closes the drafts that would otherwise wait for their timer.
    await registry.replace('url', 'last');
    const linesOf = (verb) =>
      log
        .filter((line) => line.startsWith(`${verb} `) && !line.endsWith('last'))
        .map((line) => line.slice(verb.length));
    await eventually(() => linesOf('close').sort(), linesOf('open').sort());
    for (const [index, line] of log.entries()) {
      const [, pool] = /^close room \d on (.*)/.exec(line) ?? [];
      if (pool) expect(log.indexOf(`close ${pool}`), line).to.be.above(index);
    }
  }

  it('ends with the newest services on screen, and closes each room once, before its pool', () =>
    fc.assert(fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), play), {
      seed: 1,
      numRuns: Number(process.env.REACT_RUNS ?? 15),
      endOnFailure: true,
    }));
});
