// Needs PostgreSQL, so `npm test` leaves it out by its name.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { Database } from './database.js';
import { Deployment } from './deployment.js';
import { post, Traffic } from './traffic.js';

describe('the tenants example, under load', () => {
  let database, deployment, traffic, bystanderPool;
  const statusOf = async (id) => (await post(deployment.url, id)).status;

  before(async () => {
    database = await Database.start();
    deployment = await new Deployment().start({ bystander: await database.create('bystander') });
    traffic = new Traffic(deployment.url);
    await traffic.begin('bystander');
    bystanderPool = deployment.application.get('pool', 'bystander');
  });
  after(() => traffic?.endAll());
  after(() => deployment?.stop());
  after(() => database?.stop());

  afterEach(() => {
    expect(traffic.firstFailure).to.equal(undefined);
    expect(deployment.errors).to.eql([]);
    expect(deployment.application.get('pool', 'bystander')).to.equal(bystanderPool);
  });

  async function addBusyTenant(id) {
    await deployment.edit({ [id]: await database.create(id) });
    await traffic.begin(id);
  }

  /** Makes an edit while a request holds the tenant's pool, and has that request use the pool afterwards. */
  async function editDuringRequest(id, changes) {
    const { server } = deployment.application;
    const edited = once(server, 'request').then(() => deployment.edit(changes));
    const { status } = await post(deployment.url, id, edited);
    return { status, result: await edited };
  }

  it('adds a tenant', async () => {
    expect(await statusOf('added')).to.equal(404);
    await addBusyTenant('added');
    expect(await traffic.end('added')).to.equal(await database.countNotes('added'));
  });

  it("rotates one tenant's password, and closes the connections that had the old one", async () => {
    await addBusyTenant('rotated');
    const rotated = await database.setPassword('rotated_green', 'second');
    const { status, result } = await editDuringRequest('rotated', { rotated });
    expect([status, result.rebuilt]).to.eql([201, ['config', 'pool']]);
    expect(await database.connectionsLeft('rotated_blue')).to.equal(0);
    await database.setPassword('rotated_blue', 'revoked');
    expect(await statusOf('rotated')).to.equal(201);
    expect((await traffic.end('rotated')) + 2).to.equal(await database.countNotes('rotated'));
  });

  it('refuses a wrong password, names the tenant, and keeps its pool', async () => {
    await addBusyTenant('mistyped');
    const error = await deployment.edit({ mistyped: database.settingsFor('mistyped_blue', 'typo') }).catch((e) => e);
    expect(error.message).to.match(/"pool" for "mistyped".*password authentication failed/);
    expect(await statusOf('mistyped')).to.equal(201);
    await traffic.end('mistyped');
  });

  it('removes a tenant, finishes its running requests, and closes its connections', async () => {
    await addBusyTenant('removed');
    traffic.expectRemoval('removed');
    const { status } = await editDuringRequest('removed', { removed: undefined });
    expect([status, await statusOf('removed')]).to.eql([201, 404]);
    expect(await database.connectionsLeft('removed')).to.equal(0);
    expect((await traffic.end('removed')) + 1).to.equal(await database.countNotes('removed'));
  });

  it("stays ready while one tenant's database refuses it, and names that tenant", async () => {
    await database.create('locked');
    await deployment.edit({ locked: database.settingsFor('locked_blue', 'typo') });
    deployment.application.get('pool', 'locked');
    const response = await fetch(`${deployment.url}/health`);
    expect(response.status).to.equal(200);
    expect((await response.json()).services.pool.error).to.match(/\blocked\b.*password authentication failed/);
    await deployment.edit({ locked: undefined });
  });

  it("takes no name of Object's for a tenant", async () => {
    expect(await Promise.all(['constructor', '__proto__', 'toString'].map(statusOf))).to.eql([404, 404, 404]);
  });

  it('runs as a command, until SIGTERM', async () => {
    const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));
    const child = spawn(process.execPath, ['--import=tsx', main, deployment.file]);
    try {
      const [line] = await once(child.stdout, 'data');
      expect((await post(/http:\S+/.exec(line)[0], 'bystander')).status).to.equal(201);
    } finally {
      child.kill('SIGTERM');
    }
    expect(await once(child, 'exit')).to.eql([0, null]);
  });
});
