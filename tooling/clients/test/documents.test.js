import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { startMongo } from '@needle/servers';
import { MongoClient } from 'mongodb';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { postgresUrl } from '../backends/addresses.js';
import { importRecipe } from '../manual.js';
import { until } from '../waiting.js';
import { backendNamed } from './backends.js';

const bank = await importRecipe('transactions.md', 'bank.ts');

describe('sessions and documents across a swap', () => {
  let mongo, registry, closed, errors;
  before(async () => (mongo = await startMongo()));
  after(() => mongo?.stop());

  beforeEach(() => {
    [closed, errors] = [[], []];
    registry = createRegistry()
      .use(lifecycles())
      .use(refresh({ drainGrace: 3000, onError: (error) => errors.push(error) }));
  });
  afterEach(async () => {
    await registry.dispose();
    assert.deepEqual(errors, []);
  });

  const dispose = (client) => (closed.push(client), client.close());

  describe("the manual's MongoDB transaction", () => {
    const accounts = () => registry.client.db().collection('accounts');
    const balances = async () => (await accounts().find().sort('name').toArray()).map(({ balance }) => balance);

    beforeEach(async () => {
      registry.register('client', () => new MongoClient(mongo.url, { monitorCommands: true }), { dispose }).use(bank);
      await accounts().deleteMany();
      await accounts().insertMany([
        { name: 'a', balance: 100 },
        { name: 'b', balance: 0 },
      ]);
    });

    /** Runs a transfer in a thread. The client is swapped while the debit is on its way. */
    async function transferAcrossSwap(service, to) {
      const old = registry.client;
      old.once('commandStarted', () => void registry.refresh('client'));
      try {
        await registry.runThread(() => service.transfer('a', to, 30));
      } finally {
        assert.notEqual(registry.client, old);
        await until(() => closed.length);
        assert.deepEqual(closed, [old]);
      }
    }

    it('commits', async () => {
      await transferAcrossSwap(registry.bank, 'b');
      assert.deepEqual(await balances(), [70, 30]);
    });

    it('writes nothing after a throw halfway', async () => {
      await assert.rejects(transferAcrossSwap(registry.bank, 'nobody'), /No such account/);
      assert.deepEqual(await balances(), [100, 0]);
    });

    it('needs its threaded alias', async () => {
      const direct = new registry.bank.constructor(live(registry, 'client'));
      await assert.rejects(transferAcrossSwap(direct, 'b'), /must be from the same MongoClient/);
      assert.deepEqual(await balances(), [100, 0]);
    });
  });

  const MAPPERS = {
    mongoose: {
      connect: () => mongoose.createConnection(mongo.url).asPromise(),
      define: (connection) => connection.model('Note', new mongoose.Schema({ text: String })),
      read: (Note, { id }) => Note.findById(id),
    },
    Sequelize: {
      connect: async () => new Sequelize(postgresUrl((await backendNamed('postgres')).address), { logging: false }),
      async define(connection) {
        const Note = connection.define('note', { text: DataTypes.TEXT });
        await Note.sync();
        return Note;
      },
      read: (Note, { id }) => Note.findByPk(id),
    },
  };

  for (const [name, { connect, define, read }] of Object.entries(MAPPERS)) {
    it(`a document of ${name} that came through live, outside a thread, is saved within the grace`, async () => {
      await registry
        .registerAsync('connection', connect, { dispose })
        .registerAsync('Note', async (c) => define(await c.resolve('connection')), { callable: true })
        .start();
      const Note = live(registry, 'Note');
      const note = await Note.create({ text: 'draft' });

      await registry.refresh('connection');
      await sleep(300);
      assert.equal(closed.length, 0);
      note.text = 'final';
      await note.save();

      await until(() => closed.length);
      assert.equal((await read(Note, note)).text, 'final');
      // Other tests list the tables of this server.
      await Note.drop?.();
    });
  }
});
