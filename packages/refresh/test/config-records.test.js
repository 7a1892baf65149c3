import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry } from '@needle/core';
import { liveConfig } from '@needle/refresh';
import { expect } from 'chai';
import { memorySource } from './support/memory-source.js';
import { rejectionOf } from './support/waiting.js';

const schemaOf = (validate) => ({ '~standard': { validate } });

class Fields {
  constructor(fields) {
    Object.assign(this, fields);
  }

  get label() {
    return `${this.host}:${this.port}`;
  }
}

describe('instances that a schema makes', () => {
  let registry, source;
  afterEach(() => registry.dispose());

  async function start(data, convert) {
    source = memorySource(data);
    const schema = schemaOf((input) => ({ value: convert(input) }));
    registry = createRegistry().use(liveConfig('config', source, { schema }));
    await registry.start();
  }

  /** Whether a reader of `db.host` stays when only `db.port` changes. */
  async function isTrackedByKey(convert) {
    await start({ db: { host: 'a', port: 1 } }, convert);
    const { reader } = registry.register('reader', (c) => ({ host: c.config.db.host }));
    source.save({ db: { host: 'a', port: 2 } });
    await turn();
    return registry.reader === reader;
  }

  for (const [what, convert, expected] of [
    ['are tracked by key inside another', ({ db }) => new Fields({ db: new Fields(db) }), true],
    ['are compared by identity inside plain data', ({ db }) => ({ db: new Fields(db) }), false],
    ['are compared by identity if no key is from the input', () => new Fields({ db: new Fields({ id: 1 }) }), false],
    ['are compared by identity if built in', ({ db }) => new Fields({ db: Object.assign(new Map(), db) }), false],
  ]) {
    it(what, async () => expect(await isTrackedByKey(convert)).to.equal(expected));
  }

  it('may have other keys than the input at the top', async () => {
    await start({ HOST: 'a' }, ({ HOST }) => new Fields({ host: HOST }));
    expect(registry.config.host).to.equal('a');
  });

  it('may turn a mapping into null or text, and a text into an instance', async () => {
    const made = new Fields({ 0: 'x' });
    await start({ a: {}, b: {}, c: 'text', d: null }, () => new Fields({ a: null, b: undefined, c: made, d: made }));
    const { a, b, c, d } = registry.config;
    expect([a, b, c === made, d === made]).to.eql([null, undefined, true, true]);
  });

  it('are left as they are inside a built-in object', async () => {
    const made = new Fields({ n: 1 });
    await start(
      { map: { inner: { n: 1 } } },
      () => new Fields({ map: Object.assign(new Map(), { inner: made }), made }),
    );
    expect(registry.config.made).to.equal(made);
  });

  it('have the user of a getter rebuilt by an assignment to any field, unless it changes nothing', async () => {
    await start({ host: 'a', port: 1 }, (data) => new Fields(data));
    const { reader } = registry.register('reader', (c) => ({ label: c.config.label }));
    registry.config.port = 1;
    expect(registry.reader).to.equal(reader);
    registry.config.port = 2;
    expect(registry.reader.label).to.equal('a:2');
    registry.config.port = 2;
    registry.config.host = 'b';
    expect(registry.reader.label).to.equal('b:2');
  });
});

describe('configuration that is no mapping', () => {
  const failureOf = async (data, schema) =>
    (
      await rejectionOf(
        createRegistry()
          .use(liveConfig('config', memorySource(data), { schema }))
          .start(),
      )
    ).message;

  it('is refused if a schema makes a Map, a text or null of it', async () => {
    for (const value of [new Map(), 'text', null]) {
      expect(
        await failureOf(
          {},
          schemaOf(() => ({ value })),
        ),
      ).to.include('it must be a mapping of keys to values');
    }
  });

  it("is refused in the schema's own words, where those list a value of another key", async () => {
    const issue = {
      message: 'expected development or production',
      path: ['mode'],
      values: ['development', 'production'],
    };
    const message = await failureOf(
      { mode: 'x', stage: 'production' },
      schemaOf(() => ({ issues: [issue] })),
    );
    expect(message).to.include('mode: expected development or production');
  });
});
