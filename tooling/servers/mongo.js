import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from './launch.js';
import { onPort } from './port.js';

/** Where `.ci/run` installs conda-forge's build, since Debian has none. */
const INSTALLED = join(homedir(), '.cache/needle/mongodb');

const findProgram = () =>
  [...process.env.PATH.split(delimiter), join(INSTALLED, 'bin')].map((each) => join(each, 'mongod')).find(existsSync);

export const hasMongo = () => findProgram() !== undefined;

/** Transactions need a replica set, so the server becomes the primary of a set of one. */
async function becomePrimary(port) {
  const { MongoClient } = await import('mongodb');
  const client = new MongoClient(`mongodb://127.0.0.1:${port}/?directConnection=true`);
  try {
    const admin = client.db('admin');
    await admin.command({ replSetInitiate: { _id: 'needle', members: [{ _id: 0, host: `127.0.0.1:${port}` }] } });
    for (const deadline = Date.now() + 30_000; !(await admin.command({ hello: 1 })).isWritablePrimary;) {
      if (Date.now() > deadline) throw new Error('MongoDB did not become the primary within 30 seconds.');
      await sleep(50);
    }
  } finally {
    await client.close();
  }
}

export async function startMongo({ port: wanted } = {}) {
  const program = findProgram();
  if (!program) {
    throw new Error(`mongod is not on the PATH. Try: micromamba create -y -p ${INSTALLED} -c conda-forge mongodb`);
  }

  const folder = mkdtempSync(join(tmpdir(), 'needle-mongo-'));
  let stopServer;
  async function stop() {
    await stopServer?.();
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const port = await onPort(wanted, async (port) => {
      const network = ['--bind_ip', '127.0.0.1', '--port', port, '--nounixsocket'];
      const storage = ['--dbpath', folder, '--wiredTigerCacheSizeGB', 0.25, '--replSet', 'needle'];
      // After SIGTERM a member of a replica set waits 15 seconds for its clients, and its data is about to be deleted.
      const options = { ready: 'Waiting for connections', stopSignal: 'SIGKILL' };
      stopServer = await launch(program, [...network, ...storage], options);
      return port;
    });
    await becomePrimary(port);
    return { port, url: `mongodb://127.0.0.1:${port}/app?directConnection=true`, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
