import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { unwrap } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { source } from './source.js';
import { prepareStore, storeName } from './store.js';

const { createForum } = await source('wiring');
const { Editor } = await source('editor');
const { temporaryFolder } = await source('folder');
const { Visitor } = await source('visitor');

describe(`the forum's digest, on ${storeName}`, function () {
  this.timeout(60_000);
  let folder, store, editor, forum, member;
  const log = () => readFileSync(join(folder, 'forum.log'), 'utf8');
  const logged = (pattern) => [...log().matchAll(pattern)].map((match) => match[1]);
  const digests = () => logged(/wrote digest \d+, new posts: (\d+)/g).map(Number);
  const post = (text) => member.submit('/posts', { text });
  const until = async (holds) => {
    while (!holds()) await setTimeout(10);
  };

  beforeEach(async () => {
    folder = temporaryFolder();
    store = await prepareStore(folder);
    editor = new Editor(folder);
    forum = await createForum(folder, editor.reloads).start();
    member = new Visitor(forum.server.url);
    await member.submit('/sign-up', { name: 'member', password: 'a long enough password' });
  });
  afterEach(async () => {
    sinon.restore();
    await forum.dispose();
    await store.stop();
  });

  it('has each post once while its interval is edited, and shows the latest', async () => {
    expect((await member.get('/digest')).body).to.include('no digest yet');
    for (let count = 1; count <= 6; count++) {
      await post(`Number ${count}`);
      await editor.set({ everySeconds: count / 1000 });
    }
    const total = () => digests().reduce((sum, count) => sum + count, 0);
    await until(() => total() >= 6);
    await post('The last');
    await until(() => total() >= 7);
    await editor.set({ everySeconds: 0 });
    expect(total()).to.equal(7);
    expect((await member.get('/digest')).body)
      .to.match(/1 new post\b.*The last/s)
      .and.not.include('Number');
  });

  it('never starts for an edit that is refused, and is absent while its interval is 0', async () => {
    const { port } = new URL(forum.server.url);
    expect(await editor.set({ everySeconds: 0.001, port })).to.be.an('error');
    expect((await editor.set({ everySeconds: 0 })).removed).to.eql(['digestJob']);
    await until(() => log().includes('digestJob: stopped'));
    await editor.set({ everySeconds: 90 });
    expect(logged(/digestJob: (runs every \S+|stopped)/g)).to.eql(['runs every 60', 'stopped', 'runs every 90']);
  });

  it('rolls back a run that throws halfway, and the next run has its posts', async () => {
    await post('Kept for the next');
    const fill = sinon.stub(unwrap(forum.database), 'fillDigest').callThrough();
    fill.onFirstCall().callsFake(async function (id) {
      await fill.wrappedMethod.call(this, id);
      throw new Error('Halfway');
    });
    await editor.set({ everySeconds: 0.01 });
    await until(() => fill.callCount > 1 || log().split('hasUndigestedPosts => false').length > 1);
    expect(fill.callCount).to.equal(2);
    await until(() => digests().length);
    expect([digests(), log().includes('failed, and will run again')]).to.eql([[1], true]);
  });

  it('finishes and commits the present run at shutdown, before the database closes', async () => {
    await post('Just in time');
    let proceed;
    const fill = sinon.stub(unwrap(forum.database), 'fillDigest').callsFake(async function (id) {
      await new Promise((resolve) => (proceed = resolve));
      return fill.wrappedMethod.call(this, id);
    });
    await editor.set({ everySeconds: 0.01 });
    await until(() => proceed);
    const disposal = forum.dispose();
    await setTimeout(20);
    proceed();
    await disposal;
    expect(log()).to.match(/wrote digest 1.*digestJob: stopped.*database: closed/s);

    forum = await createForum(folder).start();
    expect((await forum.database.findLatestDigest(5)).posts.map(({ text }) => text)).to.eql(['Just in time']);
  });
});
