import { createRegistry } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { inspect } from './support/inspect.js';
import { rejectionOf } from './support/rejection.js';

/** What the inspector shows of a factory's error, when `settings` are refused with it. */
async function shown(settings, message, others = {}) {
  const registry = createRegistry().use(refresh()).registerValue('settings', undefined);
  const running = inspect(registry);
  for (const [name, value] of Object.entries(others)) registry.register(name, () => value).get(name);
  registry.register('client', (c) => {
    if (c.settings) throw new Error(message);
  }).client;
  await rejectionOf(registry.replace('settings', settings));
  return (await running()).refreshes[0].failure.message;
}

describe("the inspector's account of a failure", () => {
  const readable = [
    [{ url: 'postgres://app:planted@127.0.0.1:5999/shop' }, 'connect ECONNREFUSED 127.0.0.1:5999'],
    [{ host: 'localhost', port: 5999 }, 'connect ECONNREFUSED ::1:5999; no answer from localhost:5999'],
    [{ host: 'db-typo' }, 'getaddrinfo ENOTFOUND db-typo'],
    [{ certificate: '/etc/app.pem' }, "ENOENT: no such file or directory, open '/etc/app.pem'"],
    [{ folder: '/srv/app', size: 120 }, '/srv/app/src/orders.ts:120:7: Unexpected end of file'],
    [{ url: 'postgres://app:password@db/shop' }, 'password authentication failed'],
    [{ pw: 'password', password: 'failed' }, 'password authentication failed'],
    [{}, 'Unrecognized key: "titel"'],
  ];
  for (const [settings, message] of readable) {
    it(`keeps "${message}" with ${JSON.stringify(settings)}`, async () => {
      expect(await shown(settings, message)).to.equal(message);
    });
  }

  const hidden = [
    [{ url: 'postgres://app:pl/anted9@db/shop' }, 'Invalid URL: postgres://app:pl/anted9@db/shop', /anted/],
    [{ url: 'postgres://app:4711#planted@db/shop' }, 'connect ECONNREFUSED 127.0.0.1:4711', /4711/],
    [{ password: 'planted.example' }, 'getaddrinfo ENOTFOUND planted.example', /planted/],
    [{ hook: 'https://hooks.example/T0/planted' }, 'No channel at /T0/planted', /planted/],
    [{ apiKey: 'planted-and-then-cut-short' }, 'Refused planted-and-th...', /planted/],
    [{}, 'Refused password: planted, and key=planted', /planted/],
  ];
  for (const [settings, message, secret] of hidden) {
    it(`hides the secret in "${message}"`, async () => {
      const text = await shown(settings, message);
      expect(text).to.include('[hidden]').and.not.match(secret);
      expect(text.slice(0, 2)).to.equal(message.slice(0, 2));
    });
  }

  it('hides a value that reaches across the end of a long message', async () => {
    const text = await shown({ name: 'planted value' }, `${'x '.repeat(497)}planted value and more`);
    expect(text).to.have.lengthOf(1003).and.not.include('plant');
  });

  it('reads a bounded part of large services, and then shows only ordinary words and places', async () => {
    let reads = 0;
    const counted = { ownKeys: (target) => (reads++, Reflect.ownKeys(target)) };
    const rows = (length) => Array.from({ length }, (_, at) => [at, new Proxy({ code: `row-${at}` }, counted)]);
    const caches = Object.fromEntries([...'abcdefghij'].map((name) => [name, new Map(rows(10_000))]));
    const message = 'Cannot use row-9999 or "quoted" for plain: connect ECONNREFUSED 127.0.0.1:5999';
    expect(await shown({ user: 'plain' }, message, caches)).to.equal(
      'Cannot use [hidden] or [hidden] for [hidden]: connect ECONNREFUSED 127.0.0.1:5999',
    );
    expect(reads).to.be.within(1, 20_000);
  });
});

describe("the inspector's own time of a build", () => {
  const later = () => {
    let resolve;
    return Object.assign(new Promise((given) => (resolve = given)), { resolve });
  };
  const isOwn = ({ own }, at) => own.some(([from, to]) => from <= at && at <= to);

  it('leaves out the wait for a dependency, also behind a prototype, but not the work before the lookup', async () => {
    const [prepared, connected] = [later(), later()];
    const registry = createRegistry();
    const running = inspect(registry);
    const started = registry
      .registerAsync('db', () => connected)
      .registerAsync('query', (c) => c.resolve('db'), { model: 'prototype' })
      .registerAsync('api', async (c) => [await prepared, await c.resolve('query')])
      .start({ parallel: true });
    const preparing = (await running()).at;
    prepared.resolve();
    await running();
    const waiting = (await running()).at;
    connected.resolve({});
    await started;

    const builds = Object.fromEntries((await running()).builds.map((build) => [build.fullName, build]));
    expect([preparing, waiting].map((at) => [isOwn(builds.db, at), isOwn(builds.api, at)])).to.eql([
      [true, true],
      [true, false],
    ]);
  });
});
