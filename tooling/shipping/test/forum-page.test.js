// The forum and its inspector, as a new user meets them.
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { closedPort } from '../../servers/index.js';
import { killLaunched, launchNode } from '../../test/program.js';
import { repository } from '../packages.js';
import { emptyFolder } from '../scratch.js';
import { choose, listed, usePages } from './pages.js';

const PASSWORD = 'a long enough password';

async function serve(folder = emptyFolder()) {
  const args = ['--import=tsx', 'src/main.ts', '--serve', '--folder', folder];
  const program = launchNode(args, { cwd: join(repository, 'examples/forum') });
  const [, inspectorUrl, url] = await program.printed(/inspector is at (\S+).*forum is at (\S+)\. /s);
  return { ...program, folder, inspectorUrl, url };
}

async function enter(page, name, button) {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  if (button) await page.getByRole('button', { name: button }).click();
}

describe('the forum in a browser', () => {
  const openUrl = usePages();
  let forum;
  before(async () => (forum = await serve()));
  after(killLaunched);

  describe('its inspector', () => {
    it('has the whole graph before the first visit', async () => {
      const { page } = await openUrl(forum.inspectorUrl);
      expect(await page.getByRole('region', { name: 'Not built yet' }).count()).to.equal(0);
      await choose(page, 'database');
      expect(await listed(page, 'Used by')).to.include.members(['application', 'authenticator']);
      await choose(page, 'authenticator');
      expect(await listed(page, 'Used by')).to.eql(['session']);
    });

    describe('after a bad edit', () => {
      let file, original, dead;
      before(async () => {
        original = readFileSync((file = join(forum.folder, 'forum.yml')), 'utf8');
        dead = await closedPort();
      });
      after(() => dead.release());

      async function untilBehind(page, isBehind) {
        while ((await page.getByRole('button', { name: 'Behind its source' }).isVisible()) !== isBehind) {
          await setTimeout(50);
          await page.reload();
        }
      }

      const withUrl = (url) => writeFileSync(file, `${original}  url: ${url}\n`);
      const edits = {
        'malformed YAML': [() => writeFileSync(file, 'title: [x'), /forum\.yml:1:\d+: \w+/],
        'an empty file': [() => writeFileSync(file, ''), /forum\.yml.*empty/],
        'a deleted file': [() => rmSync(file), /forum\.yml.*(not exist|no such file)/],
        'a misspelt key': [() => writeFileSync(file, original.replace('title:', 'titel:')), /forum\.yml.*key: "titel"/],
        'a closed port': [
          () => withUrl(`postgres://app:planted9@127.0.0.1:${dead.port}/forum`),
          /ECONNREFUSED 127\.0\.0\.1:\d+/,
        ],
        'a "/" in a password': [
          () => withUrl('postgres://app:x/planted9@127.0.0.1/forum'),
          /forum\.yml:\d+.*postgres:\/\/.*%2F/,
        ],
        'a "#" in a password': [
          () => withUrl('postgres://app:x#planted9@127.0.0.1/forum'),
          /forum\.yml:\d+.*postgres:\/\/.*%23/,
        ],
      };
      for (const [what, [edit, cause]] of Object.entries(edits)) {
        it(`gives the cause for ${what}, and shows that all is well once the file is restored`, async () => {
          const { page } = await openUrl(`${forum.inspectorUrl}#view=refreshes`);
          const sources = page.getByRole('region', { name: 'Sources' });
          const state = async () => [
            await sources.locator('.verdict').textContent(),
            await page.locator('nav .bad').count(),
          ];
          edit();
          try {
            await untilBehind(page, true);
            expect(await sources.locator('.failure p').textContent()).to.match(cause);
            expect(await page.locator('ol .failure p').first().textContent()).to.match(cause);
            expect(await page.content()).not.to.include('planted');
            expect(await state()).to.eql(['behind its source', 1]);
          } finally {
            writeFileSync(file, original);
            await untilBehind(page, false);
          }
          expect(await state()).to.eql(['up to date', 0]);
        });
      }
    });
  });

  describe('its forms', () => {
    let proxy;
    afterEach(() => proxy?.close().closeAllConnections());

    /**
     * Clicks a button twice, as over a slow line: the forum has answered the first click when the second is made, but
     * that answer has not arrived.
     */
    async function doubleClick(page, name) {
      const { x, y } = await page.getByRole('button', { name }).boundingBox();
      proxy.holdsNext = true;
      await Promise.all([once(proxy, 'held'), page.mouse.click(x + 5, y + 5)]);
      await Promise.all([page.waitForEvent('load'), page.mouse.click(x + 5, y + 5)]);
    }

    it('take a double click on Sign up and on Post as one', async () => {
      proxy = createServer((incoming, response) => {
        const { method, headers } = incoming;
        const passed = request(forum.url + incoming.url, { method, headers, agent: false }, (answer) => {
          if (method === 'POST' && proxy.holdsNext) proxy.holdsNext = !proxy.emit('held', answer.resume());
          else answer.pipe(response.writeHead(answer.statusCode, answer.headers));
        });
        incoming.pipe(passed);
      });
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
      const { page } = await openUrl(`http://127.0.0.1:${proxy.address().port}`);
      await enter(page, 'eager');
      await doubleClick(page, 'Sign up');
      expect(await page.locator('body > header').textContent()).to.include('Signed in as eager');
      await page.getByLabel('Your post').fill('Only once');
      await doubleClick(page, 'Post');
      expect(await page.locator('article', { hasText: 'Only once' }).count()).to.equal(1);
    });

    it('keep a draft that is too long, or whose writer has to sign in again', async () => {
      const { page } = await openUrl(forum.url);
      await enter(page, 'writer', 'Sign up');
      async function refuses(draft, reason) {
        await page.getByLabel('Your post').fill(draft);
        await page.getByRole('button', { name: 'Post' }).click();
        await page.getByRole('alert').getByText(reason).waitFor();
        expect(await page.getByLabel('Your post').inputValue()).to.equal(draft);
      }
      await refuses('x'.repeat(2001), '2000 characters');
      await refuses('針 '.repeat(20_000), '32 KiB');
      await page.context().clearCookies();
      await refuses('My draft', 'Sign in to post');

      await enter(page, 'writer', 'Sign in');
      await page.getByRole('button', { name: 'Post' }).click();
      await page.locator('article', { hasText: 'My draft' }).waitFor();
    });
  });

  for (const [signal, how] of Object.entries({ SIGHUP: 'its terminal is closed', SIGKILL: 'it is killed' })) {
    it(`starts again after ${how} during writes, and its inspector returns from an unknown health`, async () => {
      const { page } = await openUrl(`${forum.inspectorUrl}#view=health`);
      const health = page.locator('#health h2 .verdict');
      await health.getByText('healthy').waitFor();
      const post = (path, form, cookie = '') =>
        fetch(forum.url + path, {
          method: 'POST',
          body: new URLSearchParams(form),
          headers: { cookie },
          redirect: 'manual',
        });
      const { headers } = await post('/sign-up', { name: signal, password: PASSWORD });
      let stored = 0;
      const write = async () => {
        for (;;) {
          await post('/posts', { text: `Before ${signal}` }, headers.get('set-cookie').split(';')[0]);
          if (++stored === 10) forum.kill(signal);
        }
      };
      await Promise.allSettled([write(), write(), write(), write()]);
      expect((await forum.ended).code).to.equal(signal === 'SIGHUP' ? 0 : null);
      await health.getByText('unknown').waitFor();

      forum = await serve(forum.folder);
      await health.getByText('healthy').waitFor();
      await page.goto(forum.url);
      expect(await page.locator('article', { hasText: `Before ${signal}` }).count()).to.be.at.least(10);
    });
  }
});
