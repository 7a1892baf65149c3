import { setImmediate } from 'node:timers/promises';
import { absent, createRegistry, graphOf, mount, onStart } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh, unregister } from '@needle/refresh';
import { expect } from 'chai';
import { inspect } from './support/inspect.js';
import { rejectionOf } from './support/rejection.js';

describe("the inspector's states of services", () => {
  let registry, running;
  beforeEach(() => {
    registry = createRegistry()
      .use(lifecycles())
      .use(refresh({ onError() {} }));
    running = inspect(registry);
  });
  afterEach(() => registry.dispose());

  const states = async () => Object.fromEntries((await running()).states.map((each) => [each.fullName, each.state]));
  const stateOf = async (name) => (await running()).states.find(({ fullName }) => fullName === name);
  const keysOf = async (name) => (await stateOf(name)).keys.map(({ label, state }) => `${label} ${state}`);

  it('has nothing in service until the start has built everything', async () => {
    let open;
    registry
      .registerValue('size', 1)
      .register('idle', () => ({}))
      .register('fresh', () => ({}), { model: 'prototype' })
      .registerAsync('worker', async (c) => [c.size, c.fresh])
      .registerAsync('pool', () => new Promise((resolve) => (open = resolve)));
    const start = registry.start();
    await setImmediate();
    expect(await states()).to.eql({ worker: 'not in service', pool: 'building' });
    open({});
    await start;
    expect(await states()).to.eql({ worker: 'in service', pool: 'in service' });
  });

  it('keeps the old instance in service during a refresh, and not a new one whose start hook failed', async () => {
    let during;
    registry.registerValue('rate', 1).registerAsync('worker', async (c) => {
      const { rate } = c;
      if (rate > 1) during = await stateOf('worker');
      onStart(c, () => expect(rate).to.equal(1));
      return {};
    });
    await registry.start();
    await registry.replace('rate', 2);
    expect([during, await states()]).to.eql([
      { fullName: 'worker', state: 'in service' },
      { worker: 'not in service' },
    ]);
  });

  it('follows a service that becomes absent and comes back, and hides a secret in the reason', async () => {
    registry.registerValue('config', { isOn: true }).registerAsync('mail', async ({ config }) => {
      if (!config.isOn) throw absent(`Mail is off for ${config.apiKey}`);
      return {};
    });
    await registry.start();
    await registry.replace('config', { isOn: false, apiKey: 'planted-key' });
    expect((await running()).states).to.eql([
      { fullName: 'mail', state: 'absent', reason: 'Mail is off for [hidden]' },
    ]);
    await registry.replace('config', { isOn: true });
    expect(await states()).to.eql({ mail: 'in service' });
  });

  it('lists the keys of a multiton, without those that were evicted or that only a request missed', async () => {
    const pool = (_c, _point, id) => {
      if (id.startsWith('gone')) throw absent();
      return {};
    };
    registry.register('pool', pool, { model: 'multiton' }).register('report', (c) => [c.optional('pool', 'gone')]);
    for (const id of ['acme', 'left', 'postgres://app:planted@db', 'gone-too']) registry.optional('pool', id);
    registry.report;
    await evict(registry, 'pool', 'left');
    expect(await keysOf('pool')).to.eql([
      'pool("acme") in service',
      'pool("postgres…") in service',
      'pool("gone") absent',
    ]);
  });

  it('names the key whose health check or rebuild failed, and no other value', async () => {
    const fail = () => {
      throw new Error('No role "planted"');
    };
    const pool = (c, _point, id) => (c.config.isBroken && id === 'globex' ? fail() : { id });
    registry
      .registerValue('config', { role: 'planted', tenants: ['acme', 'globex'] })
      .register('pool', pool, { model: 'multiton', healthCheck: ({ id }) => id === 'acme' || fail() });
    for (const id of ['acme', 'globex']) registry.get('pool', id, 7);
    await rejectionOf(registry.replace('config', { isBroken: true }));
    const { health, refreshes } = await running();
    const cause = 'pool("globex", 7): No role "[hidden]"';
    expect(health.checks[0].failure.message).to.equal(cause);
    expect(refreshes[0].failure.message).to.include(`${cause}\nIf pool("globex", 7) should no longer exist`);
  });

  it('ends the bar of an absent service in the timeline', async () => {
    await registry.registerAsync('mail', () => Promise.reject(absent())).start();
    const [{ ms, absent: isAbsent, failed }] = (await running()).builds;
    expect([typeof ms, isAbsent, failed]).to.eql(['number', true, undefined]);
  });

  it('shows the newest 50 keys, and counts them all', async () => {
    registry.register('pool', () => ({}), { model: 'multiton' });
    for (let id = 1; id <= 500; id++) registry.get('pool', id);
    const { keys, keyCount } = await stateOf('pool');
    expect([keys[0].label, keys.at(-1).label, keyCount]).to.eql(['pool(451)', 'pool(500)', 500]);
  });

  it("has a module's private services", async () => {
    const registerServices = (c) => c.register('http', () => ({}), { eager: true });
    await registry.use(mount('eu', { registerServices }, { exports: [] })).start();
    expect(await states()).to.eql({ 'eu.http': 'in service' });
  });

  it('lists each redefine as a refresh, and a service as removed until it is registered again', async () => {
    registry.register('legacy', () => ({})).register('api', (c) => [c.optional('legacy')]).api;
    await rejectionOf(redefine(registry, (draft) => draft.register('api', () => expect.fail('Unfinished'))));
    await redefine(registry, (draft) => unregister(draft, 'legacy'));
    const [applied, refused] = (await running()).refreshes;
    expect(applied).to.deep.include({ rebuilt: ['api'], removed: ['legacy'] });
    expect(refused.failure).to.deep.include({ path: ['api'] });
    expect(await states()).to.eql({ api: 'in service', legacy: 'removed' });

    await redefine(registry, (draft) => draft.register('legacy', () => ({})));
    expect(await states()).to.eql({ api: 'in service', legacy: 'in service' });
  });

  it('takes a removed namespace out of the graph, although a service has used it', async () => {
    registry.namespace('old', (old) => old.register('db', () => ({}))).register('api', (c) => [c.optional('old')?.db])
      .api;
    await redefine(registry, (draft) => unregister(draft, 'old'));
    expect(await states()).to.eql({ api: 'in service', 'old.db': 'removed' });
    expect(graphOf(registry).edges).to.eql([]);
  });

  it('lists a redefine whose block throws', async () => {
    await rejectionOf(redefine(registry, () => expect.fail('Unfinished')));
    expect((await running()).refreshes[0].failure.message).to.include('Unfinished');
  });
});
