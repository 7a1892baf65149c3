import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import { Schema } from 'effect';
import fc from 'fast-check';
import { z } from 'zod';
import { memorySource } from './support/memory-source.js';
import { settle, until } from './support/waiting.js';

const tracking = (data) => createRegistry().use(refresh()).registerValue('config', data, { tracked: true });

describe('a reader of keys that a mapping lacks', () => {
  function askFor(count) {
    const registry = tracking({ limits: { known: 1 }, title: 'a' }).register('limiter', (c) => {
      const { limits } = c.config;
      return (id) => limits[id] ?? 10;
    });
    for (let id = 0; id < count; id++) registry.limiter(id);
    return [registry, registry.limiter];
  }

  it('depends on each of a few', () => {
    const [registry, limiter] = askFor(1000);
    registry.config.limits.other = 1;
    expect(registry.limiter).to.equal(limiter);
  });

  it('depends on the keys of that mapping, and on no other, once there are many', () => {
    const [registry, limiter] = askFor(5000);
    registry.config.title = 'b';
    expect(registry.limiter).to.equal(limiter);
    registry.config.limits[4999] = 1;
    expect(registry.limiter).not.to.equal(limiter);
  });
});

describe('assignments to tracked data', () => {
  const key = fc.constantFrom('a', 'b', 0, 1);
  const path = fc.array(key, { maxLength: 2 });
  const valueAt = (data, keys) => keys.reduce((value, each) => value?.[each], data);
  const READS = {
    value: (object, name) => (typeof object[name] === 'object' ? 'object' : object[name]),
    has: (object, name) => name in object,
    keys: (object) => Object.keys(object).join(),
    length: (object) => object.length,
  };
  const WRITES = {
    set: (object, name, n) => (object[name] = n),
    nest: (object, name, n) => (object[name] = n ? { a: n, b: { a: 1 } } : [1, { a: 1 }]),
    copy: (object, name) => (object[name] = JSON.parse(JSON.stringify(object[name] ?? 0))),
    delete: (object, name) => delete object[name],
    push: (object, _, n) => object.push?.(n),
    cut: (object, _, n) => Array.isArray(object) && (object.length = n),
  };
  const use = (kinds) => fc.tuple(fc.constantFrom(...Object.values(kinds)), path, key, fc.nat(2));
  const apply = (data, [operation, keys, ...rest]) => {
    const object = valueAt(data, keys);
    return object instanceof Object ? operation(object, ...rest) : 'no object';
  };

  it('leave no reader with an old answer', () => {
    const property = fc.property(
      fc.array(use(READS), { minLength: 5 }),
      fc.array(use(WRITES), { minLength: 8 }),
      (reads, writes) => {
        const data = { a: { a: 1, b: [1, 2] }, b: [{ a: 1 }, 2] };
        const registry = tracking(data);
        reads.forEach((read, at) => registry.register(`r${at}`, (c) => [apply(c.config, read)]));
        for (const write of writes) {
          apply(registry.config, write);
          expect(reads.map((_, at) => registry[`r${at}`][0])).to.eql(reads.map((read) => apply(data, read)));
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('to the keys of many eager readers make one refresh of them all', async () => {
    const names = Array.from({ length: 100 }, (_, n) => `k${n}`);
    const registry = tracking(Object.fromEntries(names.map((name) => [name, 0])));
    for (const name of names) registry.register(name, (c) => c.config[name], { eager: true });
    await registry.start();
    for (const round of [1, 2, 3]) {
      for (const name of names) registry.config[name] = round;
      await settle();
      expect(names.map((name) => registry[name])).to.eql(names.map(() => round));
    }
  });
});

describe('configuration that a schema makes into an instance', () => {
  class Db extends Schema.Class('Db')({ url: Schema.String, size: Schema.Number }) {}
  class Config extends Schema.Class('Config')({ db: Db, title: Schema.String }) {
    get heading() {
      return this.title.toUpperCase();
    }
  }

  it("is tracked by key and keeps its class, with Effect's Schema.Class", async () => {
    const source = memorySource({ db: { url: 'a', size: 1 }, title: 'one' });
    const registry = await createRegistry()
      .use(liveConfig('config', source, { schema: Schema.toStandardSchemaV1(Config) }))
      .register('pool', (c) => ({ url: c.config.db.url }), { eager: true })
      .register('view', (c) => c.config.heading, { eager: true })
      .start();
    const { pool } = registry;
    expect(registry.config).to.be.instanceOf(Config);
    source.save({ db: { url: 'a', size: 2 }, title: 'two' });
    await until(() => registry.view === 'TWO');
    expect(registry.pool).to.equal(pool);
    await registry.dispose();
  });

  it('has working methods over private fields, whose callers follow each change', async () => {
    class Secrets {
      #key;
      constructor({ key }) {
        this.#key = key;
      }
      reveal() {
        return this.#key;
      }
    }
    const source = memorySource({ key: 'a' });
    const schema = z.object({ key: z.string() }).transform((data) => new Secrets(data));
    const registry = await createRegistry()
      .use(liveConfig('config', source, { schema }))
      .register('client', (c) => c.config.reveal(), { eager: true })
      .start();
    source.save({ key: 'b' });
    await until(() => registry.client === 'b');
    await registry.dispose();
  });
});
