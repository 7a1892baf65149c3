import { inspect } from 'node:util';
import { createRegistry } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { settle } from './support/waiting.js';

const settings = () => ({ db: { url: 'a', size: 1 }, hosts: ['x', 'y'], filename: 'old.log', since: new Date(5) });

describe('tracked data', () => {
  let registry;
  beforeEach(() => (registry = createRegistry().use(refresh()).registerValue('config', settings(), { tracked: true })));
  afterEach(() => registry.dispose());

  it('reaches the readers of tracked data that embeds a part of it', async () => {
    registry
      .register('merged', (c) => ({ port: 80, ...c.config }), { tracked: true })
      .register('pool', (c) => ({ url: c.merged.db.url }))
      .register('server', (c) => ({ port: c.merged.port }));
    const { server } = registry;
    expect(registry.pool.url).to.equal('a');
    await registry.replace('config', { ...settings(), db: { url: 'b' } });
    expect([registry.pool.url, registry.server]).to.have.ordered.members(['b', server]);
    registry.config.db.url = 'c';
    expect(registry.pool.url).to.equal('c');
  });

  it('is not changed by a write to an object that inherits from it', () => {
    const mine = Object.create(registry.config.db);
    mine.size = 99;
    expect([mine.size, mine.url, registry.config.db.size]).to.deep.equal([99, 'a', 1]);
  });

  it("lets any number of refreshes each start one more by a factory's write", async () => {
    await registry
      .registerValue('version', 0)
      .register('writer', (c) => (c.config.filename = `v${c.version}`), { eager: true })
      .register('reader', (c) => c.config.filename, { eager: true })
      .start();
    for (let version = 1; version <= 25; version++) await registry.replace('version', version);
    expect(registry.reader).to.equal('v25');
  });

  it('stops factories that undo the writes of each other, and names one', async () => {
    const errors = [];
    registry = createRegistry()
      .use(refresh({ onError: (error) => errors.push(error.message) }))
      .registerValue('config', settings(), { tracked: true })
      .register('up', (c) => [...c.config.hosts.sort()], { eager: true })
      .registerAsync('down', (c) => Promise.resolve().then(() => [...c.config.hosts.sort().reverse()]));
    await registry.start();
    await settle();
    expect(errors[0]).to.match(/Each rebuild of "(up|down)" starts another refresh/);
  });

  const table = [
    ['a value that it read', (c) => c.db.url, (c) => (c.db.url = 'b'), true],
    ['another key', (c) => c.db.url, (c) => (c.db.size = 2), false],
    ['the same value', (c) => c.db.url, (c) => (c.db.url = 'a'), false],
    ['a parent with another value', (c) => c.db.url, (c) => (c.db = { url: 'b' }), true],
    ['a parent with the same value', (c) => c.db.url, (c) => (c.db = { url: 'a' }), false],
    ['a deleted parent', (c) => c.db?.url, (c) => delete c.db, true],
    ['a key that was missing', (c) => c.cache?.size, (c) => (c.cache = { size: 1 }), true],
    ['a key that it tested for', (c) => 'cache' in c, (c) => (c.cache = 1), true],
    ['a new key in a list of keys', (c) => Object.keys(c.db), (c) => (c.db.user = 'u'), true],
    ['a value in a list of keys', (c) => Object.keys(c.db), (c) => (c.db.url = 'b'), false],
    ['a value in a spread', (c) => ({ ...c.db }), (c) => (c.db.size = 2), true],
    ['a push to an array that it walked', (c) => c.hosts.join(), (c) => c.hosts.push('z'), true],
    ['a push behind the item that it read', (c) => c.hosts[0], (c) => c.hosts.push('z'), false],
    ['an equal date', (c) => +c.since, (c) => (c.since = new Date(5)), false],
    ['another date', (c) => +c.since, (c) => (c.since = new Date(6)), true],
  ];
  for (const [what, read, write, isRebuilt] of table) {
    for (const how of ['assignment', 'replace']) {
      it(`${isRebuilt ? 'rebuilds' : 'keeps'} a reader for ${what}, by ${how}`, async () => {
        const { reader } = registry.register('reader', (c) => [read(c.config)]);
        const expected = settings();
        write(expected);
        if (how === 'replace') await registry.replace('config', expected);
        else write(registry.config);
        expect(registry.reader !== reader).to.equal(isRebuilt);
        expect(registry.reader).to.deep.equal([read(expected)]);
      });
    }
  }

  it('shows new data to a reader that holds a part, and follows what it reads later', async () => {
    const { holder } = registry.register('holder', (c) => ({ db: c.config.db }));
    await registry.replace('config', { db: { url: 'b' } });
    expect(registry.holder).to.equal(holder);
    expect(holder.db.url).to.equal('b');
    registry.config.db.url = 'c';
    expect(registry.holder).to.not.equal(holder);
  });

  it('follows a part that another service passes on', async () => {
    registry.register('db', (c) => c.config.db).register('pool', (c) => ({ url: c.db.url }));
    expect(registry.pool.url).to.equal('a');
    await registry.replace('config', { db: { url: 'b' } });
    expect(registry.pool.url).to.equal('b');
    registry.config.db.url = 'c';
    expect(registry.pool.url).to.equal('c');
  });

  it('follows reads after an await and through a prototype', async () => {
    await registry
      .register('url', (c) => c.config.db.url, { model: 'prototype' })
      .registerAsync('pool', async (c) => {
        await settle();
        return { url: c.url, size: c.config.db.size };
      })
      .start();
    Object.assign(registry.config.db, { url: 'b', size: 2 });
    await registry.refresh('url');
    expect(registry.pool).to.deep.equal({ url: 'b', size: 2 });
  });

  it('rebuilds an observer for any change', () => {
    const { cache } = registry.register('cache', () => new Map(), { observe: ['config'] });
    registry.config.db.size = 9;
    expect(registry.cache).to.not.equal(cache);
  });

  it('lets a factory write a default without dirtying itself', () => {
    const { reader } = registry.register('reader', (c) => ({ retries: (c.config.retries ??= 3) }));
    expect(registry.reader).to.equal(reader);
    expect(registry.config.retries).to.equal(3);
  });

  it('looks like the data, frozen or not', async () => {
    const frozen = Object.freeze({ db: Object.freeze({ url: 'a' }), hosts: Object.freeze(['x']) });
    await registry.replace('config', frozen);
    const { config } = registry;
    expect(JSON.stringify(config)).to.equal(JSON.stringify(frozen));
    expect(inspect(config)).to.equal(inspect(frozen));
    expect(Array.isArray(config.hosts)).to.equal(true);
    expect(config.db).to.equal(config.db);
    expect(() => (config.db.url = 'b')).to.throw(TypeError);
  });

  it('pollutes nothing through __proto__', () => {
    registry.config['__proto__'] = { polluted: true };
    expect([{}.polluted, registry.config.polluted]).to.deep.equal([undefined, undefined]);
  });

  it('refuses an instance of a class, for which an interceptor can call changed', () => {
    class Config {
      filename = 'old.log';
    }
    registry.registerValue('config', new Config(), { tracked: true });
    expect(() => registry.config).to.throw('call changed()');

    registry
      .use(interceptors())
      .register('config', () => new Config())
      .register('logger', (c) => ({ filename: c.config.filename }));
    registry
      .intercept('config')
      .doing((chain, context) => {
        const result = chain.processNext(context);
        if (context.kind === 'set') registry.changed('config');
        return result;
      })
      .withOptions({ properties: true });
    expect(registry.logger.filename).to.equal('old.log');
    registry.config.filename = 'new.log';
    expect([registry.config.filename, registry.logger.filename]).to.deep.equal(['new.log', 'new.log']);
  });
});
