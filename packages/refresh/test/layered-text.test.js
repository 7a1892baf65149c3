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

describe('variables over an earlier layer', () => {
  let warn;
  beforeEach(() => (warn = sinon.stub(process, 'emitWarning')));
  afterEach(() => sinon.restore());

  function over(data, variables, options, prefix = 'APP_') {
    sinon.stub(process, 'env').value(variables);
    return layers({ ...memorySource(data), locate: () => 'the file' }, envSource(prefix, options));
  }
  const failureOf = async (...args) => (await rejectionOf(over(...args).load())).message;
  const topics = () => ({ topics: [{ name: 'a', max_age: '1' }, { name: 'b' }] });

  for (const key of ['pool_size', 'pool-size', 'poolSize', 'PoolSize', 'POOL_SIZE', 'poolsize', 'pool.size']) {
    it(`find the key ${key}`, async () => {
      const source = over({ Main_DB: { [key]: '5', url: 'a' } }, { APP_MAIN_DB__POOL_SIZE: '20', APP_NEW_KEY: 'x' });
      expect(await source.load()).to.eql({ Main_DB: { [key]: '20', url: 'a' }, newKey: 'x' });
      expect([key, 'url'].map((each) => source.locate(['Main_DB', each]))).to.eql([
        'environment variable APP_MAIN_DB__POOL_SIZE',
        'the file',
      ]);
    });
  }

  it('are refused if they could mean two keys, unless they spell one exactly', async () => {
    const data = { db: { pool_size: '1', poolSize: '2' } };
    expect(await failureOf(data, { APP_DB__POOL_SIZE: '3' })).to.match(
      /APP_DB__POOL_SIZE: This could mean "db.pool_size" or "db.poolSize"/,
    );
    expect(await over(data, { APP_DB__pool_size: '3' }).load()).to.eql({ db: { pool_size: '3', poolSize: '2' } });
  });

  it('are refused if two of them mean one key', async () => {
    expect(await failureOf({ pool_size: '1' }, { APP_POOLSIZE: '2', APP_POOL_SIZE: '3' })).to.match(
      /APP_POOL_SIZE: "pool_size" is also set by .*APP_POOLSIZE\./,
    );
  });

  it('change one item of a list, and leave the earlier layer as it was', async () => {
    const data = topics();
    const source = over(data, { APP_TOPICS__0__MAX_AGE: '9' });
    expect(await source.load()).to.eql({ topics: [{ name: 'a', max_age: '9' }, { name: 'b' }] });
    expect(data).to.eql(topics());
    expect([source.locate(['topics', 0, 'max_age']), source.locate(['topics', 1, 'name'])]).to.eql([
      'environment variable APP_TOPICS__0__MAX_AGE',
      'the file',
    ]);
  });

  for (const name of ['APP_TOPICS__2__NAME', 'APP_TOPICS__NAME']) {
    it(`are refused for an item that the list lacks: ${name}`, async () => {
      expect(await failureOf(topics(), { [name]: 'z' })).to.match(new RegExp(`${name}: "topics" is a list.* 0 to 1`));
    });
  }

  it('see through nested layers', async () => {
    sinon.stub(process, 'env').value({ APP_POOL_SIZE: '2' });
    const source = layers(memorySource({ pool_size: '1' }), layers(memorySource({}), envSource('APP_')));
    expect(await source.load()).to.eql({ pool_size: '2' });
  });

  it('warn once when text replaces a boolean or a number, unless a schema sees it', async () => {
    const source = over({ debug: true, port: 1 }, { APP_DEBUG: 'false', APP_PORT: '2' });
    const schema = z.object({ debug: z.stringbool() });
    await (
      await createRegistry()
        .use(liveConfig('config', source, { schema }))
        .start()
    ).dispose();
    expect(warn.called).to.equal(false);
    await source.load();
    expect(await source.load()).to.eql({ debug: 'false', port: '2' });
    expect(warn.args.map(([text]) => text.split(' in an')[0])).to.eql([
      'environment variable APP_DEBUG: "debug" is a boolean',
      'environment variable APP_PORT: "port" is a number',
    ]);
  });

  it('with coerce, take the type that they replace, or are refused without being quoted', async () => {
    const data = { debug: true, cache: false, ports: [1], pin: '1' };
    const variables = { APP_DEBUG: 'FALSE', APP_CACHE: '1', APP_PORTS__0: '-2.5', APP_PIN: '2', APP_NEW: '3' };
    expect(await over(data, variables, { coerce: true }).load()).to.eql({
      debug: false,
      cache: true,
      ports: [-2.5],
      pin: '2',
      new: '3',
    });
    for (const [name, text] of [
      ['APP_DEBUG', 'hunter2'],
      ...['', '10s', '0644', '1,5', '12345678901234567890'].map((each) => ['APP_PORTS__0', each]),
    ]) {
      expect(await failureOf(data, { [name]: text }, { coerce: true }))
        .to.include(name)
        .and.not.include('hunter2');
    }
    expect(() => envSource('APP_', { coerse: true })).to.throw('no option "coerse"');
  });

  describe('in Kubernetes', () => {
    const linksOf = (service, host = '10.0.0.11', inUrl = host) =>
      Object.fromEntries(
        Object.entries({
          SERVICE_HOST: host,
          SERVICE_PORT: '80',
          SERVICE_PORT_HTTP: '80',
          PORT: `tcp://${inUrl}:80`,
          PORT_80_TCP: `tcp://${inUrl}:80`,
          PORT_80_TCP_PROTO: 'tcp',
          PORT_80_TCP_PORT: '80',
          PORT_80_TCP_ADDR: host,
        }).map(([name, value]) => [`${service}_${name}`, value]),
      );

    it('leave out what describes a Service', async () => {
      const variables = { ...linksOf('APP'), ...linksOf('APP_DB', 'fd00::1', '[fd00::1]'), APP_TITLE: 't' };
      expect(await over({ port: 3000 }, variables).load()).to.eql({ port: 3000, title: 't' });
    });

    it("keep a user's own variables of such names", async () => {
      expect(await over({}, { ...linksOf('APP'), APP_PORT: '1' }).load()).to.eql({ port: '1' });
      const own = { APP_SERVICE_HOST: 'a', APP_PORT: 'tcp://b:1' };
      expect(await over({}, own).load()).to.eql({ serviceHost: 'a', port: 'tcp://b:1' });
    });

    it("keep another Service's address when there is no prefix", async () => {
      const data = await over({ dbPort: '1' }, linksOf('DB'), {}, '').load();
      expect(data).to.include({ dbPort: '1', dbServiceHost: '10.0.0.11', dbServicePort: '80' });
    });
  });

  it('change an item, and warn of text, also from a folder or a .env file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'needle-text-'));
    mkdirSync(join(folder, 'secrets'));
    writeFileSync(join(folder, 'secrets', 'topics__0__name'), 'y');
    writeFileSync(join(folder, '.env'), 'topics__1__name=z\ndebug=false');
    const sources = [directorySource(join(folder, 'secrets')), fileSource(join(folder, '.env'))];
    const data = await layers(memorySource({ ...topics(), debug: true }), ...sources)
      .load()
      .finally(() => rmSync(folder, { recursive: true }));
    expect(data.topics.map(({ name }) => name)).to.eql(['y', 'z']);
    sinon.assert.calledOnceWithMatch(warn, '.env:2:1: "debug" is a boolean');
  });
});
