import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { directorySource, fileSource, publishConfig, redisSource } from '@needle/refresh/node';
import { closedPort } from '@needle/servers';
import { expect } from 'chai';
import sinon from 'sinon';
import { mountSecret } from './support/secret-folder.js';
import { gate, rejectionOf } from './support/waiting.js';

describe('a source', function () {
  this.timeout(60_000);
  let folder;
  const at = (name) => join(folder, name);
  const write = (name, text) => (writeFileSync(at(name), text), at(name));
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'needle-sources-'))));
  afterEach(() => (sinon.restore(), rmSync(folder, { recursive: true })));

  it('on a file starts and applies a change while all timers are fake', async () => {
    const textOf = (n) => JSON.stringify({ n, large: new Array(20_000).fill(0) });
    const refreshed = gate();
    sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'setImmediate', 'performance'] });
    const registry = await createRegistry()
      .use(refresh({ onRefresh: refreshed.open }))
      .use(liveConfig('config', fileSource(write('a.json', textOf(1)))))
      .start();
    write('a.json', textOf(2));
    await refreshed.promise;
    expect(registry.config.n).to.equal(2);
    await registry.dispose();
  });

  it('on a folder refuses a file that was emptied, unless Kubernetes did that', async () => {
    const source = directorySource(folder);
    write('key', 'a');
    await source.load();
    write('key', '');
    for (let again = 2; again--;)
      expect((await rejectionOf(source.load())).message).to.include('key: the file is empty');
    write('key', '\n');
    expect(await source.load()).to.eql({ key: '' });
    rmSync(at('key'));
    for (const key of ['a', '']) expect(await source.load(mountSecret(folder, { key }))).to.eql({ key });
  });

  it('on a named pipe takes what is written to it', async () => {
    execFileSync('mkfifo', [at('a.yml')]);
    const [data] = await Promise.all([fileSource(at('a.yml')).load(), writeFile(at('a.yml'), 'a: 1')]);
    expect(data).to.eql({ a: 1 });
  });

  describe('lets the process end', () => {
    async function printedBy(source, options = '') {
      const program = `
        import { createRegistry } from '@needle/core';
        import { liveConfig } from '@needle/refresh';
        import * as sources from '@needle/refresh/node';
        import { createClient } from 'redis';
        const started = createRegistry().use(liveConfig('config', sources.${source})).start(${options});
        console.log(await started.then(({ config }) => config.a, (error) => error.message));`;
      const settings = { cwd: fileURLToPath(new URL('.', import.meta.url)), timeout: 50_000 };
      return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], settings)).stdout;
    }

    it('without disposal, if it is not watched', async () => {
      expect(await printedBy(`fileSource('${write('a.yml', 'a: one')}', { watch: false })`)).to.equal('one\n');
    });

    it('after it has refused a named pipe that nothing writes to', async () => {
      execFileSync('mkfifo', [at('a.yml')]);
      expect(await printedBy(`fileSource('${at('a.yml')}')`)).to.include('a named pipe that nothing writes to');
    });

    it('after a start has timed out while Redis refuses the subscriber', async () => {
      const { port, release } = await closedPort();
      const source = `redisSource(createClient({ url: 'redis://127.0.0.1:${port}' }), 'app')`;
      expect(await printedBy(source, '{ timeout: 500 }').finally(release)).to.include('stuck');
    });
  });

  describe('on Redis', () => {
    const holding = (text) => redisSource({ duplicate() {}, get: async () => text }, 'app');

    it('has the warnings and limits of a file', async () => {
      const warn = sinon.stub(process, 'emitWarning');
      const source = holding('{"id":1234567890123456789}');
      await Promise.all([source.load(), source.load()]);
      sinon.assert.calledOnceWithMatch(warn, 'Redis key "app":1:7: This number cannot be held exactly');
      for (const [text, problem] of [
        ['{"a":1,"a":2}', ':1:8: This key appears twice'],
        ['['.repeat(20_000) + ']'.repeat(20_000), 'nested more than 100 deep'],
        [`"${'x'.repeat(10 * 1024 * 1024)}"`, 'larger than the limit'],
      ]) {
        const { code, message } = await rejectionOf(holding(text).load());
        expect(code).to.equal('INVALID_CONFIGURATION');
        expect(message).to.include(problem);
      }
    });

    it('is not given what JSON would lose', async () => {
      const set = sinon.stub().returns({ publish: () => ({ exec: async () => [] }) });
      const client = { duplicate() {}, multi: () => ({ set }) };
      for (const [value, problem] of [
        [Promise.resolve({ a: 1 }), 'the value: it is a promise'],
        [new Map([['a', 1]]), 'such as a Map'],
        [{ db: { hosts: new Set(['a']) } }, '"hosts"'],
        [{ key: Promise.resolve('a') }, '"key": it is a promise'],
        [{ limit: Infinity }, '"limit": it is a number'],
      ]) {
        expect((await rejectionOf(publishConfig(client, 'app', value))).message).to.include(problem);
      }
      await publishConfig(
        client,
        'app',
        new (class {
          at = new Date(0);
          none = {};
        })(),
      );
      expect(set.args).to.eql([['app', '{"at":"1970-01-01T00:00:00.000Z","none":{}}']]);
    });
  });
});
