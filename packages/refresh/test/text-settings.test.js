import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRegistry } from '@needle/core';
import { layers, liveConfig } from '@needle/refresh';
import { directorySource, envSource, fileSource } from '@needle/refresh/node';
import { expect } from 'chai';
import sinon from 'sinon';
import { z } from 'zod';
import { memorySource } from './support/memory-source.js';
import { rejectionOf } from './support/waiting.js';

describe('settings that come as text', () => {
  let warn;
  beforeEach(() => (warn = sinon.stub(process, 'emitWarning')));
  afterEach(() => sinon.restore());

  function over(data, variables, options) {
    sinon.stub(process, 'env').value(variables);
    return layers(memorySource(data), envSource('APP_', options));
  }
  const failureOf = async (...args) => (await rejectionOf(over(...args).load())).message;

  describe('with coerce', () => {
    const coerced = (earlier, text) => over({ db: { a: earlier } }, { APP_DB__A: text }, { coerce: true }).load();

    it('become a number in any decimal form', async () => {
      const texts = ['0', '7', ' 120\n', '-3', '+3', '2.', '2.75', '.25', '1e3', '1E-2', '1e+10', '9007199254740991'];
      for (const text of texts) expect(await coerced(1, text), text).to.eql({ db: { a: Number(text) } });
    });

    it('are refused in place of a number if they have a unit or a leading zero, or are too large', async () => {
      for (const text of ['', '5s', '010', '0x10', '1e', '.', '9007199254740992']) {
        expect((await rejectionOf(coerced(1, text))).message, text).to.include('"db.a" replaces a number');
      }
    });

    it('become a boolean only if the whole text is one of its words', async () => {
      expect([await coerced(false, ' Yes '), await coerced(true, 'OFF')]).to.eql([
        { db: { a: true } },
        { db: { a: false } },
      ]);
      for (const text of ['only', 'upon', 'none', 'casino']) {
        expect((await rejectionOf(coerced(true, text))).message, text).to.include('"db.a" replaces a boolean');
      }
    });

    it('replace a number with a mapping as it is', async () => {
      expect(await over({ db: 1 }, { APP_DB__A: '2' }, { coerce: true }).load()).to.eql({ db: { a: '2' } });
    });
  });

  it('warn that a number becomes text, and name the remedies', async () => {
    await over({ port: 1 }, { APP_PORT: '2' }).load();
    expect(warn.args).to.eql([
      [
        'environment variable APP_PORT: "port" is a number in an earlier layer, and becomes text. ' +
          'Convert it with a schema, or pass { coerce: true } to envSource().',
        'NeedleWarning',
      ],
    ]);
  });

  it('do not warn at a later load either, if a schema converts them', async () => {
    const first = memorySource({});
    sinon.stub(process, 'env').value({ APP_PORT: '2' });
    const schema = z.object({ port: z.coerce.number(), n: z.number().optional() });
    const registry = await createRegistry()
      .use(liveConfig('config', layers(first, envSource('APP_')), { schema }))
      .start();
    first.save({ port: 1, n: 1 });
    await new Promise(setImmediate);
    expect([registry.config.port, registry.config.n, warn.called]).to.eql([2, 1, false]);
    await registry.dispose();
  });

  it('change an item of a list only by a whole number within it', async () => {
    const hosts = Array.from({ length: 12 }, () => 'old');
    expect((await over({ hosts }, { APP_HOSTS__11: 'new' }).load()).hosts).to.eql([...hosts.slice(1), 'new']);
    for (const key of ['+1', '1.0']) {
      expect(await failureOf({ hosts }, { [`APP_HOSTS__${key}`]: 'new' })).to.include('numbered 0 to 11');
    }
  });

  it('name the variable and the path of a list that has no such item', async () => {
    expect(await failureOf({ db: { hosts: [] } }, { APP_DB__HOSTS__0: 'a', APP_OTHER: 'b' })).to.equal(
      'environment variable APP_DB__HOSTS__0: "db.hosts" is a list in an earlier layer, and it is empty.',
    );
  });

  it('name the variable at fault among others, where a key is ambiguous or set twice', async () => {
    const db = { max_size: '1', maxSize: '2' };
    expect(await failureOf({ db }, { APP_DB__MAX_SIZE: '3', APP_OTHER: '4' })).to.match(
      /^environment variable APP_DB__MAX/,
    );
    expect(await failureOf({ db: { max_size: '1' } }, { APP_DB__MAXSIZE: '2', APP_DB__MAX_SIZE: '3' })).to.include(
      '"db.max_size" is also set by',
    );
    expect((await over({ db }, { APP_DB__max_size: '3', APP_OTHER: '4' }).load()).db).to.eql({ ...db, max_size: '3' });
  });

  it('match keys in another style only if they are variables', async () => {
    const source = layers(memorySource({ max_size: 1 }), memorySource({ maxSize: 2 }));
    expect(await source.load()).to.eql({ max_size: 1, maxSize: 2 });
  });

  it('are located in the layer that has the nearest key above, below a text or null', async () => {
    const source = layers(memorySource({ a: 1 }), memorySource({ none: null, undefined: 1 }));
    await source.load();
    expect([source.locate(['none', 'x']), source.locate(['a'])]).to.eql(['layer 2', 'layer 1']);
  });

  it('are read by an envSource that checks its options, and bears the index that map passes', () => {
    expect(() => envSource('APP_', { convert: true })).to.throw('envSource() has no option "convert"');
    sinon.stub(process, 'env').value({ A_N: '1', B_N: '2' });
    expect(['A_', 'B_'].map(envSource).map((source) => source.load())).to.eql([{ n: '1' }, { n: '2' }]);
  });

  it("stay if they only resemble Kubernetes' variables for a Service", () => {
    const host = { APP_SERVICE_HOST: '10.0.0.1' };
    const keysOf = (variables) => (sinon.stub(process, 'env').value(variables), Object.keys(envSource('APP_').load()));
    expect(keysOf({ ...host, APP_PORT: 'tcp://10.0.0.1:80', APP_PORT_NAME: 'a' })).to.eql(['portName']);
    expect(keysOf({ ...host, APP_PORT: 'proxy+tcp://10.0.0.1:80' })).to.eql(['port', 'serviceHost']);
    expect(keysOf({ ...host, OTHER: 'tcp://10.0.0.1:80' })).to.eql(['serviceHost']);
  });

  describe('from files', () => {
    let folder;
    beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'needle-text-'))));
    afterEach(() => rmSync(folder, { recursive: true }));
    const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));

    for (const [name, text, isText] of [
      ['app.env', 'port=2', true],
      ['.env.local', 'port=2', true],
      ['.env.json.local', 'port=2', true],
      ['.env.yml', 'port: "2"', false],
      ['.env.local.yaml', 'port: "2"', false],
      ['.env.json', '{"port":"2"}', false],
      ['.env.json5', '{"port":"2"}', false],
      ['app.env.conf', 'port: "2"', false],
    ]) {
      it(`${isText ? 'warn' : 'do not warn'} of a number that becomes text in ${name}`, async () => {
        expect(await layers(memorySource({ port: 1 }), fileSource(write(name, text))).load()).to.eql({ port: '2' });
        const remedies = warn.args.map(([message]) => message.split('becomes text. ')[1]);
        expect(remedies).to.eql(isText ? ['Convert it with a schema.'] : []);
      });
    }

    it('give no warning for an optional file that is absent', async () => {
      await fileSource(join(folder, 'none.yml'), { optional: true }).load();
      expect(warn.called).to.equal(false);
    });

    it('may stay empty in a folder, but may not be emptied', async () => {
      const source = directorySource(folder);
      for (const text of ['', '', 'a']) expect(await source.load(write('key', text))).to.eql({ key: text });
      const path = write('key', '');
      expect((await rejectionOf(source.load())).message).to.equal(
        `${path}: the file is empty. For an empty value, write a line end.`,
      );
    });

    it('may fill a folder with exactly 10 MiB', async () => {
      mkdirSync(join(folder, 'inner'));
      write('key', 'x'.repeat(10 * 1024 * 1024));
      expect((await directorySource(folder).load()).key).to.have.length(10 * 1024 * 1024);
    });
  });
});
