import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { absent, createRegistry } from '@needle/core';
import { inspector } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { redefine, refresh, unregister } from '@needle/refresh';
import { expect } from 'chai';
import { choose, chosenIn, factsIn, listed, MARKUP, showView, usePages } from './pages.js';

describe('the page of inspector, in use', () => {
  const openUrl = usePages();
  let server;
  afterEach(() => server.close().closeAllConnections());

  async function listen(handler) {
    await once((server = createServer(handler)).listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}/`;
  }

  /** Starts a registry under an inspector, and opens its page. */
  async function open(registry, options) {
    const url = await listen(inspector(registry));
    await registry.start();
    return (await openUrl(url, options)).page;
  }

  /** `count` built services that all use `base` and `other`. */
  function wide(count) {
    const registry = createRegistry()
      .register('base', () => ({}))
      .register('other', () => ({}));
    for (let at = 0; at < count; at++) registry.register(`user${at}`, (c) => [c.base, c.other], { eager: true });
    return registry;
  }

  const viewIn = (page) => page.locator('nav [aria-pressed="true"]').textContent();

  it('says that what unbuilt services use is not known yet', async () => {
    const registry = createRegistry()
      .registerAsync('database', async () => ({}))
      .register('posts', (c) => [c.database]);
    const page = await open(registry);
    const text = (name) => page.getByRole('region', { name }).textContent();
    expect(await text('Not built yet')).to.include('posts');
    await choose(page, 'posts');
    expect(await text('Depends on')).to.equal('Depends onNot known yet, since it has not been built.');
    await choose(page, 'database');
    expect(await text('Used by')).to.equal('Used byNot known yet for 1 service that has not been built.');

    registry.posts;
    await page.reload();
    expect(await text('Used by')).to.equal('Used by1posts');
  });

  it('shows what is in service, absent and removed, and the keys of a multiton', async () => {
    const eager = { eager: true };
    function mail() {
      throw absent(MARKUP);
    }
    const registry = createRegistry()
      .use(refresh())
      .use(lifecycles())
      .register('pool', () => ({}), { model: 'multiton' })
      .register('api', (c) => [c.get('pool', 'acme'), c.get('pool', 7), c.optional('mail')], eager)
      .register('mail', mail, eager)
      .register('legacy', () => ({}), eager);
    const page = await open(registry);
    await redefine(registry, (draft) => unregister(draft, 'legacy'));
    await page.getByRole('region', { name: 'Removed' }).waitFor();
    const lists = await Promise.all(['In service', 'Absent', 'Removed'].map((title) => listed(page, title)));
    expect(lists).to.eql([['pool', 'api'], ['mail'], ['legacy']]);

    await choose(page, 'absent');
    expect(await factsIn(page)).to.include({ State: 'absent', Reason: MARKUP });
    await choose(page, 'acme');
    expect(await page.getByRole('region', { name: 'Keys' }).locator('code').allTextContents()).to.eql([
      'pool("acme")',
      'pool(7)',
    ]);
    const startUp = await showView(page, 'Start-up');
    expect(await startUp.locator('td:has(small)').allTextContents()).to.eql(['mail absent']);
    expect(await (await showView(page, 'Refreshes')).locator('.names').allTextContents()).to.eql(['Removedlegacy']);
  });

  it('keeps the view, search and theme through a reload, and goes back a view at a time', async () => {
    const page = await open(wide(3), { colorScheme: 'light' });
    await showView(page, 'Health');
    await showView(page, 'Refreshes');
    await page.getByRole('searchbox').fill('user');
    await page.getByRole('button', { name: 'Light / dark' }).click();
    await page.reload();
    const theme = () => page.$eval('html', ({ style }) => style.colorScheme);
    expect([await viewIn(page), await page.getByRole('option').count(), await theme()]).to.eql([
      'Refreshes',
      3,
      'dark',
    ]);

    for (const view of ['Health', 'Graph']) {
      await page.goBack();
      await page.getByRole('region', { name: view, exact: true }).waitFor();
      expect([await viewIn(page), await theme()]).to.eql([view, 'dark']);
    }
  });

  it('adds one entry to the history for an arrow key that is held down', async () => {
    const page = await open(wide(30));
    const entries = () => page.evaluate(() => globalThis.history.length);
    const before = await entries();
    await page.getByRole('listbox').focus();
    for (let repeat = 0; repeat < 12; repeat++) await page.keyboard.down('ArrowDown');
    await page.keyboard.up('ArrowDown');
    await page.reload();
    expect([await chosenIn(page), await entries()]).to.eql(['user9', before + 1]);
  });

  it('shows the details of another service from their top', async () => {
    const page = await open(wide(100));
    await choose(page, 'base');
    expect(await page.$eval('#details', (panel) => ((panel.scrollTop = 3800), panel.scrollTop))).to.be.above(1000);
    await choose(page, 'other');
    expect(await page.$eval('#details', (panel) => panel.scrollTop)).to.equal(0);
  });

  it('keeps the chosen service in view while the graph grows', async () => {
    const registry = wide(2);
    const page = await open(registry);
    await choose(page, 'base');
    const box = (selector) => page.locator(selector).boundingBox();
    let chain = 'user0';
    for (const isZoomed of [false, true]) {
      if (isZoomed) await page.getByRole('button', { name: 'Zoom in' }).click();
      for (let step = 0; step < 12; step++) {
        const used = chain;
        registry.register((chain += 'x'), (c) => [c.get(used)]).get(chain);
      }
      await page.locator(`.node[data-service="${chain}"]`).waitFor({ state: 'attached' });
      const [chosen, canvas] = [await box('.chosen'), await box('#canvas')];
      expect(chosen.x).to.be.within(canvas.x, canvas.x + canvas.width - chosen.width);
      expect(chosen.y).to.be.within(canvas.y, canvas.y + canvas.height - chosen.height);
    }
  });

  it('shows all of each name among 300 namespaced services, at 400 px', async () => {
    const registry = createRegistry().namespace('subscriptions', (outer) =>
      outer.namespace('customerAccounts', (inner) => {
        for (let at = 0; at < 300; at++) inner.register(`invoiceRepositoryOfRegion${at}`, () => ({}));
      }),
    );
    registry.subscriptions.customerAccounts;
    const page = await open(registry, { viewport: { width: 400, height: 800 } });
    const isCut = await page.$$eval('html, #list li', (all) => all.map((each) => each.scrollWidth > each.clientWidth));
    expect(isCut).to.eql(Array(301).fill(false));
  });

  it("shows each service's own time, apart from the wait for a slow dependency", async () => {
    const registry = createRegistry()
      .registerAsync('api', async (c) => [await c.resolve('cache')])
      .registerAsync('cache', async (c) => [await c.resolve('db')])
      .registerAsync('db', () => setTimeout(600, {}));
    const startUp = await showView(await open(registry), 'Start-up');
    const rows = await startUp.locator('tr:has(td)').evaluateAll((all) =>
      all.map((row) => {
        const [own, whole] = [1, 2].map((at) => row.cells[at].textContent);
        const ms = (text) => parseFloat(text) * (text.endsWith('ms') ? 1 : 1000);
        const solid = [...row.querySelectorAll('.own')].reduce((sum, part) => sum + part.offsetWidth, 0);
        return [row.cells[0].textContent, ms(own) > ms(whole) / 2, solid > row.querySelector('.bar').offsetWidth / 2];
      }),
    );
    expect(rows).to.eql([
      ['api', false, false],
      ['cache', false, false],
      ['db', true, true],
    ]);
  });

  it('explains a refused refresh beside a Map of 450,000 entries, of which it reads few', async () => {
    let reads = 0;
    const counted = { ownKeys: () => (reads++, []) };
    const registry = createRegistry()
      .use(refresh())
      .register('cache', () => new Map(Array.from({ length: 450_000 }, (_, at) => [at, new Proxy({}, counted)])), {
        eager: true,
      })
      .registerValue('size', 1)
      .registerAsync('pool', async ({ size }) => size || Promise.reject(new Error('The pool is too small.')));
    const page = await open(registry);
    await registry.replace('size', 0).catch(() => {});
    await page.reload();
    expect(await (await showView(page, 'Refreshes')).locator('.failure p').textContent()).to.equal(
      'The pool is too small.',
    );
    expect(reads).to.be.within(1, 5000);
  });

  it("sends nothing after the application's timeout has answered", async () => {
    let endCheck, handled;
    const healthCheck = () => new Promise((resolve) => (endCheck = resolve));
    const registry = createRegistry().register('pool', () => ({}), { healthCheck });
    registry.pool;
    const inspect = inspector(registry);
    const { page } = await openUrl(
      await listen((request, response) => {
        handled ??= inspect(request, response).catch((error) => error);
        response.writeHead(503, { 'content-type': 'text/plain' }).end('Timed out');
      }),
    );
    endCheck();
    expect([await handled, await page.locator('body').textContent()]).to.eql([undefined, 'Timed out']);
  });
});
