import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { startWorker } from '@needle/workerd';
import { expect } from 'chai';
import { launchChromium } from '../browser.js';
import { edit, eventually, installExample } from '../examples.js';

describe('the Worker example, from the tarballs, on workerd', () => {
  const audits = [];
  const priceRequests = [];
  let origin, worker;

  before(async () => {
    origin = createServer(async (request, response) => {
      if (request.url === '/prices') return priceRequests.push(response);
      audits.push(await json(request));
      response.end();
    });
    await once(origin.listen(0, '127.0.0.1'), 'listening');
    const project = installExample('cloudflare-worker');
    // It extends a file of the checkout.
    rmSync(join(project, 'tsconfig.json'));
    const config = JSON.parse(readFileSync(join(project, 'wrangler.json'), 'utf8'));
    worker = await startWorker(join(project, config.main), {
      flags: config.compatibility_flags,
      date: config.compatibility_date,
      vars: { ORIGIN: `http://127.0.0.1:${origin.address().port}` },
    });
  });
  after(async () => {
    await worker?.stop();
    origin.close();
  });

  const ask = (item, user) => fetch(`${worker.url}/${item}`, { headers: { 'x-user': user } });

  it('finishes the build that its first request gave up on, and sends each audit after the response', async () => {
    expect((await ask('tea', 'first')).status).to.equal(503);
    await eventually(() => priceRequests[0].end('{ "tea": 3 }'));
    await eventually(async () => expect(await (await ask('tea', 'second')).json()).to.eql({ price: 3 }));
    expect((await ask('constructor', 'third')).status).to.equal(404);
    await eventually(() =>
      expect(audits).to.have.deep.members([
        { user: 'second', events: ['asked for tea'] },
        { user: 'third', events: ['asked for constructor'] },
      ]),
    );
    expect(priceRequests).to.have.length(1);
    await eventually(() => expect(worker.output()).to.include('priceOf => 3'));
  });
});

/** Runs in the page, and keeps the names of its open channels in `channels`. */
function countChannels() {
  const open = new Set();
  globalThis.channels = () => [...open].map(({ name }) => name);
  globalThis.BroadcastChannel = class extends BroadcastChannel {
    constructor(name) {
      open.add(super(name));
    }
    close() {
      open.delete(this);
      super.close();
    }
  };
}

describe('the React example, from the tarballs, in Chromium', () => {
  let project, vite, browser;

  before(async () => {
    project = installExample('react');
    vite = await import(pathToFileURL(createRequire(join(project, 'package.json')).resolve('vite')));
    browser = await launchChromium();
  });
  after(() => browser?.close());

  const listen = { host: '127.0.0.1', port: 0 };
  const SERVERS = {
    production: async (config) => (await vite.build(config), vite.preview({ ...config, preview: listen })),
    development: async (config) => (await vite.createServer({ ...config, server: listen })).listen(),
  };

  for (const [mode, serve] of Object.entries(SERVERS)) {
    describe(`in ${mode}`, () => {
      const problems = [];
      let server, context, page, other;

      async function openTab() {
        const tab = await context.newPage();
        tab.on('pageerror', (error) => problems.push(error.stack));
        tab.on('console', (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()));
        await tab.goto(server.resolvedUrls.local[0]);
        await tab.getByText('Open this page in a second tab').waitFor();
        return tab;
      }
      const hasChannels = (...names) =>
        eventually(async () => expect(await page.evaluate(() => globalThis.channels())).to.eql(names));
      async function send(text) {
        await page.getByLabel('Message').fill(text);
        await page.keyboard.press('Enter');
      }

      before(async () => {
        // Vite sets this for the whole process, and keeps it if it is set.
        process.env.NODE_ENV = mode;
        server = await serve({ root: project, logLevel: 'error' });
        context = await browser.newContext();
        context.setDefaultTimeout(120_000);
        await context.addInitScript(countChannels);
        [other, page] = [await openTab(), await openTab()];
      });
      after(async () => {
        await context?.close();
        await server?.close();
        delete process.env.NODE_ENV;
      });
      afterEach(() => expect(problems).to.eql([]));

      it('keeps one channel open, for the chosen room', async () => {
        await hasChannels('general');
        for (const room of ['random', 'general']) {
          await page.getByLabel('Room').selectOption(room);
          await hasChannels(room);
        }
        await send('one');
        await other.getByText('Guest: one').waitFor();
      });

      it('replaces the room when a service that it holds is swapped, and keeps the messages', async () => {
        page.once('dialog', (dialog) => dialog.accept('Ada'));
        await page.getByRole('button', { name: 'Guest' }).click();
        await page.getByRole('button', { name: 'Ada' }).waitFor();
        await send('two');
        await page.getByText('Guest: one Ada: two').waitFor();
        await hasChannels('general');
      });

      if (mode !== 'development') return;

      it('runs edited services without a reload, and closes the old ones', async () => {
        const singleton = ".register('alerts', () => new BroadcastChannel('alerts'), { dispose: (it) => it.close() })";
        edit(project, 'src/registry.ts', '.use(refresh())', `.use(refresh())${singleton}`);
        edit(project, 'src/registry.ts', '(c) => new Room(', '(c) => c.alerts && new Room(');
        await hasChannels('alerts', 'general');
        for (const [before, after] of [
          ['Guest', 'Visitor'],
          ['Visitor', 'Stranger'],
        ]) {
          edit(project, 'src/registry.ts', before, after);
          await page.getByRole('button', { name: after }).waitFor();
          await hasChannels('alerts', 'general');
        }
        await send('three');
        await page.getByText('Ada: two Stranger: three').waitFor();
      });

      it('keeps the scope open when a component is edited', async () => {
        edit(project, 'src/app.tsx', '<pre>', '<b>Edited</b><pre>');
        await page.getByText('Edited').waitFor();
        await send('four');
        await other.getByText('Stranger: four').waitFor();
        await hasChannels('alerts', 'general');
      });
    });
  }
});
