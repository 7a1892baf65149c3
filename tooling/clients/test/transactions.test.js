import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { createRegistry } from '@needle/core';
import { whenOpenScopesEnd } from '@needle/core/plugin';
import { keepThread, lifecycles, threadPerFetch, threadPerRequest } from '@needle/pipeline';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import pg from 'pg';
import { postgresUrl } from '../backends/addresses.js';
import { importRecipe } from '../manual.js';
import { until } from '../waiting.js';
import { backendNamed } from './backends.js';

const { beginTransaction } = await importRecipe('transactions.md', 'transaction.ts');

describe("the manual's transaction, on PostgreSQL", () => {
  let registry, pool;

  beforeEach(async () => {
    const { address } = await backendNamed('postgres');
    registry = createRegistry()
      .use(lifecycles())
      .register('pool', () => new pg.Pool({ connectionString: postgresUrl(address) }), { dispose: (it) => it.end() })
      .registerAsync('transaction', beginTransaction, { model: 'threaded' });
    ({ pool } = registry);
    await pool.query('CREATE TABLE entries (name text UNIQUE DEFERRABLE INITIALLY DEFERRED)');
  });

  afterEach(async () => {
    await pool.query('DROP TABLE entries');
    await registry.dispose();
  });

  /** Writes a debit and a credit, and awaits `halfway` between them. */
  async function transfer(halfway = () => {}) {
    const { query } = await registry.resolve('transaction');
    await query(`INSERT INTO entries VALUES ('debit')`);
    await halfway(query);
    await query(`INSERT INTO entries VALUES ('credit')`);
  }

  async function expectEntries(expected) {
    await whenOpenScopesEnd(registry);
    assert.equal(pool.idleCount, pool.totalCount, 'A connection was not released.');
    const { rows } = await pool.query('SELECT name FROM entries ORDER BY name DESC');
    assert.deepEqual(
      rows.map(({ name }) => name),
      expected,
    );
  }

  const FAILURES = {
    'a throw halfway': () => Promise.reject(new Error('Halfway')),
    'a commit that fails': (query) => query(`INSERT INTO entries VALUES ('debit')`),
    'a dropped connection': (query) => query('SELECT pg_terminate_backend(pg_backend_pid())'),
  };

  describe('in a job', () => {
    it('commits when the job returns', async () => {
      await registry.runThread(() => transfer());
      await expectEntries(['debit', 'credit']);
    });

    for (const [failure, halfway] of Object.entries(FAILURES)) {
      it(`writes nothing, and rejects, after ${failure}`, async () => {
        await assert.rejects(registry.runThread(() => transfer(halfway)));
        await expectEntries([]);
      });
    }

    it('rejects when the job has swallowed the failure of a statement', async () => {
      const job = () => transfer((query) => query('SELECT 1 / 0')).catch(() => {});
      await assert.rejects(registry.runThread(job), ({ errors }) => /rolled back/.test(errors[0].message));
      await expectEntries([]);
    });
  });

  // A rollback on a dropped connection fails too, after the response.
  const quiet = { onError() {} };

  /** Each makes a listener for `node:http` that awaits `handle`, and then answers 200. */
  const FRAMEWORKS = {
    Express: (handle) =>
      express()
        .set('env', 'test')
        .use(threadPerRequest(registry, undefined, quiet), (_, response) => handle().then(() => response.send('Paid'))),
    async Fastify(handle) {
      const thread = threadPerRequest(registry, undefined, quiet);
      const app = await fastify()
        .addHook('onRequest', (request, reply, done) => thread(request.raw, reply.raw, done))
        .get('/', () => handle().then(() => 'Paid'))
        .ready();
      return app.routing;
    },
    Hono(handle) {
      const app = new Hono()
        .onError((_, { text }) => text('Failed', 500))
        .get('/', ({ text }) => handle().then(() => text('Paid')));
      return getRequestListener(threadPerFetch(registry, app.fetch, undefined, quiet), {
        overrideGlobalObjects: false,
      });
    },
  };

  for (const [framework, createListener] of Object.entries(FRAMEWORKS)) {
    describe(`in a handler of ${framework}`, () => {
      let server;
      afterEach(() => server.close().closeAllConnections());

      async function serve(handle) {
        server = createServer(await createListener(handle));
        await once(server.listen(0, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${server.address().port}`;
      }
      const pay = (halfway) => transfer(halfway).then(() => registry.transaction.commit());

      it('has committed when it answers 200', async () => {
        assert.equal((await fetch(await serve(pay))).status, 200);
        assert.equal((await pool.query('SELECT * FROM entries')).rowCount, 2);
        await expectEntries(['debit', 'credit']);
      });

      for (const [failure, halfway] of Object.entries(FAILURES)) {
        it(`writes nothing, and answers 500, after ${failure}`, async () => {
          assert.equal((await fetch(await serve(() => pay(halfway)))).status, 500);
          await expectEntries([]);
        });
      }

      /** Runs `handle` for a client that leaves halfway, and waits for the handler to end. */
      async function leaveDuring(handle) {
        let outgoing, socket, hasEnded;
        const halfway = () => (outgoing.destroy(), new Promise((resolve) => socket.once('close', resolve)));
        const url = await serve(() => handle(halfway).finally(() => (hasEnded = true)));
        server.on('connection', (each) => (socket = each));
        outgoing = request(url).on('error', () => {});
        outgoing.end();
        await until(() => hasEnded);
      }

      it('writes nothing if the client leaves halfway, and the handler does not commit', async () => {
        await leaveDuring(transfer);
        await expectEntries([]);
      });

      it('writes all if the client leaves halfway, and the handler keeps the thread and commits', async () => {
        await leaveDuring((halfway) => keepThread(registry, () => pay(halfway)));
        await expectEntries(['debit', 'credit']);
      });
    });
  }
});
