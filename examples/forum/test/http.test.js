import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import sinon from 'sinon';
import { source } from './source.js';
import { prepareStore, storeName } from './store.js';

const { createForum } = await source('wiring');
const { temporaryFolder } = await source('folder');
const { Visitor } = await source('visitor');

const password = 'a long enough password';
const postsIn = ({ body }) => [...body.matchAll(/<\/header>\s*<p>([^<]*)<\/p>/g)].map((match) => match[1]);

describe(`the forum over HTTP, on ${storeName}`, () => {
  let folder, store, forum, member;
  const visit = (cookie) => new Visitor(forum.server.url, cookie);
  const start = async () => (forum = await (await createForum(folder)).start());

  async function signedUp(name) {
    const visitor = visit();
    expect((await visitor.submit('/sign-up', { name, password })).status).to.equal(303);
    return visitor;
  }

  /** Sends a post's headers and the start of its body. The server has begun on it when this resolves. */
  async function beginPost(start, length, socket = connect(new URL(forum.server.url).port, '127.0.0.1')) {
    const headers = [`Cookie: ${member.cookie}`, 'Content-Type: application/x-www-form-urlencoded'];
    socket.write(['POST /posts HTTP/1.1', 'Host: forum', ...headers, `Content-Length: ${length}`].join('\r\n'));
    socket.write(`\r\nExpect: 100-continue\r\n\r\n${start}`);
    await once(socket, 'data');
    return socket.pause();
  }

  before(async () => {
    folder = temporaryFolder();
    store = await prepareStore(folder);
    await start();
    member = await signedUp('member');
  });
  afterEach(() => sinon.restore());
  after(() => forum.dispose());
  after(() => store.stop());

  it("puts each request's id on its lines of the log, while requests overlap", async () => {
    const names = ['first', 'second', 'third'];
    const replies = await Promise.all(names.map((name) => visit().submit('/sign-up', { name, password })));
    const lines = readFileSync(join(folder, 'forum.log'), 'utf8').split('\n');
    for (const [at, { headers }] of replies.entries()) {
      const own = lines.filter((line) => line.endsWith(`[request="${headers['x-request-id']}"]`)).join('\n');
      expect(own.match(/(?<=name: ")\w+/g)).to.eql(Array(3).fill(names[at]));
    }
  });

  describe('accounts', () => {
    it('signs in with the right password only', async () => {
      const visitor = visit();
      expect((await visitor.submit('/sign-in', { name: 'member', password: 'wrong' })).status).to.equal(403);
      expect((await visitor.submit('/sign-in', { name: 'nobody', password })).status).to.equal(403);
      expect(visitor.cookie).to.equal('');
      const { headers } = await visitor.submit('/sign-in', { name: ' MEMBER ', password });
      expect(headers['set-cookie'][0]).to.include('HttpOnly').and.include('SameSite=Lax');
      expect((await visitor.get('/')).body).to.include('Signed in as member');
    });

    it('gives a name to one of two who ask at once', async () => {
      const answers = await Promise.all(['twin', 'Twin'].map((name) => visit().submit('/sign-up', { name, password })));
      expect(answers.map(({ status }) => status)).to.have.members([303, 409]);
    });

    it('signs in both requests of a sign-up that was sent twice, and nobody with another password', async () => {
      const visitors = [visit(), visit()];
      await Promise.all(visitors.map((visitor) => visitor.submit('/sign-up', { name: 'eager', password })));
      for (const visitor of visitors) expect((await visitor.get('/')).body).to.include('Signed in as eager');
      expect((await visit().submit('/sign-up', { name: 'eager', password: `not ${password}` })).status).to.equal(409);
    });

    it('stores neither passwords nor tokens', async () => {
      const stored = await store.contents();
      expect(stored.includes('member')).to.equal(true);
      expect([password, member.cookie.split('=')[1]].filter((secret) => stored.includes(secret))).to.eql([]);
    });

    it('ends a session at sign-out, for a copy of the cookie too', async () => {
      const visitor = await signedUp('leaver');
      const copy = visit(visitor.cookie);
      await visitor.submit('/sign-out');
      expect((await copy.submit('/posts', { text: 'Still here?' })).status).to.equal(403);
    });

    it('ends a session after a week', async () => {
      sinon.useFakeTimers({ now: Date.now() + 7 * 24 * 3600 * 1000, toFake: ['Date'] });
      expect((await member.get('/')).body).not.to.include('Signed in');
    });

    it('keeps overlapping requests apart', async () => {
      const socket = await beginPost('text=Slow', 13);
      const other = await signedUp('other');
      await other.submit('/posts', { text: 'Quick' });
      socket.write('+one');
      await once(socket.resume(), 'data');
      socket.destroy();
      expect((await visit().get('/')).body).to.match(/<b>member<\/b>.*?Slow one.*?<b>other<\/b>.*?Quick/s);
    });
  });

  it('times the database calls of each request alone', async () => {
    const pages = await Promise.all([member.get('/'), visit().get('/'), visit().get('/style.css')]);
    expect(pages.map(({ headers }) => headers['server-timing'].match(/(\d+) calls/)[1])).to.eql(['2', '1', '0']);
  });

  describe('posts', () => {
    it('shows markup and SQL as text', async () => {
      await member.submit('/posts', { text: `<i>"é"</i> & '); -- 🧵` });
      expect(postsIn(await visit().get('/'))[0]).to.equal('&#60;i&#62;&#34;é&#34;&#60;/i&#62; &#38; &#39;); -- 🧵');
    });

    it('stores a form that was sent twice once, and the same text from a new form again', async () => {
      const newForm = async () => ({
        id: (await member.get('/')).body.match(/name="id" value="(.*?)"/)[1],
        text: 'Echo',
      });
      const form = await newForm();
      const answers = await Promise.all([1, 2].map(() => visit(member.cookie).submit('/posts', form)));
      expect(answers.map(({ status }) => status)).to.eql([303, 303]);
      await member.submit('/posts', await newForm());
      expect(postsIn(await member.get('/')).filter((text) => text === 'Echo')).to.have.length(2);
    });

    it('takes the longest post, in the widest characters', async () => {
      expect((await member.submit('/posts', { text: '針'.repeat(2000) })).status).to.equal(303);
    });

    it('lists the newest first, twenty to a page', async () => {
      const texts = Array.from({ length: 25 }, (_, index) => `Number ${index}`);
      for (const text of texts) await member.submit('/posts', { text });
      const first = await member.get('/');
      const second = await member.get(first.body.match(/href="(\/\?before=\d+)"/)[1]);
      expect(postsIn(first)).to.have.length(20);
      expect([...postsIn(first), ...postsIn(second).slice(0, 5)]).to.eql(texts.toReversed());
      expect(second.body).not.to.include('Older posts');
    });

    it('hands back what was typed with a refusal, escaped', async () => {
      expect((await visit().submit('/posts', { text: '</textarea>' })).body).to.include('>&#60;/textarea&#62;<');
      expect((await visit().submit('/sign-up', { name: '"x', password })).body)
        .to.include('value="&#34;x"')
        .and.not.include(password);
    });
  });

  describe('bad requests', () => {
    const cases = [
      ['an unknown page', () => member.get('/constructor'), 404, 'no such page'],
      ['a malformed address', () => member.get('//'), 404, 'no such page'],
      ['a malformed page number', () => member.get('/?before=x'), 400, 'number of a post'],
      ['the wrong method', () => member.get('/sign-out'), 405, 'takes POST'],
      ['JSON', () => member.send('POST', '/posts', { 'content-type': 'application/json' }, '{}'), 415, 'Send a form'],
      ['a form from another site', () => member.submit('/posts', { text: 'x' }, { origin: 'null' }), 403, 'another'],
      ['an empty post', () => member.submit('/posts', { text: ' ' }), 422, '1 to 2000'],
      ['a long post', () => member.submit('/posts', { text: 'x'.repeat(2001) }), 422, '1 to 2000'],
      ['a NUL in a post', () => member.submit('/posts', { text: 'a\0b' }), 422, 'control characters'],
      ['a large body', () => member.submit('/posts', { text: 'x'.repeat(40_000) }), 413, '32 KiB'],
      ['a name with a space', () => visit().submit('/sign-up', { name: 'a b', password }), 422, 'A name is'],
      ['a NUL in a name', () => visit().submit('/sign-in', { name: 'a\0b', password }), 403, 'Wrong name'],
      ['a short password', () => visit().submit('/sign-up', { name: 'new', password: 'x' }), 422, 'A password is'],
      ['a malformed cookie', () => visit('forum=%; =;').submit('/posts', { text: 'x' }), 403, 'Sign in to post'],
    ];
    for (const [what, send, status, message] of cases) {
      it(`answers ${what} with ${status}`, async () => {
        const answer = await send();
        expect(answer.status).to.equal(status);
        expect(answer.body.match(/role="alert">(.*?)</)[1]).to.include(message);
      });
    }

    it('hangs up on a large body before it has all come', async () => {
      const socket = await beginPost('text=', 1e9);
      socket.write('x'.repeat(33_000));
      expect(await text(socket)).to.match(/^HTTP\/1.1 413/);
    });

    it('stores nothing of a post whose sender leaves', async () => {
      await once((await beginPost('text=Unfinished', 100)).end().resume(), 'close');
      expect((await member.get('/')).body).not.to.include('Unfinished');
    });

    it('answers a fault of its own with 500, and no detail', async () => {
      sinon.stub(forum.view, 'render').throws(new Error('inner detail'));
      expect(await member.get('/')).to.include({ status: 500, body: 'Something went wrong.\n' });
    });
  });

  describe('shutdown', () => {
    it('finishes a running request, and has its post after a restart', async () => {
      const socket = await beginPost('text=Last', 15);
      const disposal = forum.dispose();
      await setTimeout(20);
      socket.write('+words');
      expect(await text(socket)).to.match(/^HTTP\/1.1 303/);
      await disposal;
      await start();
      const page = await visit(member.cookie).get('/');
      expect(postsIn(page)[0]).to.equal('Last words');
      expect(page.body).to.include('Signed in as member');
    });

    it('answers a request that comes on an open connection after the port has closed', async () => {
      const early = connect(new URL(forum.server.url).port, '127.0.0.1');
      await once(early, 'connect');
      const first = await beginPost('text=', 6);
      const disposal = forum.dispose();
      const last = await beginPost('text=', 6, early);
      for (const socket of [first, last]) {
        socket.write('x');
        expect(await text(socket)).to.match(/^HTTP\/1.1 303/);
      }
      await disposal;
    });
  });
});
