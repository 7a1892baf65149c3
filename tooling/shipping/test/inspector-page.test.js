import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRegistry } from '@needle/core';
import { inspector } from '@needle/extras';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { choose, chosenIn, factsIn, MARKUP, showView, usePages } from './pages.js';

const PATH = '/admin/services';
const CREDENTIALS = { username: 'admin', password: 'open' };

function fail(message) {
  throw new Error(message);
}

describe('the page of inspector', () => {
  const openUrl = usePages();
  let server;
  afterEach(() => server.close().closeAllConnections());

  /** Mounts the inspector of a small program behind a password, starts the program, and opens the page. */
  async function open() {
    const registry = createRegistry()
      .use(refresh())
      .registerValue('size', 1)
      .registerAsync('pool', async ({ size }) => (size > 0 ? { size } : fail(MARKUP)), { healthCheck() {} })
      .register('mailer', () => ({}), { healthCheck: () => fail(MARKUP) })
      .register('app', (c) => [c.pool], { eager: true });
    const inspect = inspector(registry);
    server = createServer((request, response) => {
      if (request.headers.authorization === `Basic ${btoa('admin:open')}`) return inspect(request, response);
      response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await registry.start();
    registry.mailer;
    const url = `http://127.0.0.1:${server.address().port}${PATH}`;
    return { registry, url, ...(await openUrl(url, { httpCredentials: CREDENTIALS })) };
  }

  it('shows the start-up timeline and build times', async () => {
    const { page } = await open();
    const startUp = await showView(page, 'Start-up');
    expect(await startUp.getByRole('button').allTextContents()).to.eql(['pool', 'app']);
    const [pool, app] = await Promise.all((await startUp.locator('.bar').all()).map((bar) => bar.boundingBox()));
    expect(app.x).to.be.above(pool.x);

    await startUp.getByRole('button', { name: 'pool' }).click();
    const facts = await factsIn(page);
    expect(facts['Build time']).to.match(/^[\d.]+ m?s$/);
    expect(facts.Health).to.equal('passing');
  });

  it('shows health, the failing first, with its message as text', async () => {
    const { page } = await open();
    const health = await showView(page, 'Health');
    expect(await health.getByRole('button').allTextContents()).to.eql(['mailer', 'pool']);
    expect(await health.locator('.failure').textContent()).to.equal(MARKUP);
    expect([await page.title(), await page.locator('img').count()]).to.eql(['Services', 0]);
  });

  it('keeps itself current from its own address, and keeps the choice and the focus', async () => {
    const { page, registry, requests, url } = await open();
    await choose(page, 'pool');
    const refreshes = await showView(page, 'Refreshes');
    await page.locator('#details').getByRole('button', { name: 'size' }).focus();
    await registry.replace('size', 2);
    await registry.replace('size', 0).catch(() => {});
    registry.register('late', (c) => [c.pool]).late;

    await page.getByRole('region', { name: 'Used by' }).getByText('late').waitFor();
    expect(await refreshes.locator('.verdict').allTextContents()).to.eql(['failed', 'applied']);
    expect(await refreshes.locator('.failure p').textContent()).to.equal(MARKUP);
    expect(await refreshes.locator('.names button').allTextContents()).to.eql(['size', 'pool', 'app']);
    expect([await chosenIn(page), await page.locator(':focus').textContent()]).to.eql(['pool', 'size']);
    expect(await (await showView(page, 'Graph')).locator('.node').count()).to.equal(5);
    expect([...new Set(requests)]).to.eql([url]);
  });

  it('says when the program no longer answers', async () => {
    const { page } = await open();
    expect(await page.locator('#status').textContent()).to.equal('Live');
    server.close().closeAllConnections();
    await page.getByText('No answer').waitFor();
    expect(await page.locator('.node').count()).to.equal(4);
  });
});
