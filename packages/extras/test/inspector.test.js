import { once } from 'node:events';
import { createServer } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { createRegistry } from '@needle/core';
import { inspector } from '@needle/extras';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { rejectionOf } from './support/rejection.js';

const JSON_ONLY = { headers: { accept: 'application/json' } };

function fail(message) {
  throw new Error(message);
}

/** A source whose `set` gives it a new function to load from, and waits until the program has dealt with it. */
function sourceOf(load) {
  let notify;
  return {
    load: () => load(),
    watch: (listener) => void (notify = listener),
    async set(next) {
      load = next;
      notify();
      await setImmediate();
    },
  };
}

describe('inspector', () => {
  let server, handler, url;
  before(async () => {
    server = createServer((request, response) => handler(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/any/path`;
  });
  after(() => server.close().closeAllConnections());
  afterEach(() => sinon.restore());

  const inspected = (registry) => ((handler = inspector(registry)), registry);
  const snapshot = async () => (await fetch(url, JSON_ONLY)).json();
  const running = async () => (await snapshot()).running;
  const refreshing = () => createRegistry().use(refresh({ onError() {} }));

  it('refuses what is not a registry', () => {
    expect(() => inspector({})).to.throw('inspector() takes a registry.');
  });

  it('opens no port and starts no timer', () => {
    const before = process.getActiveResourcesInfo();
    inspector(createRegistry());
    expect(process.getActiveResourcesInfo()).to.eql(before);
  });

  it('answers GET and HEAD alike, under a policy that allows only its own script', async () => {
    inspected(createRegistry());
    const [get, head] = [await fetch(url), await fetch(url, { method: 'HEAD' })];
    expect([await get.text(), await head.text()].map((text) => text.slice(0, 15))).to.eql(['<!doctype html>', '']);
    for (const { status, headers } of [get, head]) {
      expect([status, headers.get('content-type')]).to.eql([200, 'text/html; charset=utf-8']);
      expect(headers.get('cache-control')).to.equal('no-store');
      expect(headers.get('content-security-policy')).to.match(/^default-src 'none'; script-src 'sha256-[^' ]+';/);
    }
  });

  it('refuses every other method', async () => {
    inspected(createRegistry());
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
      const { status, headers } = await fetch(url, { method });
      expect([status, headers.get('allow')], method).to.eql([405, 'GET, HEAD']);
    }
  });

  it('sends no CORS header, even one that earlier middleware has set', async () => {
    const inspect = inspector(createRegistry());
    handler = (request, response) => inspect(request, response.setHeader('Access-Control-Allow-Origin', '*'));
    for (const method of ['GET', 'OPTIONS']) {
      const { headers } = await fetch(url, { method, headers: { origin: 'http://localhost' } });
      expect([...headers.keys()].filter((name) => name.startsWith('access-control'))).to.eql([]);
    }
  });

  it('builds no service and runs no getter, also when it describes a failure', async () => {
    const spy = sinon.spy(() => ({}));
    const registry = inspected(refreshing())
      .register('lazy', spy, { healthCheck: spy })
      .namespace('unfilled', spy)
      .register('holder', (c) => Object.defineProperty({ c }, 'lazy', { get: spy }), {
        healthCheck: () => fail('No.'),
      });
    registry.holder;
    expect((await running()).health.ok).to.equal(false);
    expect(spy.called).to.equal(false);
  });

  it('gives the timeline of the start, also while it runs, and leaves later builds out of it', async () => {
    let connect;
    const registry = inspected(createRegistry())
      .registerAsync('app', async (c) => [await c.resolve('pool')])
      .registerAsync('pool', () => new Promise((resolve) => (connect = resolve)))
      .register('later', () => 1);
    const started = registry.start();
    const during = await running();
    expect([during.start.ms, ...during.builds.map(({ ms }) => ms)]).to.eql([undefined, undefined, undefined]);

    connect({});
    (await started).later;
    const { graph, running: after } = await snapshot();
    const [app, pool] = after.builds;
    expect(after.builds.map(({ fullName }) => fullName)).to.eql(['app', 'pool']);
    expect(pool.ms).to.be.within(during.at - pool.at, app.ms);
    expect(app.ms).to.be.at.most(after.start.ms);
    expect(graph.nodes.map(({ buildTime }) => typeof buildTime)).to.eql(['number', 'number', 'number']);
  });

  it('shows a start that ran out of time, and then the one that succeeded', async () => {
    const connect = sinon.stub().resolves({});
    connect.onFirstCall().returns(new Promise(() => {}));
    const registry = inspected(createRegistry()).registerAsync('pool', connect);
    await rejectionOf(registry.start({ timeout: 1 }));
    const { start, builds } = await running();
    expect(start.failure).to.deep.include({ kind: 'TIMEOUT', path: ['pool'] });
    expect(builds[0].failed).to.equal(true);

    await registry.start();
    const after = await running();
    expect([after.start.failure, after.builds.map(({ failed }) => failed)]).to.eql([undefined, [undefined]]);
  });

  it('shows nothing of forks and child registries', async () => {
    const registry = inspected(refreshing()).register('own', () => 1, { eager: true });
    await (await registry.fork().start()).refresh('own');
    await createRegistry({ parent: registry })
      .register('tenant', () => 1, { eager: true })
      .start();
    const { start, builds, refreshes } = await running();
    expect([start, builds, refreshes]).to.eql([undefined, [], []]);
  });

  it('runs one round of health checks for many requests', async () => {
    const healthCheck = sinon.spy();
    inspected(createRegistry()).register('pool', () => ({}), { healthCheck }).pool;
    await Promise.all([running(), running(), running()]);
    expect((await running()).health).to.nested.include({ ok: true, 'checks[0].fullName': 'pool' });
    expect(healthCheck.callCount).to.equal(1);
  });

  it('answers while a health check hangs, and after disposal', async () => {
    let answer;
    const healthCheck = () => new Promise((resolve) => (answer = resolve));
    const registry = inspected(createRegistry()).register('pool', () => ({}), { healthCheck });
    registry.pool;
    expect((await running()).health).to.equal(undefined);
    answer();
    await registry.dispose();
    expect((await running()).health.ok).to.equal(false);
  });

  it('lists the latest 20 refreshes, the latest first, and changes no outcome', async () => {
    const registry = inspected(refreshing())
      .registerValue('size', 0)
      .register('pool', ({ size }) => (size < 0 ? fail('Too small.') : { size }));
    registry.pool;
    for (let size = 1; size < 25; size++) expect((await registry.replace('size', size)).rebuilt).to.include('pool');
    expect((await rejectionOf(registry.replace('size', -1))).code).to.equal('BUILD_FAILED');

    const { refreshes } = await running();
    expect(refreshes).to.have.lengthOf(20);
    expect(refreshes[0].failure).to.eql({ kind: 'BUILD_FAILED', path: ['pool'], message: 'Too small.' });
    expect(refreshes[1]).to.deep.include({ rebuilt: ['size', 'pool'], kept: [] });
  });

  describe('shows no value', () => {
    it('of a service or of configuration', async () => {
      const registry = inspected(refreshing())
        .use(
          liveConfig(
            'config',
            sourceOf(() => ({ password: 'planted-1' })),
          ),
        )
        .registerValue('key', 'planted-2')
        .register('client', (c) => [c.config.password, c.key], { eager: true, healthCheck: () => 'planted-3' });
      await (await registry.start()).replace('key', 'planted-4');
      expect(await (await fetch(url)).text())
        .to.include('"client"')
        .and.not.include('planted');
    });

    it('that an error quotes from refused configuration', async () => {
      const source = sourceOf(() => ({ user: 'first' }));
      const healthCheck = ({ user }) => user === 'first' || fail(`No role ${JSON.stringify(user)} here.`);
      await inspected(refreshing())
        .use(liveConfig('config', source))
        .register('client', (c) => ({ user: c.config.user }), { eager: true, healthCheck })
        .start();
      const hides = async (text) => {
        await source.set(() => ({ user: `u${text}` }));
        expect((await running()).refreshes[0].failure.message).to.match(/No role "\[hidden\]" here\.$/);
      };
      await fc.assert(fc.asyncProperty(fc.string({ minLength: 5, unit: 'grapheme' }), hides), { seed: 1, numRuns: 15 });
    });

    it('that an error quotes from a value given to replace', async () => {
      const registry = inspected(refreshing())
        .registerValue('url', 'first')
        .register('client', ({ url }) => url === 'first' || fail(`Cannot use ${url}.`));
      registry.client;
      await rejectionOf(registry.replace('url', 'planted'));
      expect((await running()).refreshes[0].failure.message).to.equal('Cannot use [hidden].');
    });

    it('from a source that cannot be read', async () => {
      const source = sourceOf(() => ({}));
      const registry = await inspected(refreshing()).use(liveConfig('config', source)).start();
      await source.set(() => JSON.parse('{"a": planted}'));
      expect((await running()).refreshes[0].failure).to.eql({
        kind: 'INVALID_CONFIGURATION',
        path: ['config'],
        message: 'The source of "config" could not be read.',
      });
      // It would go on reading the source, on the fake clocks of later tests.
      await registry.dispose();
    });

    it('that a health check quotes from a URL, from the environment, or as a credential', async () => {
      sinon.stub(process, 'env').value({ API: 'from-outside' });
      const healthCheck = () => fail('p@ss at db.internal:5432, from-outside, Bearer abcdefghij, token=xyz; try again');
      const registry = inspected(createRegistry())
        .registerValue('url', 'postgres://app:p%40ss@db.internal:5432/shop')
        .register('client', (c) => [c.url], { healthCheck });
      registry.client;
      expect((await running()).health.checks[0].failure.message).to.equal(
        '[hidden] at db.internal:5432, [hidden], Bearer [hidden], token=[hidden]; try again',
      );
    });
  });
});
