import { createRegistry } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { settle } from './support/waiting.js';

const tracking = (data, options) =>
  createRegistry().use(refresh(options)).registerValue('config', data, { tracked: true });

describe('an assignment that is not the first', () => {
  const create = () => ({
    other: 0,
    list: ['a', 'b'],
    map: { a: 1 },
    size: 1,
    get double() {
      return this.size * 2;
    },
    set half(value) {
      this.size = value * 2;
    },
  });

  for (const [what, read, write, expected] of [
    ['an item, by a shorter length', ({ list }) => list[1], ({ list }) => (list.length = 1), undefined],
    ['a length, by a new item', ({ list }) => list.length, ({ list }) => (list[2] = 'c'), 3],
    ['the keys, by a deletion', ({ map }) => Object.keys(map), ({ map }) => delete map.a, []],
    ['a key, through a setter', ({ size }) => size, (config) => (config.half = 2), 4],
    ['a getter, by what that reads', ({ double }) => double, (config) => (config.size = 2), 4],
    ['a descriptor', ({ map }) => Object.getOwnPropertyDescriptor(map, 'a').get(), ({ map }) => (map.a = 2), 2],
  ]) {
    it(`reaches the reader of ${what}`, () => {
      const registry = tracking(create()).register('reader', (c) => ({ answer: read(c.config) }));
      const { reader, config } = registry;
      config.other = 1;
      expect(registry.reader).to.equal(reader);
      write(config);
      expect(registry.reader).to.eql({ answer: expected });
    });
  }

  it('reaches a reader that has tested for the key only since the one before', () => {
    const registry = tracking(create()).register('reader', ({ config }) => ({ has: (key) => key in config }));
    const { reader, config } = registry;
    config.other = 1;
    reader.has('extra');
    config.extra = 1;
    expect(registry.reader).to.not.equal(reader);
  });

  it('looks at nothing that only the readers of other keys have read', () => {
    const looks = [];
    const logged = (data) =>
      new Proxy(data, {
        get: (target, key) => (looks.push(key), target[key]),
        ownKeys: (target) => (looks.push('keys'), Reflect.ownKeys(target)),
      });
    const registry = tracking(logged({ a: 1, b: 1, length: 1, list: [1, 2] }));
    registry.register('reader', ({ config }) => [config.a, config.list[0], Reflect.ownKeys(config)]).get('reader');
    registry
      .register(
        'late',
        ({ config }) =>
          () =>
            config.unused,
      )
      .get('late');
    const { config, late } = registry;
    const { list } = config;
    config.b = 2;
    late();
    looks.length = 0;
    Object.assign(config, { b: 3, length: 2 });
    list[1] = 3;
    expect(looks.filter((key) => key !== 'unused')).to.eql([]);
  });

  it('does not look at the readers of other keys when it adds a key', () => {
    const get = sinon.spy(Reflect.get);
    const registry = tracking(new Proxy({ a: 1 }, { get })).register('reader', (c) => c.config.a);
    const { config } = registry;
    registry.get('reader');
    config.b = 1;
    get.resetHistory();
    config.c = 1;
    expect(get.args.map(([, key]) => key)).to.eql([]);
  });
});

describe('a reader of tracked data', () => {
  for (const [misses, isKept] of [
    [1000, true],
    [1001, false],
  ]) {
    it(`that has missed ${misses} keys ${isKept ? 'stays' : 'is rebuilt'} when any other key is added`, () => {
      const registry = tracking({}).register('flags', ({ config }) => ({ get: (key) => config[key] }));
      const { flags } = registry;
      for (let key = 0; key < misses; key++) flags.get(`flag ${key}`);
      registry.config.other = true;
      expect(registry.flags === flags).to.equal(isKept);
    });
  }

  it('is rebuilt when a list becomes a mapping with the same keys', async () => {
    const registry = tracking({ hosts: ['a'] }).register('isList', (c) => Array.isArray(c.config.hosts));
    expect(registry.isList).to.equal(true);
    await registry.replace('config', { hosts: { 0: 'a' } });
    expect(registry.isList).to.equal(false);
  });

  it('may set a part that it has read to null while it is built', () => {
    const registry = tracking({ db: { url: 'a' } }).register('reader', ({ config }) => {
      const { url } = config.db;
      config.db = null;
      return url;
    });
    expect([registry.reader, registry.config.db]).to.eql(['a', null]);
  });

  it('runs no getter that it does not read', () => {
    const get = sinon.spy();
    const registry = tracking(Object.defineProperty({ a: 1 }, 'costly', { get, enumerable: true }));
    expect([registry.config.a, get.called]).to.eql([1, false]);
  });

  it('is reached by an assignment also if it uses other services', () => {
    const registry = tracking({ a: 1 })
      .registerValue('b', 10)
      .register('sum', (c) => c.b + c.config.a);
    expect(registry.sum).to.equal(11);
    registry.config.a = 2;
    expect(registry.sum).to.equal(12);
  });

  it('stays if the old value is assigned again before its refresh begins', async () => {
    const factory = sinon.spy((c) => c.config.a);
    const registry = await tracking({ a: 1 }).register('reader', factory, { eager: true }).start();
    registry.config.a = 2;
    registry.config.a = 1;
    await settle();
    expect(factory.callCount).to.equal(1);
  });

  it('is one of many that a loop of assignments rebuilds in one refresh, without a look at each for each', async () => {
    const [onRefresh, get] = [sinon.spy(), sinon.spy(Reflect.get)];
    const keys = Array.from({ length: 100 }, (_, index) => `key${index}`);
    const registry = tracking(new Proxy(Object.fromEntries(keys.map((key) => [key, 0])), { get }), { onRefresh });
    for (const key of keys) registry.register(key, (c) => c.config[key], { eager: true });
    await registry.start();
    for (const round of [1, 2]) {
      get.resetHistory();
      for (const key of keys) registry.config[key] = round;
      expect(get.callCount).to.be.below(2000);
      await settle();
      expect([onRefresh.callCount, registry.key0, registry.key99]).to.eql([round, round, round]);
    }
  });
});
