import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { fileSource } from '@needle/refresh/node';
import { expect } from 'chai';
import sinon from 'sinon';
import { rejectionOf } from './support/waiting.js';

const PROGRAM = fileURLToPath(new URL('support/count-items.js', import.meta.url));
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

describe('a large file', function () {
  this.timeout(120_000);
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'needle-large-'))));
  after(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));

  for (const [what, name, count, textOf] of [
    ['JSON', 'a.json', 40_000, (count) => `{"items": [${lines(count, (n) => `{"port": ${n}, "tags": ["a", "b"]},`)}]}`],
    ['YAML', 'a.yml', 40_000, (count) => `items:\n${lines(count, (n) => `- port: ${n}\n  tags: [a, b]`)}`],
    ['mappings with numbers as keys', 'a.json', 20_000, (count) => `{"items": [${'{"503": "retry"},'.repeat(count)}]}`],
  ]) {
    it(`of ${what} loads with a heap of 96 MB`, async () => {
      const args = ['--max-old-space-size=96', PROGRAM, write(name, textOf(count))];
      expect((await promisify(execFile)(process.execPath, args)).stdout).to.equal(`${count}\n`);
    });
  }

  describe('that would stop the event loop', () => {
    const yaml = `first: \${PATH}\nitems:\n${lines(4000, (n) => `- port: ${n}\n  tags: [a, b]`)}\n`;
    const workersOf = async (work) => {
      const workers = [];
      const note = (worker) => workers.push(once(worker, 'exit'));
      process.on('worker', note);
      await work().finally(() => process.off('worker', note));
      return (await Promise.all(workers)).length;
    };

    it('is parsed in a worker thread, with its variables and places', async () => {
      const source = fileSource(write('a.yml', yaml), { expand: true });
      const load = async () =>
        expect(await source.load()).to.nested.include({ first: process.env.PATH, 'items[3999].port': 3999 });
      expect(await workersOf(load)).to.equal(1);
      expect(source.locate(['items', 3999, 'tags'])).to.match(/a\.yml:8002:3$/);
      expect(await workersOf(fileSource(write('a.yml', 'a: 1')).load)).to.equal(0);
    });

    it('keeps the values that JSON lacks, and the place of an error', async () => {
      expect((await fileSource(write('a.yml', `${yaml}odd: [.nan, -.inf, -0.0]`)).load()).odd).to.eql([
        NaN,
        -Infinity,
        -0,
      ]);
      const toml = `at = 2024-01-02T03:04:05Z\n${'# A comment.\n'.repeat(200_000)}`;
      expect(await fileSource(write('a.toml', toml)).load()).to.eql({ at: new Date('2024-01-02T03:04:05Z') });
      const { message } = await rejectionOf(fileSource(write('a.yml', `${yaml}first: 2`)).load());
      expect(message).to.match(/a\.yml:8003:1: .*twice/);
    });

    it('is no longer parsed once its registry is disposed', async () => {
      const file = write('a.yml', 'a: 1');
      const registry = await createRegistry()
        .use(liveConfig('config', fileSource(file)))
        .start();
      const started = once(process, 'worker');
      write('a.yml', `items:\n${lines(200_000, (n) => `- port: ${n}\n  tags: [a, b]`)}`);
      const [worker] = await started;
      const answered = sinon.spy();
      const exited = once(worker.on('message', answered), 'exit');
      await registry.dispose();
      await exited;
      expect(answered.called).to.equal(false);
    });

    it('is not taken for a stuck read, however long it is parsed', async () => {
      const file = write('a.yml', 'a: 1');
      const registry = createRegistry();
      const reloaded = new Promise((onRefresh, onError) => registry.use(refresh({ onRefresh, onError })));
      await registry.use(liveConfig('config', fileSource(file))).start();
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      try {
        const started = once(process, 'worker');
        write('a.yml', yaml);
        await started;
        clock.tick(60_000);
        expect((await reloaded).rebuilt).to.eql(['config']);
      } finally {
        clock.restore();
        await registry.dispose();
      }
    });

    it('is refused if it does not fit the heap, and the process lives on', async () => {
      const args = ['--max-old-space-size=48', PROGRAM, write('a.yml', `items: [${'[a], '.repeat(300_000)}]`)];
      const { code, stderr } = await rejectionOf(promisify(execFile)(process.execPath, args));
      expect(code).to.equal(1);
      expect(stderr).to.include('a.yml:1:1: The file takes too much memory');
    });
  });
});
