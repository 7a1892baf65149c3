import { createRegistry } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('a start that fails while other work is under way', () => {
  let journal, app, broken;
  beforeEach(() => {
    journal = createJournal();
    broken = gate();
    app = createRegistry()
      .use(refresh())
      .registerValue('n', 1)
      .registerAsync('pool', async (c) => c.n && journal.open('pool'))
      .registerAsync('late', () => broken.promise);
  });

  async function begin() {
    const failure = rejectionOf(app.start());
    await settle();
    return () => (broken.fail(new Error('Broken.')), failure);
  }

  it('closes what a refresh has built in place of one of its own builds', async () => {
    const fail = await begin();
    await app.replace('n', 2);
    await fail();
    await settle();
    expect(journal.take()).to.eql(['open pool 1', 'open pool 2', 'close pool 1', 'close pool 2']);
  });

  it("fails a child's start that has built on it, and undoes that too", async () => {
    const slow = gate();
    const child = createRegistry({ parent: app })
      .registerAsync('own', async () => journal.open('own'))
      .registerAsync('users', async (c) => journal.open('users', { pool: await c.resolve('pool') }))
      .registerAsync('slow', () => slow.promise);
    const fail = await begin();
    const childFailure = rejectionOf(child.start());
    await settle();
    journal.take();
    await fail();
    slow.open();
    expect((await childFailure).code).to.equal('DISPOSED');
    const closed = journal.take();
    expect(closed).to.have.members(['close users 1', 'close pool 1', 'close own 1']);
    expect(closed.indexOf('close users 1')).to.be.below(closed.indexOf('close pool 1'));
  });

  it("leaves a child's start alone that has not built on it", async () => {
    const slow = gate();
    const child = createRegistry({ parent: app }).registerAsync('own', () =>
      slow.promise.then(() => journal.open('own')),
    );
    const fail = await begin();
    const starting = child.start();
    await fail();
    slow.open();
    await starting;
    expect(journal.take()).to.eql(['open pool 1', 'close pool 1', 'open own 1']);
  });

  it('closes the dependents in a scope that is still open, after thousands of others have come and gone', async () => {
    app.register('session', (c) => journal.open('session', { pool: c.pool }), { model: 'scoped' });
    const fail = await begin();
    void app.createScope().session;
    for (let count = 0; count < 2500; count++) {
      const scope = app.createScope();
      void scope.session;
      await scope.dispose();
    }
    journal.take();
    await fail();
    expect(journal.take()).to.eql(['close session 1', 'close pool 1']);
  });

  it('lets a refresh that built on it run again', async () => {
    const slow = gate();
    app.registerValue('wanted', false).registerAsync(
      'report',
      async (c) => {
        const pool = c.wanted && (await c.resolve('pool'));
        if (pool) await slow.promise;
        return { pool };
      },
      { eager: false },
    );
    await app.resolve('report');
    const fail = await begin();
    const change = app.replace('wanted', true);
    await settle();
    const failed = fail();
    await settle();
    slow.open();
    await Promise.all([failed, change]);
    expect(app.report.pool).to.include({ id: 'pool 2', isClosed: false });
  });
});
