import { createRegistry, onStart, token } from '@needle/core';
import { health } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { gate, rejectionOf, until } from '../../refresh/test/support/waiting.js';

const down = () => Promise.reject(new Error('Down'));

describe('health', () => {
  describe('with optional services', () => {
    class Search {}
    const Mailer = token('mailer');
    let registry;
    beforeEach(() => {
      registry = createRegistry().namespace('eu', (eu) => eu.register('cache', () => ({}), { healthCheck: down }));
      for (const key of ['cache', Search, Mailer]) registry.register(key, () => ({}), { healthCheck: down }).get(key);
      registry.eu.cache;
    });

    it('reports them, by name, full name, class or token, and stays ok', async () => {
      const { ok, services } = await health(registry, { optional: ['cache', 'eu.cache', Search, Mailer, 'unbuilt'] });
      expect(ok).to.equal(true);
      expect(Object.values(services).map(({ error }) => error)).to.eql(Array(4).fill('Down'));
    });

    it('fails for any one that is not listed', async () => {
      const all = ['cache', 'eu.cache', Search, Mailer];
      for (const left of all) {
        expect((await health(registry, { optional: all.filter((each) => each !== left) })).ok).to.equal(false);
      }
    });

    it('refuses what is no list of keys', async () => {
      for (const optional of ['cache', [undefined], [{}]]) {
        expect((await rejectionOf(health(registry, { optional }))).message).to.include('"optional" of health() must');
      }
    });
  });

  it("names a multiton's key in the error, without the rest of a long one", async () => {
    const registry = createRegistry()
      .use(lifecycles())
      .register('pool', () => ({}), { model: 'multiton', healthCheck: down });
    registry.pool('postgres://app:hunter2@db');
    const { services } = await health(registry);
    expect(services).to.have.keys('pool');
    expect(services.pool.error)
      .to.match(/^pool\("postgres.*\): Down$/)
      .and.not.include('hunter2');
  });

  it('is not ok while a start is stuck, nor after it has failed, until one succeeds', async () => {
    let connecting = gate();
    const registry = createRegistry().registerAsync('pool', () => connecting.promise);
    const containers = [registry, registry.createScope(), createRegistry({ parent: registry })];
    const verdicts = () => Promise.all(containers.map(async (each) => (await health(each)).ok));

    const started = registry.start();
    expect(await verdicts()).to.eql([false, false, false]);
    connecting.fail(new Error('Refused'));
    await rejectionOf(started);
    expect(await verdicts()).to.eql([false, false, false]);
    connecting = { promise: 'connected' };
    await registry.start();
    expect(await verdicts()).to.eql([true, true, true]);
  });

  it('does not check an exclusive service, or its dependent, that a refresh is disposing', async () => {
    const [checked, closing, closed] = [[], gate(), gate()];
    const options = (name) => ({ eager: true, healthCheck: () => void checked.push(name) });
    const registry = await createRegistry()
      .use(refresh())
      .register('lock', () => ({}), {
        ...options('lock'),
        exclusive: true,
        dispose: () => (closing.open(), closed.promise),
      })
      .register('holder', (c) => [c.lock], { ...options('holder'), dispose() {} })
      .register('pool', () => ({}), options('pool'))
      .start();
    const refreshed = registry.refresh('lock');
    await closing.promise;
    checked.length = 0;
    await health(registry);
    expect(checked).to.eql(['pool']);
    closed.open();
    await refreshed;
  });

  it('says that a start hook ran out of time in a refresh', async () => {
    const registry = await createRegistry()
      .use(refresh({ timeout: 20, onError() {} }))
      .registerValue('isStuck', false)
      .register('consumer', (c) => (onStart(c, c.isStuck ? () => gate().promise : () => {}), {}), { eager: true })
      .start();
    await registry.replace('isStuck', true);
    expect((await health(registry)).services.consumer.error).to.match(/"consumer" is stuck.* 20 ms/);
  });

  it('fails for a service whose start hook failed in a refresh, until it is rebuilt', async () => {
    const errors = [];
    const registry = await createRegistry()
      .use(refresh({ onError: (error) => errors.push(error) }))
      .registerValue('isDown', false)
      .register('consumer', (c) => (onStart(c, c.isDown ? down : () => {}), {}), { eager: true })
      .start();
    await registry.replace('isDown', true);
    await until(() => errors.length);
    expect(await health(registry)).to.nested.include({ ok: false, 'services.consumer.error': 'Down' });
    await registry.replace('isDown', false);
    expect(await health(registry)).to.eql({ ok: true, services: {} });
  });
});
