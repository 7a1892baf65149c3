import { absent, override } from '@needle/core';
import { evict, redefine, unregister } from '@needle/refresh';
import { expect } from 'chai';
import { deferred, describeWithReact, eventually } from './support/react.js';

describeWithReact('a swap', ['plain', 'StrictMode'], (t) => {
  async function mount(text, ...children) {
    t.render(t.provide(t.registry, ...children));
    await t.shows(text);
    await t.settled();
  }

  /** Makes a change, and returns which components rendered and how often. StrictMode doubles each, as for `title`. */
  async function rendersAfter(change, text) {
    const before = { ...t.renders };
    await change();
    await t.shows(text);
    await t.settled();
    const counts = Object.entries(t.renders).map(([name, count]) => [name, (count - before[name]) / before.title]);
    return Object.fromEntries(counts.filter(([, count]) => count));
  }
  const swapUrl = () => t.registry.replace('url', 'b');

  it('renders the components that use the service or a dependent once, and no others', async () => {
    await mount('[title][a][pool a]', t.show('title'), t.show('url'), t.show('pool'));
    expect(await rendersAfter(swapUrl, '[title][b][pool b]')).to.eql({ url: 1, pool: 1 });
    const swapPool = () => t.registry.replace('pool', { name: 'fake' });
    expect(await rendersAfter(swapPool, '[title][b][fake]')).to.eql({ pool: 1 });
  });

  it('renders only the users of the multiton instance that went', async () => {
    let builds = 0;
    t.registry.register('tenant', (_c, _point, id) => `${id} ${++builds}`, { model: 'multiton' });
    await mount('[title][x 1][y 2]', t.show('title'), t.showAs('x', 'tenant', 'x'), t.showAs('y', 'tenant', 'y'));
    expect(await rendersAfter(() => evict(t.registry, 'tenant', 'y'), '[title][x 1][y 3]')).to.eql({ y: 1 });
  });

  it('renders the user of a prototype that holds the service', async () => {
    t.registry.register('query', (c) => `query on ${c.pool.name}`, { model: 'prototype' });
    await mount('[title][query on pool a]', t.show('title'), t.show('query'));
    expect(await rendersAfter(swapUrl, '[title][query on pool b]')).to.eql({ query: 1 });
  });

  it('follows dirty and redefine', async () => {
    let builds = 0;
    t.registry.register('count', () => ++builds);
    await mount('[title][1]', t.show('title'), t.show('count'));
    expect(await rendersAfter(() => t.registry.dirty('count'), '[title][2]')).to.eql({ count: 1 });
    const edit = () => redefine(t.registry, (draft) => override(draft, 'count', () => 'new'));
    expect(await rendersAfter(edit, '[title][new]')).to.eql({ count: 1 });
  });

  it('keeps an async service on screen until its successor is built', async () => {
    const gate = deferred();
    t.registry.registerAsync('feed', async ({ url }) => (url === 'b' && (await gate.promise), `feed ${url}`));
    await mount('[feed a]', t.suspense(t.show('feed')));
    const swap = swapUrl();
    await t.settled();
    expect(t.element.textContent).to.equal('[feed a]');
    gate.resolve();
    await swap;
    await t.shows('[feed b]');
  });

  it('renders nothing if it is refused', async () => {
    t.registry.register('picky', (c) => (c.url === 'a' ? 'picky' : JSON.parse('{')));
    await mount('[title][a][picky]', t.show('title'), t.show('url'), t.show('picky'));
    expect(await rendersAfter(() => swapUrl().then(expect.fail, () => {}), '[title][a][picky]')).to.eql({});
  });

  for (const [how, change] of Object.entries({
    absent: swapUrl,
    unregistered: () => redefine(t.registry, (draft) => unregister(draft, 'beta')),
  })) {
    it(`tells the error boundary of a service that is now ${how}`, async () => {
      t.registry.register('beta', (c) => {
        if (c.url !== 'a') throw absent('switched off');
        return 'beta';
      });
      await mount('[beta]', t.boundary(t.show('beta')));
      await change();
      await eventually(() => t.element.textContent.split(':')[0], 'SERVICE_NOT_FOUND');
    });
  }

  it('is not missed between a render and its effects', async () => {
    function Swap() {
      t.React.useLayoutEffect(() => void swapUrl(), []);
    }
    await mount('[pool b]', t.show('pool'), t.h(Swap));
  });

  it('replaces a scope that holds the service and closes it first, and leaves other scopes alone', async () => {
    const page = [t.show('title'), t.scope({ id: 1 }, t.show('room')), t.scope({ id: 2 }, t.show('draft'))];
    await mount('[title][room 1 on pool a][draft 2]', ...page);
    t.log.length = 0;
    expect(await rendersAfter(swapUrl, '[title][room 1 on pool b][draft 2]')).to.eql({ room: 1 });
    await eventually(
      () => t.log.filter((line) => line.startsWith('close')),
      ['close room 1 on pool a', 'close pool a'],
    );
  });

  it('replaces the scopes inside a replaced one, and keeps the state of their components', async () => {
    let mounts = 0;
    function Stateful() {
      t.React.useEffect(() => void mounts++, []);
      return t.show('draft');
    }
    await mount('[room 1 on pool a][draft 2]', t.scope({ id: 1 }, t.show('room'), t.scope({ id: 2 }, t.h(Stateful))));
    const before = mounts;
    t.log.length = 0;
    await swapUrl();
    await t.shows('[room 1 on pool b][draft 2]');
    const closed = () => t.log.filter((line) => line.startsWith('close'));
    await eventually(closed, ['close draft 2', 'close room 1 on pool a', 'close pool a']);
    expect([mounts, t.log.includes('open draft 2')]).to.eql([before, true]);
  });

  it('replaces a scope whose scoped service was redefined', async () => {
    await mount('[draft 1]', t.scope({ id: 1 }, t.show('draft')));
    await redefine(t.registry, (draft) => override(draft, 'draft', (c) => `note ${c.id}`));
    await t.shows('[note 1]');
    await eventually(() => t.log, ['open draft 1', 'close draft 1']);
  });
});
