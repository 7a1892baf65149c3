import { createRegistry, onDispose, onStart } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('whose builds a refresh owns', () => {
  let journal, app;
  beforeEach(() => {
    journal = createJournal();
    app = createRegistry().use(refresh()).registerValue('n', 1);
  });

  it('leaves open what it took from an unrelated registry, though it fails', async () => {
    const library = createRegistry().register('pool', () => journal.open('pool'));
    app.register('users', (c) => c.n > 1 && library.pool && JSON.parse('{')).get('users');
    await rejectionOf(app.replace('n', 2));
    expect([library.pool.id, journal.take()]).to.eql(['pool 1', ['open pool 1']]);
  });

  for (const hasParent of [false, true]) {
    it(`lets a factory start a registry of its own, ${hasParent ? 'with' : 'without'} a parent`, async () => {
      app.registerAsync('sdk', async (c) => {
        void c.n;
        const own = createRegistry(hasParent ? { parent: c } : {}).registerAsync('conn', () => journal.open('conn'));
        onDispose(c, () => own.dispose());
        await own.start();
        return { own, conn: own.conn, resolved: await own.resolve('conn') };
      });
      await app.start();
      await app.replace('n', 2);
      await settle();
      const { own, conn, resolved } = app.sdk;
      expect([own.conn.id, conn.id, resolved.id]).to.eql(['conn 2', 'conn 2', 'conn 2']);
      expect(journal.take()).to.eql(['open conn 1', 'open conn 2', 'close conn 1']);
    });
  }

  for (const [whose, registryFor] of [
    ['a child registry', (c) => createRegistry({ parent: c })],
    ['an unrelated registry', () => createRegistry()],
  ]) {
    it(`ends if a factory starts ${whose}, and that start always fails`, async () => {
      let runs = 0;
      app.registerAsync('sdk', async (c) => {
        // The third run succeeds, so that endless retries fail this test and do not hang it.
        if (c.n === 1 || ++runs > 2) return 'ready';
        const own = registryFor(c)
          .register('conn', () => journal.open('conn'), { eager: true })
          .registerAsync('late', async (inner) => inner.conn && settle().then(() => JSON.parse('{')));
        const starting = own.start();
        void own.conn;
        await starting;
      });
      await app.start();
      await rejectionOf(app.replace('n', 2));
      await settle();
      expect([app.n, app.sdk]).to.eql([1, 'ready']);
      expect(journal.take()).to.eql(['open conn 1', 'close conn 1', 'open conn 2', 'close conn 2']);
    });
  }

  it("reaches a child's services if the child installed the plugin first", async () => {
    const parent = createRegistry().registerValue('url', 'a');
    const child = createRegistry({ parent })
      .use(refresh())
      .register('client', (c) => ({ url: c.url }));
    void child.client;
    await parent.use(refresh()).replace('url', 'b');
    expect(child.client.url).to.equal('b');
  });

  it('shares the first build of an exclusive service with the program', async () => {
    const slow = gate();
    app
      .register('port', () => journal.open('port'), { exclusive: true })
      .registerAsync('server', async (c) => c.n > 1 && c.port && slow.promise);
    await app.start();
    const change = app.replace('n', 2);
    await settle();
    void app.port;
    slow.open();
    await change;
    expect(journal.take()).to.eql(['open port 1']);
  });

  it('keeps its builds when a start fails meanwhile', async () => {
    const [slow, broken] = [gate(), gate()];
    app.registerAsync('pool', async (c) => (c.n > 1 && (await slow.promise), journal.open('pool')));
    await app.start();
    const start = rejectionOf(app.registerAsync('late', () => broken.promise).start());
    const change = app.replace('n', 2);
    await settle();
    broken.fail(new Error('Broken.'));
    await start;
    slow.open();
    await change;
    expect([app.pool.id, journal.take()]).to.eql(['pool 2', ['open pool 1', 'open pool 2', 'close pool 1']]);
  });

  it('does not leave the successor of a running service to a start that goes on to fail', async () => {
    const broken = gate();
    await app.registerAsync('pool', async (c) => c.n && journal.open('pool')).start();
    const start = rejectionOf(app.registerAsync('late', () => broken.promise).start());
    await app.replace('n', 2);
    broken.fail(new Error('Broken.'));
    await start;
    expect([app.pool.id, journal.take()]).to.eql(['pool 2', ['open pool 1', 'open pool 2', 'close pool 1']]);
  });

  it('does not start a service that was built on what a failed start is about to close', async () => {
    const closing = gate();
    const started = [];
    const starts = (c, name) => (onStart(c, () => started.push(name)), journal.open(name));
    app
      .registerAsync('pool', async (c) => starts(c, 'pool'))
      .registerAsync('slow', async () => ({}), { dispose: () => closing.promise })
      .registerAsync('broken', () => Promise.reject(new Error('Broken.')))
      .register('store', (c) => ({ pool: c.pool }))
      .register('worker', (c) => c.store && starts(c, 'worker'));
    const start = rejectionOf(app.start());
    await settle();
    app.get('worker');
    closing.open();
    await start;
    expect(started).to.eql([]);
    expect(journal.take()).to.eql(['open pool 1', 'open worker 1', 'close worker 1', 'close pool 1']);
  });

  it("awaits a failed factory's clean-up before it closes what that uses", async () => {
    app
      .register('pool', (c) => c.n && journal.open('pool'))
      .register('writer', (c) => {
        const { pool } = c;
        onDispose(c, () => pool.query(settle()).then(journal.open));
        return c.n > 1 && JSON.parse('{');
      })
      .get('writer');
    await rejectionOf(app.replace('n', 2));
    expect(journal.take()).to.eql(['open pool 1', 'open pool 2', 'open pool 2 1', 'close pool 2']);
  });
});

describe('a child registry that outlives the registry with the plugin', () => {
  it('registers and builds services of its own', async () => {
    const parent = createRegistry().use(refresh());
    const child = createRegistry({ parent });
    await parent.dispose();
    child.register('port', () => 80).registerAsync('server', async (c) => ({ port: c.port }));
    expect(await child.resolve('server')).to.eql({ port: 80 });
  });
});
